import type { Crossings } from "../crossings";
import type { MarkKind, MarkTally, Ranking } from "../ranking";
import type { ClusterCounts, Tracker } from "./cluster-counts";
import { type Positions, PositionSet, positionsWithin } from "./position-set";
import { RangeCounter } from "./range-counter";

/** A cluster is a longest chain of marks, each less than k from the one before. */
export interface ChainCounts extends ClusterCounts {
  /** Chains whose k − 1 quiet steps before them all lie inside the segment. */
  clearStarts: number;
}

function emptyCounts(): ChainCounts {
  return { clusters: 0, marks: 0, squaredSizes: 0, clearStarts: 0 };
}

/** Visits each chain, as a range of indices into the marks, with the end and the start of its segment. */
export function forEachChain(
  crossings: Crossings,
  kind: MarkKind,
  k: number,
  visit: (from: number, to: number, segmentEnd: number, segmentStart: number) => void,
): void {
  const { bounds } = crossings;
  const { positions, offsets } = crossings[kind];
  for (let segment = 0; segment + 1 < bounds.length; segment++) {
    const stop = offsets[segment + 1];
    for (let from = offsets[segment], to = from + 1; from < stop; from = to++) {
      while (to < stop && positions[to] - positions[to - 1] < k) to++;
      visit(from, to, bounds[segment + 1], bounds[segment]);
    }
  }
}

export function countChains(crossings: Crossings, kind: MarkKind, k: number): ChainCounts {
  const { bounds } = crossings;
  const { positions, offsets } = crossings[kind];
  const counts = { ...emptyCounts(), marks: positions.length };
  for (let segment = 0; segment + 1 < bounds.length; segment++) {
    tallyChains(counts, positions, offsets[segment], offsets[segment + 1], bounds[segment], k);
  }
  return counts;
}

function tallyChains(
  counts: ChainCounts,
  positions: Int32Array,
  from: number,
  to: number,
  start: number,
  k: number,
): void {
  for (let i = from, size = 0; i < to; i++) {
    if (i === from || positions[i] - positions[i - 1] >= k) {
      size = 0;
      counts.clusters++;
      if (positions[i] - start >= k - 1) counts.clearStarts++;
    }
    counts.squaredSizes += 2 * ++size - 1;
  }
}

/** Follows the chains. Their sizes cost far more than their number, so `squaredSizes` is kept only on request. */
export class ChainTracker implements Tracker<ChainCounts>, MarkTally {
  readonly counts = emptyCounts();
  private readonly marks: Positions;
  private readonly sizes: ChainSizes | null;

  constructor(
    private readonly ranking: Ranking,
    private readonly kind: MarkKind,
    private readonly k: number,
    withSizes: boolean,
  ) {
    this.marks = positionsWithin(ranking.n, k);
    this.sizes = withSizes ? new ChainSizes(ranking.n) : null;
  }

  raise(rank: number): void {
    this.ranking.report(rank, this.kind, this);
  }

  stepBack(position: number, start: number, end: number): boolean {
    const { k, marks } = this;
    // Only a mark or an edge at just these distances can join or part.
    const mayJoin = position - k === start - 1 || (position - k >= start && marks.has(position - k));
    const mayPart = position + k - 1 < end && marks.has(position + k - 1);
    if (this.sizes !== null || mayJoin || mayPart) return false;
    marks.set(position - 1, true);
    marks.set(position, false);
    return true;
  }

  toggle(position: number, start: number, end: number, sign: number): void {
    const { counts, k, marks } = this;
    marks.set(position, sign > 0);
    // A start is clear when it is k past the last mark, with the segment's edge standing in for a mark.
    const before = Math.max(marks.before(position, k), start - 1);
    const after = marks.after(position, k);
    const hasBefore = +(before >= start);
    const hasAfter = +(after < end);
    const nearBefore = +(position - before < k);
    const nearAfter = hasAfter & +(after - position < k);
    const spanned = hasAfter & +(after - before < k);

    counts.marks += sign;
    counts.clearStarts += sign * (1 - nearBefore - nearAfter + spanned);
    counts.clusters += sign * (1 - (hasBefore & nearBefore) - nearAfter + (hasBefore & spanned));
    if (this.sizes === null) return;
    const joinsBefore = (hasBefore & nearBefore) === 1;
    const bridged = (hasBefore & spanned) === 1;
    counts.squaredSizes += this.sizes.toggle(position, sign, joinsBefore, nearAfter ? after : -1, bridged);
  }
}

class ChainSizes {
  private readonly starts: PositionSet;
  private readonly counter: RangeCounter;

  constructor(n: number) {
    this.starts = new PositionSet(n);
    this.counter = new RangeCounter(n);
  }

  /**
   * Returns the change in the sum of squared sizes. `follower` is the next mark if it is near, else −1;
   * `bridged` says that the marks on either side share a chain even without this one.
   */
  toggle(position: number, sign: number, joinsBefore: boolean, follower: number, bridged: boolean): number {
    const { starts, counter } = this;
    const left = joinsBefore ? counter.count(starts.before(position), position) : 0;
    const right = follower >= 0 ? counter.count(follower, starts.after(follower)) : 0;
    counter.add(position, sign);
    if (!joinsBefore) starts.set(position, sign > 0);
    if (follower >= 0 && !bridged) starts.set(follower, sign < 0);
    const withMark = (left + right + 1) * (left + right + 1);
    const withoutMark = left * left + right * right + (bridged ? 2 * left * right : 0);
    return sign * (withMark - withoutMark);
  }
}
