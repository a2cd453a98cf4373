import type { Crossings } from "../crossings";
import type { MarkKind, MarkTally, Ranking } from "../ranking";
import { tallyCluster, type ClusterCounts, type Tracker } from "./cluster-counts";

/** A cluster is a whole block that holds a mark. */
export interface BlockCounts extends ClusterCounts {
  blocks: number;
}

function emptyCounts(bounds: Int32Array, r: number): BlockCounts {
  let blocks = 0;
  for (let i = 0; i + 1 < bounds.length; i++) blocks += Math.floor((bounds[i + 1] - bounds[i]) / r);
  return { clusters: 0, marks: 0, squaredSizes: 0, blocks };
}

/** Visits each block that holds a mark, as a range of indices into the marks, and the end of its segment. */
export function forEachBlock(
  crossings: Crossings,
  kind: MarkKind,
  r: number,
  visit: (from: number, to: number, segmentEnd: number) => void,
): void {
  const { bounds } = crossings;
  const { positions, offsets } = crossings[kind];
  for (let segment = 0; segment + 1 < bounds.length; segment++) {
    const start = bounds[segment];
    const stop = offsets[segment + 1];
    for (let from = offsets[segment], to = from + 1; from < stop; from = to++) {
      const blockEnd = positions[from] - ((positions[from] - start) % r) + r;
      if (blockEnd > bounds[segment + 1]) break;
      while (to < stop && positions[to] < blockEnd) to++;
      visit(from, to, bounds[segment + 1]);
    }
  }
}

export function countBlocks(crossings: Crossings, kind: MarkKind, r: number): BlockCounts {
  const counts = emptyCounts(crossings.bounds, r);
  const { bounds } = crossings;
  const { positions, offsets } = crossings[kind];
  for (let segment = 0; segment + 1 < bounds.length; segment++) {
    tallyBlocks(counts, positions, offsets[segment], offsets[segment + 1], bounds[segment], bounds[segment + 1], r);
  }
  return counts;
}

/** A mark that makes a cluster of this size adds 2·size − 1 to the sum of squares. */
function tallyBlocks(
  counts: BlockCounts,
  positions: Int32Array,
  from: number,
  to: number,
  start: number,
  end: number,
  r: number,
): void {
  const wholeEnd = end - ((end - start) % r);
  for (let i = from, blockEnd = start, size = 0; i < to && positions[i] < wholeEnd; i++) {
    if (positions[i] >= blockEnd) {
      blockEnd = positions[i] - ((positions[i] - start) % r) + r;
      size = 0;
      counts.clusters++;
    }
    counts.squaredSizes += 2 * ++size - 1;
    counts.marks++;
  }
}

export class BlockTracker implements Tracker<BlockCounts>, MarkTally {
  readonly counts: BlockCounts;
  private readonly sizes: Uint8Array | Int32Array;

  constructor(
    private readonly ranking: Ranking,
    private readonly kind: MarkKind,
    private readonly r: number,
  ) {
    this.counts = emptyCounts(ranking.series.bounds, r);
    // Blocks are visited in no order, so the smaller the table the more of it stays in the cache.
    this.sizes = new (r < 256 ? Uint8Array : Int32Array)(Math.floor(ranking.n / r));
  }

  raise(rank: number): void {
    this.ranking.report(rank, this.kind, this);
  }

  stepBack(position: number, start: number): boolean {
    return (position - start) % this.r !== 0;
  }

  toggle(position: number, start: number, end: number, sign: number): void {
    const { counts, r } = this;
    const blockStart = position - ((position - start) % r);
    if (blockStart + r > end) return;
    // Whole blocks never overlap, so this index is unique across segments.
    const block = (blockStart / r) | 0;
    const size = this.sizes[block];
    this.sizes[block] = size + sign;
    tallyCluster(counts, size, -1);
    tallyCluster(counts, size + sign, 1);
    counts.marks += sign;
  }
}
