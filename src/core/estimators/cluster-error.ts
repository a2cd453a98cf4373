import type { ClusterCounts } from "../counts/cluster-counts";
import type { Reason } from "./method";

/** se² = e(e²σ̂² − 1)/S, with e = C/S and σ̂² the mean squared size. It is zero exactly when C·Σsize² = S². */
export function clusterStandardError({ clusters, marks, squaredSizes }: ClusterCounts): number | Reason {
  const excess = clusters * squaredSizes - marks * marks;
  if (excess === 0) return "equal-clusters";
  return Math.sqrt(clusters * excess) / (marks * marks);
}
