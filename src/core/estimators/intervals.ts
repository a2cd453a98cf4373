import { countDistances, trackDistances, type DistanceCounts } from "../counts/distances";
import type { Method } from "./method";
import { jackknifeError, thetaIntervals, uncappedTheta } from "./theta-intervals";

/** η̂ᴱᴵ = θ̂ᶠˢ · exceedances / upcrossings, counting Xₜ > u strictly. */
export const intervals: Method<DistanceCounts> = {
  index: "eta",
  description: "Intervals: θ from the distances between exceedances, rescaled to upcrossings. Nothing to tune.",
  count: countDistances,
  track: trackDistances,
  whyUndefined: (counts) => (counts.whole.upcrossings === 0 ? "no-upcrossings" : thetaIntervals.whyUndefined(counts)),
  value: (counts) => (thetaIntervals.value(counts) * counts.whole.exceedances) / counts.whole.upcrossings,
  standardError: (counts) =>
    jackknifeError(counts, (sums) => (uncappedTheta(sums) * sums.exceedances) / sums.upcrossings),
};
