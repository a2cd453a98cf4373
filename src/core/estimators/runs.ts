import { ChainTracker, countChains, type ChainCounts } from "../counts/chains";
import { clusterStandardError } from "./cluster-error";
import type { Method } from "./method";

/** η̂ᴿ⁽ᵏ⁾: the share of upcrossings with t ≥ k and no upcrossing in the k − 1 steps before. */
export const runs: Method<ChainCounts> = {
  index: "eta",
  description: "Runs: upcrossings less than k steps apart belong to one cluster.",
  parameter: { symbol: "k", least: 3, usual: 4 },
  count: (crossings, k) => countChains(crossings, "upcrossings", k),
  track: (ranking, k, withErrors) => new ChainTracker(ranking, "upcrossings", k, withErrors),
  whyUndefined: ({ marks }) => (marks === 0 ? "no-upcrossings" : null),
  value: ({ clearStarts, marks }) => clearStarts / marks,
  standardError: clusterStandardError,
  lostAtEdges: (length, k) => Math.min(length, k),
  clusters: (counts) => counts,
};
