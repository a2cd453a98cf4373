import { BlockTracker, countBlocks, type BlockCounts } from "../counts/blocks";
import { clusterStandardError } from "./cluster-error";
import type { Method, Reason } from "./method";

export function whyNoBlocks({ blocks, marks }: BlockCounts, whenEmpty: Reason): Reason | null {
  if (marks > 0) return null;
  return blocks === 0 ? "no-whole-block" : whenEmpty;
}

/** η̂ᴮ: blocks with an upcrossing, over upcrossings in whole blocks. */
export const blocks: Method<BlockCounts> = {
  index: "eta",
  description: "Blocks: the upcrossings in one block of r values form a cluster.",
  parameter: { symbol: "r", least: 1, usual: 7 },
  count: (crossings, r) => countBlocks(crossings, "upcrossings", r),
  track: (ranking, r) => new BlockTracker(ranking, "upcrossings", r),
  whyUndefined: (counts) => whyNoBlocks(counts, "no-upcrossing-in-block"),
  value: ({ clusters, marks }) => clusters / marks,
  standardError: clusterStandardError,
  lostAtEdges: (length, r) => length % r,
  clusters: (counts) => counts,
};

/** The paper's advice on r, read off simulations at n = 5,000. */
export function advisedBlockLengths(n: number): [number, number] {
  return [Math.floor(n / Math.log(n) ** 3.2), Math.floor(n / Math.log(n) ** 2.7)];
}
