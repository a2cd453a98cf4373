import { clustersAt, type Cluster } from "../../core/clusters";
import { estimatorNamed, type Estimator } from "../../core/estimators";
import type { Request } from "../session/request";
import type { Subject } from "../session/subject";
import { episodesName } from "./episodes";

/** What is listed and shaded: the episodes, unless another clustering is named. */
export function clusterEstimator(subject: Subject, request: Request): Estimator {
  return estimatorNamed(request.clusterBy ?? episodesName(subject, request));
}

export function clustersOf(subject: Subject, request: Request): Cluster[] {
  const { threshold, crossings } = subject.cut(request.level);
  const clusters = clustersAt(subject.series.values, threshold, crossings, clusterEstimator(subject, request));
  return subject.adjusted ? clusters.map((cluster) => withPeakIn(subject.raw.series.values, cluster)) : clusters;
}

/** The most unusual value of a cluster need not be its most extreme one. */
function withPeakIn(values: Float64Array, cluster: Cluster): Cluster {
  let peakAt = cluster.start;
  for (let p = peakAt; p <= cluster.end; p++) if (values[p] > values[peakAt]) peakAt = p;
  return { ...cluster, peakAt };
}

/** The lines of the file behind one cluster, as ascending ranges. Filtered or unsorted rows give several. */
export function linesOfCluster(subject: Subject, request: Request, clusterNumber: number): [number, number][] {
  const cluster = clustersOf(subject, request).at(clusterNumber - 1);
  return cluster ? lineRanges(subject.loaded.lines.subarray(cluster.start, cluster.end + 1)) : [];
}

export function lineRanges(lines: Int32Array): [number, number][] {
  const ranges: [number, number][] = [];
  for (const line of lines.toSorted()) {
    const last = ranges.at(-1);
    if (last && line <= last[1] + 1) last[1] = line;
    else ranges.push([line, line]);
  }
  return ranges;
}
