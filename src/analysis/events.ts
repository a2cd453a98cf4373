import { clustersAt, sizeDistribution, type Cluster, type SizeShare } from "../core/clusters";
import { estimatorNamed, type Estimator } from "../core/estimators";
import { momentOf } from "./clock";
import type { Request } from "./request";
import type { Subject } from "./subject";

/** Serves when there are too few upcrossings for the automatic k. */
const SMALLEST_SPAN = 3;

export interface ClusterRow {
  /** 1-based, in time order. */
  cluster: number;
  start: string | number;
  end: string | number;
  upcrossings: number;
  exceedances: number;
  peak: number;
  peakTime: string | number;
  firstLine: number;
  lastLine: number;
}

export interface ClusterOrder {
  by: keyof ClusterRow;
  descending: boolean;
}

export interface ClusterPage {
  estimator: string;
  total: number;
  rows: ClusterRow[];
  sizes: SizeShare[];
}

export function clusterEstimator(subject: Subject, request: Request): Estimator {
  return estimatorNamed(request.clusterBy ?? `runs:${subject.automatic(request.confidence).k ?? SMALLEST_SPAN}`);
}

export function clustersOf(subject: Subject, request: Request): Cluster[] {
  const { threshold, crossings } = subject.cut(request.level);
  return clustersAt(subject.series.values, threshold, crossings, clusterEstimator(subject, request));
}

/** The clusters in the given order, or the first `limit` of them. */
export function clusterPage(subject: Subject, request: Request, order: ClusterOrder, limit = Infinity): ClusterPage {
  const clusters = clustersOf(subject, request);
  const { loaded } = subject;
  const sortKey = (index: number): number => {
    const cluster = clusters[index];
    if (order.by === "upcrossings" || order.by === "exceedances") return cluster[order.by];
    if (order.by === "firstLine" || order.by === "lastLine") return loaded.lines[cluster.start];
    // Peaks sort by how extreme they are, which for the lower tail is against their sign.
    return order.by === "peak" ? subject.series.values[cluster.peakAt] : index;
  };
  const direction = order.descending ? -1 : 1;
  const shown = [...clusters.keys()].sort((a, b) => direction * (sortKey(a) - sortKey(b))).slice(0, limit);
  const rows = shown.map((index): ClusterRow => {
    const { start, end, upcrossings, exceedances, peakAt } = clusters[index];
    const lines = lineRanges(loaded.lines.subarray(start, end + 1));
    return {
      cluster: index + 1,
      start: momentOf(loaded, start),
      end: momentOf(loaded, end),
      upcrossings,
      exceedances,
      peak: loaded.series.values[peakAt],
      peakTime: momentOf(loaded, peakAt),
      firstLine: lines[0][0],
      lastLine: lines[lines.length - 1][1],
    };
  });
  const estimator = clusterEstimator(subject, request).name;
  return { estimator, total: clusters.length, rows, sizes: sizeDistribution(clusters) };
}

/** The lines of the file behind one cluster, as ascending ranges. Filtered or unsorted rows give several. */
export function linesOfCluster(subject: Subject, request: Request, clusterNumber: number): [number, number][] {
  const cluster = clustersOf(subject, request).at(clusterNumber - 1);
  return cluster ? lineRanges(subject.loaded.lines.subarray(cluster.start, cluster.end + 1)) : [];
}

function lineRanges(lines: Int32Array): [number, number][] {
  const ranges: [number, number][] = [];
  for (const line of lines.toSorted()) {
    const last = ranges.at(-1);
    if (last && line <= last[1] + 1) last[1] = line;
    else ranges.push([line, line]);
  }
  return ranges;
}
