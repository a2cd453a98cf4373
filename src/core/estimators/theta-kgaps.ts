import { countGaps, trackGaps, type GapCounts } from "../counts/gaps";
import { informationTest } from "./information-test";
import { likelihoodInterval } from "./likelihood-interval";
import type { Method } from "./method";

function logLikelihood({ short, longHalves, rate, excessTotal }: GapCounts, theta: number): number {
  const withinClusters = short === 0 ? 0 : short * Math.log1p(-theta);
  return withinClusters + longHalves * Math.log(theta) - rate * excessTotal * theta;
}

/** The K-gaps maximum-likelihood estimator of Süveges and Davison (2010), with censored gaps at segment ends. */
export const thetaKGaps: Method<GapCounts> = {
  index: "theta",
  description: "θ by K-gaps (Süveges and Davison): a likelihood for the distances between exceedances, less K.",
  parameter: { symbol: "K", least: 0, usual: 1 },
  count: countGaps,
  track: trackGaps,
  whyUndefined({ exceedances, longHalves }) {
    if (exceedances === 0) return "no-exceedances";
    return longHalves === 0 ? "no-positive-gap" : null;
  },
  value({ short, longHalves, rate, excessTotal }) {
    const scaledGaps = rate * excessTotal;
    // B² − 8AN₁, arranged so that rounding cannot make it negative.
    const discriminant = (longHalves - scaledGaps) ** 2 + short * (short + 2 * (longHalves + scaledGaps));
    return Math.min(1, (2 * longHalves) / (short + longHalves + scaledGaps + Math.sqrt(discriminant)));
  },
  standardError({ short, longHalves }, theta) {
    const withinClusters = short === 0 ? 0 : short / (1 - theta) ** 2;
    return 1 / Math.sqrt(withinClusters + longHalves / theta ** 2);
  },
  likelihoodInterval: (counts, estimate, z) => likelihoodInterval((theta) => logLikelihood(counts, theta), estimate, z),
  test: informationTest,
};
