import { descendingOrder } from "./order";
import type { Series } from "./series";

export type MarkKind = "exceedances" | "upcrossings";

/** What happens to the upcrossings when the level drops below the value at position p. */
export const GAINS_UPCROSSING_BEFORE = 1;
export const LOSES_UPCROSSING_AT = 2;

const RAISED = 1;
const SEGMENT_START = 2;

/** The exceedances on either side of each value at the moment it is raised; −1 and n stand for none. */
export interface Neighbours {
  before: Int32Array;
  after: Int32Array;
}

/** Hears each mark that appears (+1) or disappears (−1) as the level drops. */
export interface MarkTally {
  toggle(position: number, start: number, end: number, sign: number): void;
  /** Moves a mark back by one, if that changes no count, and says whether it did. On sorted input every step is such a move. */
  stepBack(position: number, start: number, end: number): boolean;
}

/** A series in descending order, with what changes as the level drops past each value. Arrays are indexed by rank. */
export class Ranking {
  readonly n: number;
  readonly positions: Int32Array;
  /** The number of exceedances of the level at s. */
  readonly exceedancesAt: Int32Array;
  readonly changes: Uint8Array;
  private readonly bounds: Int32Array;
  private readonly segments: Int32Array | null;
  private knownNeighbours: Neighbours | undefined;

  constructor(readonly series: Series) {
    const { positions, greater } = descendingOrder(series.values);
    this.n = positions.length;
    this.positions = positions;
    this.exceedancesAt = greater;
    this.bounds = series.bounds;
    this.changes = upcrossingChanges(positions, series.bounds);
    this.segments = series.bounds.length > 2 ? segmentsByRank(positions, series.bounds) : null;
  }

  levelAt(s: number): number {
    return this.series.values[this.positions[s]];
  }

  segmentStart(rank: number): number {
    return this.segments === null ? 0 : this.bounds[this.segments[rank]];
  }

  segmentEnd(rank: number): number {
    return this.segments === null ? this.n : this.bounds[this.segments[rank] + 1];
  }

  /** Tells a tally how its kind of mark changes when the value at this rank is raised. */
  report(rank: number, kind: MarkKind, tally: MarkTally): void {
    const position = this.positions[rank];
    const start = this.segmentStart(rank);
    const end = this.segmentEnd(rank);
    if (kind === "exceedances") return tally.toggle(position, start, end, 1);
    const change = this.changes[rank];
    if (change === LOSES_UPCROSSING_AT) tally.toggle(position, start, end, -1);
    else if (change === GAINS_UPCROSSING_BEFORE) tally.toggle(position - 1, start, end, 1);
    else if (change !== 0 && !tally.stepBack(position, start, end)) {
      tally.toggle(position, start, end, -1);
      tally.toggle(position - 1, start, end, 1);
    }
  }

  get neighbours(): Neighbours {
    return (this.knownNeighbours ??= neighboursByRank(this.positions));
  }
}

function upcrossingChanges(positions: Int32Array, bounds: Int32Array): Uint8Array {
  const state = new Uint8Array(positions.length + 1);
  for (const start of bounds) state[start] = SEGMENT_START;
  const changes = new Uint8Array(positions.length);
  for (let rank = 0; rank < positions.length; rank++) {
    const p = positions[rank];
    const gains = state[p] & SEGMENT_START ? 0 : ~state[p - 1] & RAISED;
    const loses = +(state[p + 1] === RAISED);
    changes[rank] = gains * GAINS_UPCROSSING_BEFORE + loses * LOSES_UPCROSSING_AT;
    state[p] |= RAISED;
  }
  return changes;
}

function segmentsByRank(positions: Int32Array, bounds: Int32Array): Int32Array {
  const byPosition = new Int32Array(positions.length);
  for (let segment = 1; segment + 1 < bounds.length; segment++) {
    byPosition.fill(segment, bounds[segment], bounds[segment + 1]);
  }
  const byRank = new Int32Array(positions.length);
  for (let rank = 0; rank < byRank.length; rank++) byRank[rank] = byPosition[positions[rank]];
  return byRank;
}

/** Runs the sweep backwards, where it only unlinks values from a list and so needs no search. */
function neighboursByRank(positions: Int32Array): Neighbours {
  const n = positions.length;
  const left = new Int32Array(n);
  const right = new Int32Array(n);
  for (let p = 0; p < n; p++) {
    left[p] = p - 1;
    right[p] = p + 1;
  }
  const before = new Int32Array(n);
  const after = new Int32Array(n);
  for (let rank = n - 1; rank >= 0; rank--) {
    const a = (before[rank] = left[positions[rank]]);
    const b = (after[rank] = right[positions[rank]]);
    if (a >= 0) right[a] = b;
    if (b < n) left[b] = a;
  }
  return { before, after };
}
