import { levelsAt } from "../level";

/** Returns look alike all through, so the start of a long record tells as much as the whole. */
const MOST_READ = 2 ** 14;
const FEWEST_VALUES = 100;
/** The median lies within this share of the interquartile range from 0. */
const LARGEST_DRIFT = 0.25;
/** The ratio of the distances from the median to the 0.05 and 0.95 quantiles. */
const LARGEST_SKEW = 1.5;
const LAGS = 20;
/** Beyond sampling noise, the correlation of signs at any one lag. The bounce between bid and ask stays below it. */
const LARGEST_CORRELATION = 0.1;
/**
 * The variance of a sum of signs, over what it would be for independent ones. The changes of a series that keeps to its
 * mean, such as a temperature, cancel and fall below the range.
 */
const VARIANCE_RATIOS = [0.6, 2];

/** Whether the values look like the changes of a price: centred on 0, about symmetric, and of unpredictable sign. */
export function looksLikeReturns(all: Float64Array): boolean {
  // A day without a trade tells nothing.
  const values = all.subarray(0, MOST_READ).filter((value) => value !== 0);
  const n = values.length;
  if (n < FEWEST_VALUES) return false;
  const [top, upper, middle, lower, bottom] = levelsAt(
    values,
    [0.05, 0.25, 0.5, 0.75, 0.95].map((share) => Math.floor(share * n)),
  );
  const skew = (top - middle) / (middle - bottom);
  if (!(Math.abs(middle) < LARGEST_DRIFT * (upper - lower) && skew < LARGEST_SKEW && skew > 1 / LARGEST_SKEW))
    return false;

  const signs = values.map((value) => Math.sign(value - middle));
  let varianceRatio = 1;
  for (let lag = 1; lag <= LAGS; lag++) {
    let correlation = 0;
    for (let p = lag; p < n; p++) correlation += (signs[p] * signs[p - lag]) / n;
    if (Math.abs(correlation) > LARGEST_CORRELATION + 3 / Math.sqrt(n)) return false;
    varianceRatio += 2 * (1 - lag / (LAGS + 1)) * correlation;
  }
  const noise = 2.5 * Math.sqrt((4 * LAGS) / (3 * n));
  return varianceRatio > VARIANCE_RATIOS[0] - noise && varianceRatio < VARIANCE_RATIOS[1] + noise;
}
