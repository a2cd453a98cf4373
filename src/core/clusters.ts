import { forEachBlock } from "./counts/blocks";
import { forEachChain } from "./counts/chains";
import type { Crossings } from "./crossings";
import { estimatorNamed, type Estimator } from "./estimators";
import { Problem } from "./problem";

/** From a cluster's first exceedance to its last. One of `runs` or `blocks` always begins with an upcrossing. */
export interface Cluster {
  start: number;
  end: number;
  upcrossings: number;
  exceedances: number;
  peakAt: number;
}

export function findsClusters({ family }: Estimator): boolean {
  return family === "episodes" || family === "runs" || family === "blocks";
}

export function clusteringNamed(name: string): Estimator {
  const estimator = estimatorNamed(name);
  if (findsClusters(estimator)) return estimator;
  const message = `${estimator.name} does not group upcrossings into clusters. Choose runs:k or blocks:r, or episodes:r.`;
  throw new Problem("usage", "no-clusters", message, ["--cluster-by"]);
}

/** The clusters that `episodes:r`, `runs:k` or `blocks:r` counts, in time order. */
export function clustersAt(values: Float64Array, u: number, crossings: Crossings, estimator: Estimator): Cluster[] {
  if (estimator.family === "episodes") return episodesAt(values, crossings, estimator.parameter);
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

/** An episode that opens a segment counts, though it may hold no upcrossing. */
export function episodesAt(values: Float64Array, crossings: Crossings, quiet: number): Cluster[] {
  const { positions } = crossings.exceedances;
  const episodes: Cluster[] = [];
  forEachChain(crossings, "exceedances", quiet + 1, (from, to, _segmentEnd, segmentStart) => {
    const start = positions[from];
    let upcrossings = +(start > segmentStart);
    let peakAt = start;
    for (let i = from + 1; i < to; i++) {
      upcrossings += +(positions[i] - positions[i - 1] > 1);
      if (values[positions[i]] > values[peakAt]) peakAt = positions[i];
    }
    episodes.push({ start, end: positions[to - 1], upcrossings, exceedances: to - from, peakAt });
  });
  return episodes;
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
