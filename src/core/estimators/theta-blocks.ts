import { BlockTracker, countBlocks, type BlockCounts } from "../counts/blocks";
import { blocks, whyNoBlocks } from "./blocks";
import type { Method } from "./method";

/** The blocks formula on exceedances: blocks with one, over exceedances in whole blocks. */
export const thetaBlocks: Method<BlockCounts> = {
  ...blocks,
  index: "theta",
  description: "θ by blocks: the exceedances in one block of r values form a cluster.",
  count: (crossings, r) => countBlocks(crossings, "exceedances", r),
  track: (ranking, r) => new BlockTracker(ranking, "exceedances", r),
  whyUndefined: (counts) => whyNoBlocks(counts, "no-exceedance-in-block"),
};
