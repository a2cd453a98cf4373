import { rootBetween } from "../solve/root";

export const THETA_TOLERANCE = 1e-12;

/**
 * From the least to the greatest θ in (0, 1] whose log-likelihood is within z²/2 of that at the estimate.
 * `peaks` are the local maxima, in ascending order.
 */
export function likelihoodInterval(
  logLikelihood: (theta: number) => number,
  estimate: number,
  z: number,
  peaks = [estimate],
): [number, number] {
  const floor = logLikelihood(estimate) - (z * z) / 2;
  const height = (theta: number): number => logLikelihood(theta) - floor;
  const limit = (inside: number, end: number): number =>
    height(end) >= 0 ? end : rootBetween(height, inside, end, THETA_TOLERANCE);
  const high = peaks.filter((peak) => height(peak) >= 0);
  return [limit(high[0], 0), limit(high[high.length - 1], 1)];
}
