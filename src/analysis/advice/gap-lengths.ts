import type { LoadedSeries } from "../../series/types";

/** The steps that are missing after each segment but the last: by the clock, or else by the rows of the file. */
export function gapLengthsOf({ series: { bounds }, time, lines }: LoadedSeries): Float64Array {
  const [marks, step] = time ? [time.times, time.step] : [lines, 1];
  return Float64Array.from(bounds.subarray(1, -1), (start) =>
    Math.max(1, Math.round(Math.abs(marks[start] - marks[start - 1]) / step) - 1),
  );
}
