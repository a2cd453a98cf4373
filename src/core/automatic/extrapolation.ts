import type { Ladder, Rung } from "./ladder";
import { rateRatio, rungsFor, talliesByBlock, tallyOf, type Tally } from "./rates";

const MOST_LEVELS = 9;
const FEWEST_UPCROSSINGS = 12;
const FEWEST_STARTS = 3;

/** A block should be many spans long, so that few clusters straddle two. */
const SPANS_PER_BLOCK = 10;
const MOST_BLOCKS = 50;
const FEWEST_BLOCKS = 12;

/** A typical variance, per exceedance, from unequal cluster sizes. It sets the weights only, not the errors. */
const SIZE_VARIANCE = 0.1;

/** A straight line through the rate ratios of several levels. */
export interface Line {
  /** Their weighted mean, which is the estimate if they do not drift with the level. */
  flat: number;
  /** What following the line to s = 0 adds to that mean. */
  drift: number;
}

export interface Extrapolation extends Line {
  flatError: number;
  driftError: number;
  /** By ascending s. */
  rungs: Rung[];
  /** At the lowest level: the upcrossings and clusters that were counted, and all upcrossings per step. */
  clusters: number;
  upcrossings: number;
  rate: number;
}

/** The line for a span of k, with errors from a delete-a-block jackknife; null if too few clusters are left. */
export function extrapolate(ladder: Ladder, k: number): Extrapolation | null {
  const { n } = ladder;
  const blocks = Math.max(FEWEST_BLOCKS, Math.min(MOST_BLOCKS, Math.floor(n / (SPANS_PER_BLOCK * k))));
  const levels = rungsFor(ladder, k)
    .slice(0, MOST_LEVELS)
    .map((rung) => {
      const total = tallyOf(rung, k, n);
      const partial = talliesByBlock(rung, k, n, blocks).map((block) => rateRatio(without(total, block)));
      return { rung, total, ratio: rateRatio(total), partial };
    })
    .filter(({ ratio, partial }) => Number.isFinite(ratio) && partial.every(Number.isFinite))
    .reverse();
  const lowest = levels.at(-1);
  if (!lowest || lowest.total.upcrossings < FEWEST_UPCROSSINGS || lowest.total.starts < FEWEST_STARTS) return null;

  // Chance meetings add a variance to the ratio that is about the same at every level.
  const chanceVariance = (lowest.ratio ** 2 * (k - 2)) / lowest.total.calmOpenings;
  const tops = levels.map(({ rung }) => rung.s);
  const variances = tops.map((s) => SIZE_VARIANCE * s + chanceVariance * s * s);
  const fit = (ratios: number[]): Line => fitLine(tops, ratios, variances);
  const refits = lowest.partial.map((_, block) => fit(levels.map(({ partial }) => partial[block])));
  const { flat, drift } = fit(levels.map(({ ratio }) => ratio));
  const flats = refits.map((refit) => refit.flat);
  // Errors that rest on few blocks or clusters are themselves uncertain, as in Student's t.
  const widening = 1 + 2 / Math.min(blocks, lowest.total.starts);
  return {
    // A ratio of few counts runs high, by an amount that the jackknife measures.
    flat: flat * Math.exp(((blocks - 1) * (flat - meanOf(flats))) / flat),
    drift,
    flatError: widening * jackknifeError(flats),
    driftError: widening * jackknifeError(refits.map((refit) => refit.drift)),
    rungs: levels.map(({ rung }) => rung),
    clusters: lowest.total.starts,
    upcrossings: lowest.total.upcrossings,
    rate: lowest.rung.upcrossings / n,
  };
}

function without(total: Tally, block: Tally): Tally {
  return {
    openings: total.openings - block.openings,
    upcrossings: total.upcrossings - block.upcrossings,
    calmOpenings: total.calmOpenings - block.calmOpenings,
    starts: total.starts - block.starts,
  };
}

/** Least squares on the increments of s·ratio, which are nearly independent. `variances` are those of s·ratio. */
export function fitLine(tops: number[], ratios: number[], variances: number[]): Line {
  let [sum, sumX, sumY, sumXX, sumXY] = [0, 0, 0, 0, 0];
  for (let i = 0, s = 0, scaled = 0, variance = 0; i < tops.length; i++) {
    const step = tops[i] - s;
    const weight = step ** 2 / (variances[i] - variance);
    const x = tops[i] + s;
    const y = (tops[i] * ratios[i] - scaled) / step;
    sum += weight;
    sumX += weight * x;
    sumY += weight * y;
    sumXX += weight * x * x;
    sumXY += weight * x * y;
    s = tops[i];
    scaled = s * ratios[i];
    variance = variances[i];
  }
  const centre = sumX / sum;
  const slope = tops.length > 1 ? (sumXY - centre * sumY) / (sumXX - centre * sumX) : 0;
  return { flat: sumY / sum, drift: -slope * centre };
}

function meanOf(values: number[]): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

function jackknifeError(estimates: number[]): number {
  const mean = meanOf(estimates);
  return Math.sqrt((estimates.length - 1) * meanOf(estimates.map((estimate) => (estimate - mean) ** 2)));
}
