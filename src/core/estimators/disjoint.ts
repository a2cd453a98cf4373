import { BlockTracker, countBlocks, type BlockCounts } from "../counts/blocks";
import { maximaFormula, type MaximaCounts } from "./maxima-formula";
import type { Method } from "./method";

function disjointCounts(upcrossings: BlockCounts, exceedances: BlockCounts): MaximaCounts {
  return { upcrossings, quietShare: () => (exceedances.blocks - exceedances.clusters) / exceedances.blocks };
}

/** η̂ᵈʲ: F̂ is the share of disjoint blocks that stay at or below the level. */
export const disjoint: Method<MaximaCounts> = {
  index: "eta",
  description: "Disjoint blocks: compares the share of quiet blocks of r values with the rate of upcrossings.",
  parameter: { symbol: "r", least: 1, usual: 50 },
  count: (crossings, r) =>
    disjointCounts(countBlocks(crossings, "upcrossings", r), countBlocks(crossings, "exceedances", r)),
  track(ranking, r) {
    const upcrossings = new BlockTracker(ranking, "upcrossings", r);
    const exceedances = new BlockTracker(ranking, "exceedances", r);
    return {
      counts: disjointCounts(upcrossings.counts, exceedances.counts),
      raise(rank) {
        upcrossings.raise(rank);
        exceedances.raise(rank);
      },
    };
  },
  ...maximaFormula((a) => Math.expm1(a) / a),
};
