import { movingSums } from "../../core/moving-sums";
import { type Note, Problem } from "../../core/problem";
import { type Span, timeIn } from "../../core/time";
import { quoted } from "../../core/wording";
import { lengthText, spanText, stepScaleOf, stepsIn } from "../time/steps";
import type { Duration, LoadedSeries, Selection } from "../types";

const FLAGS = { sum: "--sum-over", mean: "--mean-over" };
/** Three months are 91.3 days, and 91 steps may go by that name. */
const WHOLE_WITHIN = 0.01;

/** The series over the span that the selection asks for, if any. */
export function overSelectedSpan(record: LoadedSeries, { sumOver, meanOver }: Selection): LoadedSeries {
  if (sumOver !== undefined && meanOver !== undefined) {
    const message = "A series is either summed or averaged over a span. Leave out one of the two.";
    throw new Problem("usage", "bad-option", message, Object.values(FLAGS));
  }
  if (sumOver !== undefined) return overSpan(record, "sum", sumOver);
  return meanOver === undefined ? record : overSpan(record, "mean", meanOver);
}

/** The sum or mean of the span that ends at each value. No window crosses a gap, so each segment loses its first values. */
export function overSpan(record: LoadedSeries, kind: Duration["kind"], span: Span): LoadedSeries {
  const { series, time, timeline, quantity } = record;
  const { steps, text, firsts, isWhole, notes } = windowsOf(record, span, FLAGS[kind]);
  const kept = new Int32Array(firsts.length);
  const bounds = [0];
  let count = 0;
  for (let segment = 1; segment < series.bounds.length; segment++) {
    for (let p = series.bounds[segment - 1]; p < series.bounds[segment]; p++) if (isWhole[p]) kept[count++] = p;
    if (count > bounds[bounds.length - 1]) bounds.push(count);
  }
  if (count === 0) {
    const message = `No stretch of ${quoted(record.column)} runs for ${text} without a gap. Choose a shorter span.`;
    throw new Problem("data", "bad-span", message, [FLAGS[kind]]);
  }
  const keptOf = <Numbers extends Float64Array | Int32Array>(all: Numbers): Numbers => {
    const some = all.slice(0, count) as Numbers;
    for (let i = 0; i < count; i++) some[i] = all[kept[i]];
    return some;
  };
  const values = keptOf(movingSums(series.values, firsts, kind === "mean"));
  if (!values.every(Number.isFinite)) {
    const message = `A sum of ${quoted(record.column)} is too large to compute. Mark its largest values as missing.`;
    throw new Problem("data", "overflow", message, ["--na"]);
  }
  const places = timeline && keptOf(timeline.places);
  return {
    ...record,
    quantity: { ...quantity, name: `${text.replace(/s$/, "").replaceAll(" ", "-")} ${kind} of ${quantity.name}` },
    duration: { kind, steps, record },
    series: { values, bounds: Int32Array.from(bounds) },
    lines: keptOf(record.lines),
    time: time && { ...time, times: places ?? keptOf(time.times) },
    timeline: timeline && { ...timeline, places: places! },
    rowIndices: record.rowIndices && keptOf(record.rowIndices),
    peaks: undefined,
    censoring: [],
    notes: [...record.notes, ...notes],
  };
}

interface Windows {
  steps: number;
  /** Such as "3 days". */
  text: string;
  /** For each value, the first position of the window that it ends, and whether its segment holds all of that. */
  firsts: Int32Array;
  isWhole: Uint8Array;
  notes: Note[];
}

function windowsOf(record: LoadedSeries, span: Span, flag: string): Windows {
  const wanted = stepsIn(record, span, flag);
  const { exact } = stepScaleOf(record);
  const step = spanText(record, 1);
  // A time as it is printed can fall a little short of its one step.
  if (wanted < 0.95) {
    const message = `The span must be at least the ${step} between two values, not ${span}. Choose a longer span, or a finer record.`;
    throw new Problem("data", "bad-span", message, [flag]);
  }
  const steps = Math.round(wanted);
  if (!exact && typeof span === "string") {
    const { count, length } = timeIn(span);
    const message = `The values are unevenly spaced, so the windows of ${span} hold more of them at some times than at others.`;
    const notes = [{ code: "uneven-windows", message, warning: true }];
    return { steps, text: lengthText(count * length), ...inTime(record, count * length), notes };
  }
  const text = spanText(exact ? record : { ...record, time: null }, steps);
  const message = `The values are ${step} apart, so the span ${span} is taken as ${text}.`;
  const notes = Math.abs(wanted / steps - 1) < WHOLE_WITHIN ? [] : [{ code: "span-rounded", message }];
  return { steps, text, ...windowsWhere(record, (first, last) => last - first + 1 - steps), notes };
}

/** A value stands for the time since the one before, and belongs to a window that holds most of that time. */
function inTime(record: LoadedSeries, length: number): Pick<Windows, "firsts" | "isWhole"> {
  const { times, step } = record.time!;
  return windowsWhere(record, (first, last, start) => {
    const own = (first > start ? times[first] - times[first - 1] : times[first + 1] - times[first]) || step;
    const over = times[last] - times[first] + own - length;
    return over > own / 2 ? 1 : over < -own / 2 ? -1 : 0;
  });
}

/** `excess` is positive for a window that is too long, and negative for one too short. `start` begins their segment. */
function windowsWhere(
  { series: { values, bounds } }: LoadedSeries,
  excess: (first: number, last: number, start: number) => number,
): Pick<Windows, "firsts" | "isWhole"> {
  const firsts = new Int32Array(values.length);
  const isWhole = new Uint8Array(values.length);
  for (let segment = 1; segment < bounds.length; segment++) {
    const start = bounds[segment - 1];
    for (let p = start, first = start; p < bounds[segment]; p++) {
      while (first < p && excess(first, p, start) > 0) first++;
      firsts[p] = first;
      isWhole[p] = Number(first > start || excess(first, p, start) === 0);
    }
  }
  return { firsts, isWhole };
}
