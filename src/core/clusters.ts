import { forEachBlock } from "./counts/blocks";
import { forEachChain } from "./counts/chains";
import type { Crossings } from "./crossings";
import { estimatorNamed, type Estimator } from "./estimators";
import { Problem } from "./problem";

/** From the first exceedance after a cluster's first upcrossing to the last one before the series falls for good. */
export interface Cluster {
  start: number;
  end: number;
  upcrossings: number;
  exceedances: number;
  peakAt: number;
}

export function findsClusters({ family }: Estimator): boolean {
  return family === "runs" || family === "blocks";
}

export function clusteringNamed(name: string): Estimator {
  const estimator = estimatorNamed(name);
  if (findsClusters(estimator)) return estimator;
  const message = `${estimator.name} does not group upcrossings into clusters. Choose runs:k or blocks:r.`;
  throw new Problem("usage", "no-clusters", message, ["--cluster-by"]);
}

/** The clusters that `runs:k` or `blocks:r` counts, in time order. */
export function clustersAt(values: Float64Array, u: number, crossings: Crossings, estimator: Estimator): Cluster[] {
  const { positions } = crossings.upcrossings;
  const clusters: Cluster[] = [];
  const forEachCluster = estimator.family === "runs" ? forEachChain : forEachBlock;
  forEachCluster(crossings, "upcrossings", estimator.parameter, (from: number, to: number, segmentEnd: number) => {
    const start = positions[from] + 1;
    let end = positions[to - 1] + 1;
    while (end + 1 < segmentEnd && values[end + 1] > u) end++;
    let exceedances = 0;
    let peakAt = start;
    for (let p = start; p <= end; p++) {
      if (values[p] > u) exceedances++;
      if (values[p] > values[peakAt]) peakAt = p;
    }
    clusters.push({ start, end, upcrossings: to - from, exceedances, peakAt });
  });
  return clusters;
}

export interface SizeShare {
  size: number;
  clusters: number;
  share: number;
}

/** π̂(j), for each size that occurs. */
export function sizeDistribution(clusters: readonly Cluster[]): SizeShare[] {
  const bySize = new Map<number, number>();
  for (const { upcrossings } of clusters) bySize.set(upcrossings, (bySize.get(upcrossings) ?? 0) + 1);
  return [...bySize]
    .sort(([a], [b]) => a - b)
    .map(([size, count]) => ({ size, clusters: count, share: count / clusters.length }));
}
