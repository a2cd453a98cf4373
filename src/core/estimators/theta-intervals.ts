import { countDistances, trackDistances, type DistanceCounts, type DistanceSums } from "../counts/distances";
import type { Method, Reason } from "./method";

/** θ̂ᶠˢ of Ferro and Segers (2003), before it is capped at 1. */
export function uncappedTheta({ distances, total, squares, overTwo }: DistanceSums): number {
  if (overTwo === 0) return (2 * total * total) / (distances * squares);
  const shifted = total - distances;
  return (2 * shifted * shifted) / (distances * (squares - 3 * total + 2 * distances));
}

/** A delete-a-block jackknife. Its statistic is uncapped, because a cap at 1 would hide the spread. */
export function jackknifeError(counts: DistanceCounts, statistic: (sums: DistanceSums) => number): number | Reason {
  const estimates = counts.parts.map((part) => statistic(counts.whole.without(part)));
  if (!estimates.every(Number.isFinite) || estimates.every((value) => value === estimates[0])) return "no-spread";
  const parts = estimates.length;
  const mean = estimates.reduce((sum, value) => sum + value, 0) / parts;
  return Math.sqrt(((parts - 1) / parts) * estimates.reduce((sum, value) => sum + (value - mean) ** 2, 0));
}

export const thetaIntervals: Method<DistanceCounts> = {
  index: "theta",
  description: "θ by intervals (Ferro and Segers): from the distances between exceedances, with nothing to tune.",
  count: countDistances,
  track: trackDistances,
  whyUndefined: ({ whole }) => (whole.distances === 0 ? "no-distance" : null),
  value: ({ whole }) => Math.min(1, uncappedTheta(whole)),
  standardError: (counts) => jackknifeError(counts, uncappedTheta),
};
