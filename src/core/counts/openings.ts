import type { Crossings } from "../crossings";
import { JACKKNIFE_PARTS, partAt, partStart } from "../jackknife";
import { GAINS_UPCROSSING_BEFORE, LOSES_UPCROSSING_AT, type Ranking } from "../ranking";
import type { Tracker } from "./cluster-counts";
import { type Positions, positionsWithin } from "./position-set";

export interface StepTally {
  /** Adds (sign 1) or takes away (sign −1) the steps from first to last, if there are any. */
  add(first: number, last: number, sign: number): void;
}

/** A number of steps, in the whole series and in each of the jackknife's parts. */
export class StepCount implements StepTally {
  whole = 0;
  readonly parts = new Int32Array(JACKKNIFE_PARTS);
  /** The part that the last steps fell in, which the next mostly share. */
  private part = 0;
  private from = 0;
  private to = 0;

  constructor(
    private readonly n: number,
    private readonly withParts: boolean,
  ) {}

  add(first: number, last: number, sign: number): void {
    if (first > last) return;
    this.whole += sign * (last - first + 1);
    if (!this.withParts) return;
    if (first >= this.from && last < this.to) this.parts[this.part] += sign * (last - first + 1);
    else this.addAcrossParts(first, last, sign);
  }

  private addAcrossParts(first: number, last: number, sign: number): void {
    for (let at = first; at <= last; at = this.to) {
      this.part = partAt(at, this.n);
      this.from = at;
      this.to = partStart(this.part + 1, this.n);
      this.parts[this.part] += sign * (Math.min(last + 1, this.to) - at);
    }
  }
}

/** Counts over the steps that have r steps before them in their segment, so that edges favour neither rate. */
export interface OpeningCounts<Count = StepCount> {
  /** Steps that follow a value at or below the level, and those of them that exceed it. */
  openings: Count;
  upcrossings: Count;
  /** Steps that follow r such values, and those of them that exceed it. */
  calmOpenings: Count;
  starts: Count;
}

/** The counts above the maximum, where every step is a calm opening. */
function quietCounts<Tally extends StepTally>(bounds: Int32Array, r: number, empty: () => Tally): OpeningCounts<Tally> {
  const [openings, upcrossings, calmOpenings, starts] = [0, 1, 2, 3].map(empty);
  for (let i = 0; i + 1 < bounds.length; i++) {
    openings.add(bounds[i] + r, bounds[i + 1] - 1, 1);
    calmOpenings.add(bounds[i] + r, bounds[i + 1] - 1, 1);
  }
  return { openings, upcrossings, calmOpenings, starts };
}

export function tallyOpenings<Tally extends StepTally>(
  { bounds, exceedances }: Crossings,
  r: number,
  empty: () => Tally,
): OpeningCounts<Tally> {
  const { positions, offsets } = exceedances;
  const counts = quietCounts(bounds, r, empty);
  for (let segment = 0; segment + 1 < bounds.length; segment++) {
    const first = bounds[segment] + r;
    const last = bounds[segment + 1] - 1;
    let before = bounds[segment] - 1;
    for (let i = offsets[segment]; i < offsets[segment + 1]; i++) {
      const position = positions[i];
      if (position >= first && position - before > 1) counts.upcrossings.add(position, position, 1);
      if (position - before > r) counts.starts.add(position, position, 1);
      counts.openings.add(Math.max(position + 1, first), Math.min(position + 1, last), -1);
      counts.calmOpenings.add(Math.max(position, before + r) + 1, Math.min(position + r, last), -1);
      before = position;
    }
  }
  return counts;
}

/** Follows the counts until no calm opening is left. None comes back at a lower level, so the rest is not needed. */
export class OpeningTracker implements Tracker<OpeningCounts> {
  readonly counts: OpeningCounts;
  private readonly raised: Positions;

  constructor(
    private readonly ranking: Ranking,
    private readonly r: number,
    withParts: boolean,
  ) {
    this.counts = quietCounts(ranking.series.bounds, r, () => new StepCount(ranking.n, withParts));
    this.raised = positionsWithin(ranking.n, r + 1);
  }

  raise(rank: number): void {
    const { ranking, raised, r } = this;
    const { openings, upcrossings, calmOpenings, starts } = this.counts;
    if (calmOpenings.whole === 0) return;
    const position = ranking.positions[rank];
    const start = ranking.segmentStart(rank);
    const end = ranking.segmentEnd(rank);
    const change = ranking.changes[rank];
    raised.set(position, true);

    if (position + 1 >= start + r && position + 1 < end) {
      openings.add(position + 1, position + 1, -1);
      if (change & LOSES_UPCROSSING_AT) upcrossings.add(position + 1, position + 1, -1);
    }
    if (position >= start + r && change & GAINS_UPCROSSING_BEFORE) upcrossings.add(position, position, 1);

    // The segment's edge stands in for an exceedance.
    const before = Math.max(raised.before(position, r + 1), start - 1);
    const after = raised.after(position, r + 1);
    calmOpenings.add(Math.max(position, before + r) + 1, Math.min(position + r, after, end - 1), -1);
    if (position - before > r) starts.add(position, position, 1);
    if (after < end && after - position <= r && after - before > r) starts.add(after, after, -1);
  }
}
