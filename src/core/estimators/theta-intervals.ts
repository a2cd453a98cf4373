import { countDistances, trackDistances, type DistanceCounts, type DistanceSums } from "../counts/distances";
import { jackknifeSpread } from "../jackknife";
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
  const spread = estimates.every(Number.isFinite) ? jackknifeSpread(estimates) : 0;
  return spread > 0 ? spread : "no-spread";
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
