import { splitStretch, tallyStretches, type StretchTally } from "../counts/stretches";
import type { Method } from "./method";

class GapCounts implements StretchTally {
  exceedances = 0;
  zeroGaps = 0;
  /** 2N₁: twice the positive inner gaps, plus the positive censored ones. */
  positiveHalves = 0;
  private gapTotal = 0;

  constructor(
    private readonly n: number,
    private readonly runLength: number,
  ) {}

  stretch(before: number, after: number, edges: number, sign: number): void {
    if (edges === 2) return;
    const gap = Math.max(0, after - before - edges - this.runLength);
    this.gapTotal += sign * gap;
    if (gap > 0) this.positiveHalves += sign * (2 - edges);
    else if (edges === 0) this.zeroGaps += sign;
  }

  /** A: the gaps, scaled by the rate of exceedances. */
  get scaledGaps(): number {
    return (this.exceedances / this.n) * this.gapTotal;
  }

  logLikelihood(theta: number): number {
    const withinClusters = this.zeroGaps === 0 ? 0 : this.zeroGaps * Math.log1p(-theta);
    return withinClusters + this.positiveHalves * Math.log(theta) - this.scaledGaps * theta;
  }
}

/** Where the log-likelihood falls to `floor`, between the maximum and an end of [0, 1]. */
function likelihoodLimit(counts: GapCounts, floor: number, inside: number, outside: number): number {
  if (counts.logLikelihood(outside) >= floor) return outside;
  while (Math.abs(inside - outside) > 1e-12) {
    const middle = (inside + outside) / 2;
    if (counts.logLikelihood(middle) >= floor) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** The K-gaps maximum-likelihood estimator of Süveges and Davison (2010), with censored gaps at segment ends. */
export const thetaKGaps: Method<GapCounts> = {
  index: "theta",
  description: "θ by K-gaps (Süveges and Davison): a likelihood for the distances between exceedances, less K.",
  parameter: { symbol: "K", least: 0, usual: 1 },
  count(crossings, runLength) {
    const counts = new GapCounts(crossings.n, runLength);
    counts.exceedances = crossings.exceedances.positions.length;
    tallyStretches(crossings, counts);
    return counts;
  },
  track(ranking, runLength) {
    const counts = new GapCounts(ranking.n, runLength);
    return {
      counts,
      raise(rank) {
        counts.exceedances++;
        splitStretch(ranking, rank, counts);
      },
    };
  },
  whyUndefined({ exceedances, positiveHalves }) {
    if (exceedances === 0) return "no-exceedances";
    return positiveHalves === 0 ? "no-positive-gap" : null;
  },
  value({ zeroGaps, positiveHalves, scaledGaps }) {
    // B² − 8AN₁, arranged so that rounding cannot make it negative.
    const discriminant = (positiveHalves - scaledGaps) ** 2 + zeroGaps * (zeroGaps + 2 * (positiveHalves + scaledGaps));
    return Math.min(1, (2 * positiveHalves) / (zeroGaps + positiveHalves + scaledGaps + Math.sqrt(discriminant)));
  },
  standardError({ zeroGaps, positiveHalves }, theta) {
    const withinClusters = zeroGaps === 0 ? 0 : zeroGaps / (1 - theta) ** 2;
    return 1 / Math.sqrt(withinClusters + positiveHalves / theta ** 2);
  },
  interval(counts, theta, z) {
    const floor = counts.logLikelihood(theta) - (z * z) / 2;
    return [likelihoodLimit(counts, floor, theta, 0), likelihoodLimit(counts, floor, theta, 1)];
  },
};
