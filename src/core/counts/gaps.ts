import type { Crossings } from "../crossings";
import type { Ranking } from "../ranking";
import type { Tracker } from "./cluster-counts";
import { splitStretch, tallyStretches, type StretchTally } from "./stretches";

/** Distances between exceedances, and the censored ones to a segment's edges. Those above `limit` are long. */
export class GapCounts implements StretchTally {
  exceedances = 0;
  /** N₀: the inner distances that are not long. */
  short = 0;
  /** 2N₁: twice the long inner distances, plus the long censored ones. */
  longHalves = 0;
  /** The sum of the long distances, whole, and the sum of their parts above the limit. */
  longTotal = 0;
  excessTotal = 0;

  constructor(
    private readonly n: number,
    readonly limit: number,
  ) {}

  stretch(before: number, after: number, edges: number, sign: number): void {
    if (edges === 2) return;
    const distance = after - before - edges;
    if (distance > this.limit) {
      this.longHalves += sign * (2 - edges);
      this.longTotal += sign * distance;
      this.excessTotal += sign * (distance - this.limit);
    } else if (edges === 0) this.short += sign;
  }

  /** q: the share of the values that exceed the level. */
  get rate(): number {
    return this.exceedances / this.n;
  }
}

export function countGaps(crossings: Crossings, limit: number): GapCounts {
  const counts = new GapCounts(crossings.n, limit);
  counts.exceedances = crossings.exceedances.positions.length;
  tallyStretches(crossings, counts);
  return counts;
}

export function trackGaps(ranking: Ranking, limit: number): Tracker<GapCounts> {
  const counts = new GapCounts(ranking.n, limit);
  return {
    counts,
    raise(rank) {
      counts.exceedances++;
      splitStretch(ranking, rank, counts);
    },
  };
}
