import { ChainTracker, countChains, type ChainCounts } from "../counts/chains";
import { clusterStandardError } from "./cluster-error";
import type { Method } from "./method";

/** Clusters over exceedances. After r quiet values the next exceedance is r + 1 away, and starts a new chain. */
export const thetaRuns: Method<ChainCounts> = {
  index: "theta",
  description: "θ by runs: r values in a row at or below the level end a cluster of exceedances.",
  parameter: { symbol: "r", least: 1, usual: 5 },
  count: (crossings, r) => countChains(crossings, "exceedances", r + 1),
  track: (ranking, r, withErrors) => new ChainTracker(ranking, "exceedances", r + 1, withErrors),
  whyUndefined: ({ marks }) => (marks === 0 ? "no-exceedances" : null),
  value: ({ clusters, marks }) => clusters / marks,
  standardError: clusterStandardError,
  lostAtEdges: Math.min,
  clusters: (counts) => counts,
};
