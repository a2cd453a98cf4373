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
  const { values, bounds } = series;
  const n = values.length;
  // The comparison is added rather than branched on, because exceedances are unpredictable.
  let total = 0;
  for (let p = 0; p < n; p++) total += +(values[p] > u);
  const store = new Int32Array(2 * (total + 1 + bounds.length));
  const above = store.subarray(0, total + 1);
  const rises = store.subarray(total + 1, 2 * total + 2);
  const aboveOffsets = store.subarray(2 * total + 2, 2 * total + 2 + bounds.length);
  const riseOffsets = store.subarray(2 * total + 2 + bounds.length);

  let aboveCount = 0;
  let riseCount = 0;
  for (let segment = 0; segment + 1 < bounds.length; segment++) {
    const end = bounds[segment + 1];
    for (let p = bounds[segment]; p < end; p++) {
      above[aboveCount] = p;
      aboveCount += +(values[p] > u);
    }
    let previous = bounds[segment] - 1;
    for (let i = aboveOffsets[segment]; i < aboveCount; i++) {
      rises[riseCount] = above[i] - 1;
      riseCount += +(above[i] - 1 > previous);
      previous = above[i];
    }
    aboveOffsets[segment + 1] = aboveCount;
    riseOffsets[segment + 1] = riseCount;
  }
  return {
    n,
    bounds,
    exceedances: { positions: above.subarray(0, aboveCount), offsets: aboveOffsets },
    upcrossings: { positions: rises.subarray(0, riseCount), offsets: riseOffsets },
    ranking,
  };
}
