import { tallyOpenings, type OpeningCounts, type StepTally } from "../counts/openings";
import type { Crossings } from "../crossings";
import { episodeRatio } from "../estimators/episodes";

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

export function mapCounts<From, To>(counts: OpeningCounts<From>, map: (count: From) => To): OpeningCounts<To> {
  const { openings, upcrossings, calmOpenings, starts } = counts;
  return {
    openings: map(openings),
    upcrossings: map(upcrossings),
    calmOpenings: map(calmOpenings),
    starts: map(starts),
  };
}

export function runningCounts(crossings: Crossings, quiet: number, cuts: readonly number[]): RunningCounts {
  const marks = tallyOpenings(crossings, quiet, () => new StepMarks(crossings.n));
  return mapCounts(marks, (count) => count.before(cuts));
}

/** How far ln η̂ differs across a cut, and f(1 − f), where f is the share of the episodes that start before it. */
export function contrastAt(counts: RunningCounts, cut: number): { difference: number; balance: number } {
  const end = counts.starts.length - 1;
  const share = counts.starts[cut] / counts.starts[end];
  if (!(share > 0 && share < 1)) return { difference: 0, balance: 0 };
  const before = Math.min(
    1,
    episodeRatio(counts, (count) => count[cut]),
  );
  const after = Math.min(
    1,
    episodeRatio(counts, (count) => count[end] - count[cut]),
  );
  return { difference: Math.abs(Math.log(after / before)), balance: share * (1 - share) };
}
