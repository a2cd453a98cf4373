import { firstAtLeast } from "../../core/order";
import { logSpacedTops } from "../../core/level";
import type { Quantity } from "../../input/types";
import { clustersOf } from "../results/clusters";
import type { Request } from "../session/request";
import type { Subject } from "../session/subject";
import { COLUMNS, thinned } from "./thinning";

/** About one for each pixel of a chart's height. */
const RUNGS = 250;
/** When the largest value is this many times the median, a linear axis flattens all but the peaks. */
const SKEWED = 30;

export interface Points {
  x: Float64Array;
  y: Float64Array;
}

/** The series as a picture. x is a time in milliseconds, or without a time column the 1-based place in the series. */
export interface Trace {
  /** Of the column, before the transform. */
  quantity: Quantity;
  transform: Request["transform"];
  clock: "none" | "dates" | "times";
  extent: [number, number];
  /** A y of NaN marks a gap. */
  line: Points;
  /** The first value past the level at each upcrossing; the most extreme one where a pixel holds several. */
  upcrossings: Points;
  /** The most extreme value of the whole series. */
  worst: { x: number; y: number };
  /** Clusters, joined where less than a pixel parts them. */
  shaded: [number, number][];
  /** In the units of the data; two for absolute values. */
  levels: Points[];
  /** After an adjustment, the level is a curve. */
  movingLevel: boolean;
  /** The scale that suits the values. Null where a logarithm is not possible. */
  scale: "log" | "linear" | null;
  n: number;
  s: number;
  /** Where the level can be dragged to: x is s, and y its level at the right edge of the picture. */
  rungs: Points;
}

export function traceOf(subject: Subject, request: Request, range?: [number, number]): Trace {
  const { loaded, n } = subject;
  const { values, bounds } = loaded.series;
  const times = loaded.time?.times;
  const xAt = (position: number): number => (times ? times[position] : position + 1);
  const positionAt = (x: number): number =>
    times ? firstAtLeast(times, x) : Math.min(n, Math.max(0, Math.ceil(x) - 1));

  const extent: [number, number] = [xAt(0), xAt(n - 1)];
  const [left, right] = range ?? extent;
  const pixel = (right - left) / COLUMNS;
  // One value beyond each side lets the line run to the edge of the chart.
  const first = Math.max(0, positionAt(left) - 1);
  const stop = Math.min(n, positionAt(right) + 1);
  const edges =
    stop - first <= 2 * COLUMNS
      ? Array.from({ length: stop - first + 1 }, (_, i) => first + i)
      : [first, ...Array.from({ length: COLUMNS }, (_, i) => positionAt(left + i * pixel)), range ? stop : n];

  const { level, threshold, crossings } = subject.cut(request.level);
  const rises = crossings.upcrossings.positions;
  const line: number[] = [];
  const marked: number[] = [];
  for (let column = 0; column + 1 < edges.length; column++) {
    const [from, to] = [edges[column], edges[column + 1]];
    if (from === to) continue;
    if (line.length > 0 && bounds[firstAtLeast(bounds, from)] === from) line.push(-1);
    line.push(...thinned(values, [from, to]));
    let best = -1;
    for (let i = firstAtLeast(rises, from - 1); i < rises.length && rises[i] + 1 < to; i++) {
      if (best < 0 || subject.series.values[rises[i] + 1] > subject.series.values[best]) best = rises[i] + 1;
    }
    if (best >= 0) marked.push(best);
  }

  const halfStep = (loaded.time?.step ?? 1) / 2;
  const shaded: [number, number][] = [];
  for (const { start, end } of clustersOf(subject, request)) {
    if (end < first || start >= stop) continue;
    const [from, to] = [xAt(start) - halfStep, xAt(end) + halfStep];
    const last = shaded.at(-1);
    if (last && from - last[1] < pixel) last[1] = to;
    else shaded.push([from, to]);
  }

  const even = Array.from({ length: RUNGS }, (_, i) => Math.ceil(((i + 1) * (n - 1)) / RUNGS));
  const tops = Float64Array.from(new Set([level.s, ...logSpacedTops(1, n - 1, RUNGS), ...even])).sort();
  const pointsAt = (positions: number[], yAt = (p: number): number => values[p]): Points => ({
    x: Float64Array.from(positions, (p, i) => xAt(p < 0 ? positions[i - 1] : p)),
    y: Float64Array.from(positions, (p) => (p < 0 ? NaN : yAt(p))),
  });
  const levelLine = (sign: number): Points =>
    pointsAt(subject.adjusted ? line : [first, stop - 1], (p) => sign * subject.inDataUnits(threshold, p));
  return {
    quantity: loaded.quantity,
    transform: request.transform,
    clock: loaded.time ? (loaded.time.hasClock ? "times" : "dates") : "none",
    extent,
    line: pointsAt(line),
    upcrossings: pointsAt(marked),
    worst: { x: xAt(subject.worstPosition), y: values[subject.worstPosition] },
    shaded,
    levels: (subject.tail === "absolute" ? [1, -1] : [1]).map(levelLine),
    movingLevel: subject.adjusted,
    scale: scaleFor(subject),
    n,
    s: level.s,
    rungs: { x: tops, y: tops.map((s) => subject.inDataUnits(subject.ranking.levelAt(s), stop - 1)) },
  };
}

function scaleFor(subject: Subject): Trace["scale"] {
  const { summary, tail, raw, n } = subject;
  if (summary.min <= 0 || tail === "absolute") return null;
  return summary.max > SKEWED * Math.abs(raw.thresholdsAt([n >> 1])[0]) ? "log" : "linear";
}
