import { maximumBetween, maximumOverGrid } from "../solve/maximum";

/** GARCH(1,1), written as σₜ² ∝ (1 − weight) + weight·(the fading mean of the earlier squares, in units of mean |x|). */
export interface Garch {
  /** The share of that mean which lasts from one step to the next: β. */
  memory: number;
  weight: number;
  /** Twice the gain in log-likelihood over a constant volatility. */
  evidence: number;
}

/** The fit takes at most this many stretches of this length, which settles its two figures well enough. */
const STRETCHES = 8;
const STRETCH_LENGTH = 4000;
/** ln(1 − β), from a memory of 400 steps to none. */
const LOG_FADINGS = [-6, -4, -2.5, -1, 0];
/** The logit of the weight. At the upper end the constant part still keeps σ above 0 through a run of zeros. */
const WEIGHT_RANGE = 9;
const TOLERANCE = 0.05;
/** Where there is no recent past, this many values ahead stand in for it. */
const BACKCAST = 20;

/**
 * By Laplace's likelihood, which finds the same σ as the normal one up to a factor, and is not ruled by one crash.
 * `sizes` are |x| over their mean. `fresh` lists the positions, from 0, that have no recent past.
 */
export function fitGarch(sizes: Float64Array, fresh: readonly number[]): Garch {
  const stretches = stretchesOf(sizes, fresh);
  const count = stretches.reduce((total, { length }) => total + length, 0);
  const sample = new Float64Array(count);
  const starts: number[] = [];
  stretches.reduce((start, stretch) => (starts.push(start), sample.set(stretch, start), start + stretch.length), 0);

  const recent = new Float64Array(count);
  const bestWeight = (logFading: number): { x: number; value: number } => {
    fillRecentSquares(recent, sample, starts, 1 - Math.exp(logFading));
    const likelihood = (logit: number): number => logLikelihood(sample, recent, logistic(logit));
    return maximumBetween(likelihood, -WEIGHT_RANGE, WEIGHT_RANGE, TOLERANCE);
  };
  const { x: logFading, value } = maximumOverGrid((x) => bestWeight(x).value, LOG_FADINGS, TOLERANCE);
  const weight = logistic(bestWeight(logFading).x);
  return { memory: 1 - Math.exp(logFading), weight, evidence: 2 * (value - logLikelihood(sample, recent, 0)) };
}

/** σ at each position, scaled so that the mean of size/σ is 1. */
export function volatilities(sizes: Float64Array, fresh: readonly number[], { memory, weight }: Garch): Float64Array {
  const sigmas = new Float64Array(sizes.length);
  fillRecentSquares(sigmas, sizes, fresh, memory);
  let total = 0;
  for (let p = 0; p < sizes.length; p++) total += sizes[p] / (sigmas[p] = Math.sqrt(1 - weight + weight * sigmas[p]));
  for (let p = 0; p < sizes.length; p++) sigmas[p] *= total / sizes.length;
  return sigmas;
}

const logistic = (logit: number): number => 1 / (1 + Math.exp(-logit));

function stretchesOf(sizes: Float64Array, fresh: readonly number[]): Float64Array[] {
  const length = Math.min(STRETCH_LENGTH, sizes.length / STRETCHES);
  const ranges =
    length < STRETCH_LENGTH
      ? [[0, sizes.length]]
      : Array.from({ length: STRETCHES }, (_, i) => Math.floor((i * sizes.length) / STRETCHES)).map((from) => [
          from,
          from + length,
        ]);
  return ranges.flatMap(([from, to]) => {
    const cuts = [from, ...fresh.filter((start) => start > from && start < to), to];
    return cuts.slice(1).map((end, i) => sizes.subarray(cuts[i], end));
  });
}

function fillRecentSquares(recent: Float64Array, sizes: Float64Array, fresh: readonly number[], memory: number): void {
  fresh.forEach((start, i) => {
    const end = fresh[i + 1] ?? sizes.length;
    const ahead = sizes.subarray(start, start + BACKCAST);
    let mean = ahead.reduce((total, size) => total + size * size, 0) / ahead.length;
    for (let p = start; p < end; p++) {
      recent[p] = mean;
      mean = memory * mean + (1 - memory) * sizes[p] * sizes[p];
    }
  });
}

/** With the scale at its best, and without constants. */
function logLikelihood(sizes: Float64Array, recent: Float64Array, weight: number): number {
  let [logTotal, product, total] = [0, 1, 0];
  for (let p = 0; p < sizes.length; p++) {
    const sigma = Math.sqrt(1 - weight + weight * recent[p]);
    total += sizes[p] / sigma;
    product *= sigma;
    // One logarithm serves many values.
    if ((p & 15) === 15) {
      logTotal += Math.log(product);
      product = 1;
    }
  }
  return -logTotal - Math.log(product) - sizes.length * Math.log(total / sizes.length);
}
