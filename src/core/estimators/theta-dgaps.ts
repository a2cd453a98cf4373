import { countGaps, trackGaps, type GapCounts } from "../counts/gaps";
import { rootBetween } from "../solve/root";
import { likelihoodInterval, THETA_TOLERANCE } from "./likelihood-interval";
import type { Method } from "./method";

/** The search for peaks raises θ by this factor. A peak and a trough that lie closer together are only a ripple. */
const SEARCH_RATIO = 1.25;

function logLikelihood({ short, longHalves, longTotal, rate, limit }: GapCounts, theta: number): number {
  const withinClusters = short === 0 ? 0 : short * Math.log1p(-theta * Math.exp(-theta * rate * limit));
  return withinClusters + longHalves * Math.log(theta) - rate * longTotal * theta;
}

/** The local maxima, ascending. Where qD is large there are two: few long gaps fit both a small θ and θ near 1. */
function peaksOf({ short, longHalves, longTotal, rate, limit }: GapCounts): number[] {
  if (short === 0) return [1];
  const [d, scaledGaps] = [rate * limit, rate * longTotal];
  const slope = (theta: number): number =>
    longHalves / theta - scaledGaps - (short * (1 - theta * d)) / (Math.exp(theta * d) - theta);
  const peaks: number[] = [];
  // The slope is positive up to here, whatever d is.
  let from = longHalves / (short + longHalves + scaledGaps);
  let rising = true;
  while (from < 1) {
    const to = Math.min(1, from * SEARCH_RATIO);
    const risesOn = slope(to) > 0;
    if (rising && !risesOn) peaks.push(rootBetween(slope, from, to, THETA_TOLERANCE));
    [from, rising] = [to, risesOn];
  }
  return rising ? [...peaks, 1] : peaks;
}

/** The D-gaps estimator of Holešovský and Fusek (2020): distances up to D are censored, not shortened. */
export const thetaDGaps: Method<GapCounts> = {
  index: "theta",
  description: "θ by D-gaps (Holešovský and Fusek): a likelihood for the distances between exceedances, censored at D.",
  parameter: { symbol: "D", least: 0, usual: 1 },
  count: countGaps,
  track: trackGaps,
  workAtLevel: () => 200,
  whyUndefined({ exceedances, longHalves }) {
    if (exceedances === 0) return "no-exceedances";
    return longHalves === 0 ? "no-long-distance" : null;
  },
  value: (counts) =>
    peaksOf(counts).reduce((best, peak) => (logLikelihood(counts, peak) > logLikelihood(counts, best) ? peak : best)),
  standardError({ short, longHalves, rate, limit }, theta) {
    const d = rate * limit;
    // Written with 1/E, because E = e^(θd) can overflow.
    const fade = Math.exp(-theta * d);
    const withinClusters = short === 0 ? 0 : (short * fade * (theta * d * d - 2 * d + fade)) / (1 - theta * fade) ** 2;
    const information = withinClusters + longHalves / theta ** 2;
    return information > 0 ? 1 / Math.sqrt(information) : "no-curvature";
  },
  likelihoodInterval: (counts, estimate, z) =>
    likelihoodInterval((theta) => logLikelihood(counts, theta), estimate, z, peaksOf(counts)),
};
