/** Marks (upcrossings or exceedances) grouped into clusters. */
export interface ClusterCounts {
  clusters: number;
  /** The marks that lie in those clusters. */
  marks: number;
  squaredSizes: number;
}

/** Counts that follow the level down, one raised value at a time. */
export interface Tracker<Counts> {
  readonly counts: Counts;
  raise(rank: number): void;
}

/** Adds a cluster (sign 1) or takes one away (sign −1). A size of 0 is no cluster. */
export function tallyCluster(counts: ClusterCounts, size: number, sign: number): void {
  counts.clusters += sign * +(size > 0);
  counts.squaredSizes += sign * size * size;
}
