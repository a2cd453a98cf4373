import { lowestBit } from "./counts/position-set";
import { positionsAbove } from "./level";
import { Ranking } from "./ranking";
import type { Series } from "./series";

/** Ascending positions in a series. Those in segment i are positions[offsets[i]] up to positions[offsets[i + 1] − 1]. */
export interface Marks {
  positions: Int32Array;
  offsets: Int32Array;
}

/** Everything that the estimators need to know about one level. */
export interface Crossings {
  n: number;
  bounds: Int32Array;
  exceedances: Marks;
  /** Each at the position of its lower value: Xₜ ≤ u < Xₜ₊₁. */
  upcrossings: Marks;
  /** For the estimators that look at all levels at once. */
  ranking(): Ranking;
}

/** A caller that keeps the ranking passes it in, so that what is computed from it is kept too. */
export function crossingsAt(series: Series, u: number, ranking = (): Ranking => new Ranking(series)): Crossings {
  return crossingsOf(series, positionsAbove(series.values, u), ranking);
}

/** The same as `crossingsAt` the level at s. It reads no value, which keeps a long series quick to follow its level. */
export function rankedCrossingsAt(ranking: Ranking, s: number): Crossings {
  const above = new Int32Array(ranking.exceedancesAt[s]);
  const words = new Int32Array((ranking.n >> 5) + 1);
  for (let rank = 0; rank < above.length; rank++) words[ranking.positions[rank] >> 5] |= 1 << ranking.positions[rank];
  for (let i = 0, count = 0; i < words.length; i++) {
    for (let word = words[i]; word !== 0; word &= word - 1) above[count++] = 32 * i + lowestBit(word);
  }
  return crossingsOf(ranking.series, above, () => ranking);
}

function crossingsOf({ values, bounds }: Series, above: Int32Array, ranking: () => Ranking): Crossings {
  const store = new Int32Array(above.length + 1 + 2 * bounds.length);
  const aboveOffsets = store.subarray(0, bounds.length);
  const riseOffsets = store.subarray(bounds.length, 2 * bounds.length);
  const rises = store.subarray(2 * bounds.length);
  let riseCount = 0;
  for (let segment = 0, i = 0; segment + 1 < bounds.length; segment++) {
    const end = bounds[segment + 1];
    for (let previous = bounds[segment] - 1; i < above.length && above[i] < end; previous = above[i++]) {
      rises[riseCount] = above[i] - 1;
      riseCount += +(above[i] - 1 > previous);
    }
    aboveOffsets[segment + 1] = i;
    riseOffsets[segment + 1] = riseCount;
  }
  return {
    n: values.length,
    bounds,
    exceedances: { positions: above, offsets: aboveOffsets },
    upcrossings: { positions: rises.subarray(0, riseCount), offsets: riseOffsets },
    ranking,
  };
}
