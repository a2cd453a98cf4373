import { BlockTracker, countBlocks, type BlockCounts } from "../counts/blocks";
import { splitStretch, tallyStretches, tallyWholeSegments, type StretchTally } from "../counts/stretches";
import { maximaFormula, type MaximaCounts } from "./maxima-formula";
import type { Method } from "./method";

class SlidingCounts implements MaximaCounts, StretchTally {
  private windows = 0;
  private quietWindows = 0;

  constructor(
    readonly upcrossings: BlockCounts,
    bounds: Int32Array,
    private readonly r: number,
  ) {
    for (let i = 0; i + 1 < bounds.length; i++) this.windows += Math.max(0, bounds[i + 1] - bounds[i] - r + 1);
  }

  stretch(before: number, after: number, _edges: number, sign: number): void {
    this.quietWindows += sign * Math.max(0, after - before - this.r);
  }

  quietShare(): number {
    return this.quietWindows / this.windows;
  }
}

/** η̂ˢˡ: F̂ comes from every window of r values; ν̂ still comes from disjoint blocks. */
export const sliding: Method<MaximaCounts> = {
  index: "eta",
  description: "Sliding blocks: compares the share of quiet windows of r values with the rate of upcrossings.",
  parameter: { symbol: "r", least: 1, usual: 50 },
  count(crossings, r) {
    const counts = new SlidingCounts(countBlocks(crossings, "upcrossings", r), crossings.bounds, r);
    tallyStretches(crossings, counts);
    return counts;
  },
  track(ranking, r) {
    const upcrossings = new BlockTracker(ranking, "upcrossings", r);
    const counts = new SlidingCounts(upcrossings.counts, ranking.series.bounds, r);
    tallyWholeSegments(ranking, counts);
    return {
      counts,
      raise(rank) {
        upcrossings.raise(rank);
        splitStretch(ranking, rank, counts);
      },
    };
  },
  ...maximaFormula((a) => (2 * (Math.expm1(a) - a)) / (a * a)),
};
