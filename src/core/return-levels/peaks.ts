import { crossingsAt, type Marks } from "../crossings";
import type { Series } from "../series";

/**
 * The maximum of each episode, in time order. An episode ends after `quiet` values in a row at or below u, or at a
 * gap. `among` may hold the exceedances of any lower level, so that many thresholds cost one pass over the series.
 */
export function peaksAbove(
  series: Series,
  u: number,
  quiet: number,
  among: Marks = crossingsAt(series, u).exceedances,
): Float64Array {
  const { values } = series;
  const { positions, offsets } = among;
  const peaks: number[] = [];
  for (let segment = 0; segment + 1 < offsets.length; segment++) {
    let previous = -Infinity;
    for (let i = offsets[segment]; i < offsets[segment + 1]; i++) {
      const value = values[positions[i]];
      if (value <= u) continue;
      if (positions[i] - previous > quiet) peaks.push(value);
      else if (value > peaks[peaks.length - 1]) peaks[peaks.length - 1] = value;
      previous = positions[i];
    }
  }
  return Float64Array.from(peaks);
}
