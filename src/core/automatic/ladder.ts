import { crossingsAt } from "../crossings";
import { levelsAt } from "../level";
import type { Series } from "../series";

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
  positions: number[];
  heights: number[];
  spells: Spell[];
  upcrossings: number;
}

/** Levels from the lowest up, each with about 1/√2 of the exceedances of the one before. */
export interface Ladder {
  n: number;
  rungs: Rung[];
}

/** At 7√n upcrossings, bias from the level and noise shrink at the same pace as n grows. */
const UPCROSSINGS_PER_ROOT_N = 7;
/** A series that stays high has few upcrossings per exceedance, and may go this many rungs lower to find them. */
const EXTRA_RUNGS = 3;
const LARGEST_SHARE = 0.25;
const FEWEST_EXCEEDANCES = 5;

export function ladderOf(series: Series): Ladder {
  const n = series.values.length;
  const mostUpcrossings = UPCROSSINGS_PER_ROOT_N * Math.sqrt(n);
  const tops: number[] = [];
  for (let s = mostUpcrossings * Math.SQRT2 ** EXTRA_RUNGS; s >= FEWEST_EXCEEDANCES; s /= Math.SQRT2) {
    if (s <= LARGEST_SHARE * n) tops.push(Math.floor(s));
  }
  if (tops.length === 0) return { n, rungs: [] };

  const [lowest] = levelsAt(series.values, [tops[0]]);
  let positions = Array.from(crossingsAt(series, lowest).exceedances.positions);
  const ascending = Float64Array.from(positions.map((p) => series.values[p])).sort();
  const rungs: Rung[] = [];
  for (const u of new Set(tops.map((s) => ascending[ascending.length - 1 - s] ?? lowest))) {
    positions = positions.filter((p) => series.values[p] > u);
    if (positions.length < FEWEST_EXCEEDANCES) break;
    const rung = rungAt(series, u, positions);
    if (rung.upcrossings > mostUpcrossings) rungs.length = 0;
    else rungs.push(rung);
  }
  return { n, rungs };
}

function rungAt({ values, bounds }: Series, u: number, positions: number[]): Rung {
  const spells: Spell[] = [];
  let upcrossings = 0;
  for (let segment = 0, i = 0; segment + 1 < bounds.length; segment++) {
    const segmentStart = bounds[segment];
    const end = bounds[segment + 1];
    let from = segmentStart;
    for (; i < positions.length && positions[i] < end; from = positions[i++] + 1) {
      if (positions[i] === from) continue;
      spells.push({ from, last: positions[i], endedBy: i, segmentStart });
      upcrossings++;
    }
    if (end - from > 1) spells.push({ from, last: end - 1, endedBy: -1, segmentStart });
  }
  return { s: positions.length, u, positions, heights: positions.map((p) => values[p]), spells, upcrossings };
}
