import { tallyOpenings, type OpeningCounts, type StepTally } from "../counts/openings";
import type { Crossings } from "../crossings";

/** Each count of `episodes:r` up to each of a list of cuts. The first cut is the start and the last is the end. */
export type RunningCounts = OpeningCounts<Float64Array>;

class StepMarks implements StepTally {
  private readonly changes: Int8Array;

  constructor(n: number) {
    this.changes = new Int8Array(n + 1);
  }

  add(first: number, last: number, sign: number): void {
    if (first > last) return;
    this.changes[first] += sign;
    this.changes[last + 1] -= sign;
  }

  /** The steps before each of an ascending list of positions. */
  before(cuts: readonly number[]): Float64Array {
    const totals = new Float64Array(cuts.length);
    for (let i = 0, position = 0, marked = 0, total = 0; i < cuts.length; totals[i++] = total) {
      for (; position < cuts[i]; position++) total += marked += this.changes[position];
    }
    return totals;
  }
}

export function runningCounts(crossings: Crossings, quiet: number, cuts: readonly number[]): RunningCounts {
  const marks = tallyOpenings(crossings, quiet, () => new StepMarks(crossings.n));
  return {
    openings: marks.openings.before(cuts),
    upcrossings: marks.upcrossings.before(cuts),
    calmOpenings: marks.calmOpenings.before(cuts),
    starts: marks.starts.before(cuts),
  };
}
