import type { Estimate } from "../estimate";

const SUMS = { count: 0, error: 1, squared: 2, fourth: 3, lower: 4, upper: 5, covered: 6, settled: 7 } as const;
const WIDTH = Object.keys(SUMS).length;

/** Running sums for a list of cells. Its size does not depend on the number of replications. */
export type Tally = Float64Array;

export interface CellFigures {
  mean: number | null;
  bias: number | null;
  variance: number | null;
  rmse: number | null;
  mese: number | null;
  meanLower: number | null;
  meanUpper: number | null;
  coverage: number | null;
  undefinedShare: number;
  /** The replications that the figures rest on. */
  defined: number;
  /** Monte Carlo standard errors. */
  biasError: number | null;
  rmseError: number | null;
  coverageError: number | null;
  reason: string | null;
}

export function emptyTally(cells: number): Tally {
  return new Float64Array(cells * WIDTH);
}

/** An undefined estimate is left out, and one without an interval counts as zero width, as in the paper's tables. */
export function record(
  tally: Tally,
  cell: number,
  truth: number | null,
  { value, lower, upper }: Pick<Estimate, "value" | "lower" | "upper">,
  settled = false,
): void {
  if (value === null) return;
  const at = cell * WIDTH;
  const error = value - (truth ?? 0);
  const squared = error * error;
  tally[at + SUMS.count]++;
  tally[at + SUMS.error] += error;
  tally[at + SUMS.squared] += squared;
  tally[at + SUMS.fourth] += squared * squared;
  tally[at + SUMS.lower] += lower ?? value;
  tally[at + SUMS.upper] += upper ?? value;
  tally[at + SUMS.covered] += +(truth !== null && (lower ?? value) <= truth && truth <= (upper ?? value));
  tally[at + SUMS.settled] += +settled;
}

export function addTally(total: Tally, part: Tally): void {
  for (let i = 0; i < total.length; i++) total[i] += part[i];
}

export function settledCount(tally: Tally, cell: number): number {
  return tally[cell * WIDTH + SUMS.settled];
}

export function figuresOf(tally: Tally, cell: number, truth: number | null, replications: number): CellFigures {
  const defined = tally[cell * WIDTH + SUMS.count];
  const average = (sum: keyof typeof SUMS): number => tally[cell * WIDTH + SUMS[sum]] / defined;
  const [bias, meanSquare, coverage] = [average("error"), average("squared"), average("covered")];
  // Equal estimates leave only rounding error here, which must not pass for a variance.
  const spread = meanSquare - bias * bias;
  const variance = spread <= 1e-12 * meanSquare ? 0 : spread;
  const rmse = Math.sqrt(meanSquare);
  const known = (value: number): number | null => (Number.isFinite(value) ? value : null);
  const againstTruth = (value: number): number | null => (truth === null ? null : known(value));
  const squaredErrorVariance = Math.max(0, average("fourth") - meanSquare ** 2);
  return {
    mean: known(bias + (truth ?? 0)),
    bias: againstTruth(bias),
    variance: known(variance),
    rmse: againstTruth(rmse),
    mese: againstTruth(Math.abs(bias) / Math.sqrt(variance)),
    meanLower: known(average("lower")),
    meanUpper: known(average("upper")),
    coverage: againstTruth(coverage),
    undefinedShare: (replications - defined) / replications,
    defined,
    biasError: known(Math.sqrt(variance / defined)),
    rmseError: againstTruth(rmse && Math.sqrt(squaredErrorVariance / defined) / (2 * rmse)),
    coverageError: againstTruth(Math.sqrt((coverage * (1 - coverage)) / defined)),
    reason: reasonFor(defined, truth, variance),
  };
}

function reasonFor(defined: number, truth: number | null, variance: number): string | null {
  if (defined === 0) return "The estimate is undefined in every replication.";
  if (truth === null) return "The true value for this process is not known.";
  return variance === 0 ? "Every replication gives the same estimate, so MESE is undefined." : null;
}
