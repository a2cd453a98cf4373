import { valuesAt } from "../adjust/sample";
import { levelsAt, positionsAbove } from "../level";
import type { Series } from "../series";
import { countStays, type StayCounts } from "./stays";

/** A longest stretch of values at or below the level, from position `from`. */
export interface Spell {
  from: number;
  /** The last step at which the series could have crossed: the exceedance that ends the spell, or the segment's end. */
  last: number;
  /** The index of that exceedance in its rung, or −1. */
  endedBy: number;
  segmentStart: number;
}

/** One level. Exceedances are in time order. */
export interface Rung {
  /** The number of exceedances. */
  s: number;
  u: number;
  positions: Int32Array;
  heights: Float64Array;
  /** In the segments that hold an exceedance. */
  spells: Spell[];
  /** How many of the other segments have each length. There can be millions, so they are not listed. */
  quietSegments: Map<number, number>;
  upcrossings: number;
}

/** Levels from the lowest up, each with about 1/√2 of the exceedances of the one before. */
export interface Ladder {
  n: number;
  rungs: Rung[];
  /** The same levels, and those too low for a rung. */
  stays: StayCounts[];
}

/** At 7√n upcrossings, bias from the level and noise shrink at the same pace as n grows. */
const UPCROSSINGS_PER_ROOT_N = 7;
/** A series that stays high has few upcrossings per exceedance, and may go this many rungs lower to find them. */
const EXTRA_RUNGS = 3;
/** Of the values, the most that may exceed a rung, and any level. */
const LARGEST_SHARE = 1 / 4;
const LARGEST_SHARE_FOR_STAYS = 1 / 3;
const FEWEST_EXCEEDANCES = 5;
/** In a shorter series, no level is both high and often crossed. */
const SHORTEST_SERIES = 200;

export function ladderOf(series: Series): Ladder {
  const { values, bounds } = series;
  const n = values.length;
  if (n < SHORTEST_SERIES) return { n, rungs: [], stays: [] };
  const mostUpcrossings = UPCROSSINGS_PER_ROOT_N * Math.sqrt(n);
  const tops: number[] = [];
  for (let s = mostUpcrossings * Math.SQRT2 ** EXTRA_RUNGS; s >= FEWEST_EXCEEDANCES; s /= Math.SQRT2) {
    if (s <= LARGEST_SHARE_FOR_STAYS * n) tops.push(Math.floor(s));
  }

  const [lowest] = levelsAt(values, [tops[0]]);
  let positions = positionsAbove(values, lowest);
  const ascending = valuesAt(values, positions).sort();
  const segments: Segments = { busy: Array.from({ length: bounds.length - 1 }, (_, i) => i), quiet: new Map() };
  const ladder: Ladder = { n, rungs: [], stays: [] };
  for (const u of new Set(tops.map((s) => ascending.at(-1 - s) ?? lowest))) {
    positions = positions.slice();
    positions = positions.subarray(0, keepAbove(values, positions, u));
    if (positions.length < FEWEST_EXCEEDANCES) break;
    const counts = countStays(positions, n);
    ladder.stays.push(counts);
    if (ladder.rungs.length > 0 || (counts.stays.whole <= mostUpcrossings && positions.length <= LARGEST_SHARE * n))
      ladder.rungs.push(rungAt(series, u, positions, segments));
  }
  return ladder;
}

/** Moves them to the front, and returns their number. */
function keepAbove(values: Float64Array, positions: Int32Array, u: number): number {
  let count = 0;
  for (let i = 0; i < positions.length; i++) if (values[positions[i]] > u) positions[count++] = positions[i];
  return count;
}

interface Segments {
  /** The indices of those that may hold an exceedance. */
  busy: number[];
  quiet: Map<number, number>;
}

/** Also brings `segments` up to date, so that the next rung has fewer to visit. */
function rungAt({ values, bounds }: Series, u: number, positions: Int32Array, segments: Segments): Rung {
  const spells: Spell[] = [];
  const busy: number[] = [];
  const quiet = new Map(segments.quiet);
  let upcrossings = 0;
  let i = 0;
  for (const segment of segments.busy) {
    const segmentStart = bounds[segment];
    const end = bounds[segment + 1];
    if (i === positions.length || positions[i] >= end) {
      quiet.set(end - segmentStart, (quiet.get(end - segmentStart) ?? 0) + 1);
      continue;
    }
    busy.push(segment);
    let from = segmentStart;
    for (; i < positions.length && positions[i] < end; from = positions[i++] + 1) {
      if (positions[i] === from) continue;
      spells.push({ from, last: positions[i], endedBy: i, segmentStart });
      upcrossings++;
    }
    if (end - from > 1) spells.push({ from, last: end - 1, endedBy: -1, segmentStart });
  }
  segments.busy = busy;
  segments.quiet = quiet;
  const heights = valuesAt(values, positions);
  return { s: positions.length, u, positions, heights, spells, quietSegments: quiet, upcrossings };
}

/** The steps that follow k − 1 others in a segment without an exceedance. */
export function quietOpenings({ quietSegments }: Rung, k: number): number {
  let openings = 0;
  quietSegments.forEach((count, length) => (openings += count * Math.max(0, length - k + 1)));
  return openings;
}
