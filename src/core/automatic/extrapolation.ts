import type { Ladder, Rung } from "./ladder";
import { rateRatio, rungsFor, talliesByBlock, tallyOf, type Tally } from "./rates";

const MOST_LEVELS = 9;
const MOST_BLOCKS = 50;
const FEWEST_BLOCKS = 12;
export const FEWEST_UPCROSSINGS = 15;
const FEWEST_STARTS = 3;

/** The rate ratio at several levels, and what it says of s = 0. */
export interface Extrapolation {
  /** By ascending s. */
  levels: { rung: Rung; ratio: number }[];
  /** The weighted mean of the ratios, which is the estimate if they do not drift with the level. */
  flat: number;
  flatError: number;
  /** What a straight line to s = 0 adds to that mean. */
  drift: number;
  driftError: number;
  /** The s at which the line meets the mean. */
  centre: number;
  blocks: number;
  upcrossings: number;
}

export function extrapolate(ladder: Ladder, k: number): Extrapolation | null {
  const { n } = ladder;
  const blocks = Math.max(FEWEST_BLOCKS, Math.min(MOST_BLOCKS, Math.floor(n / (10 * k))));
  const usable = rungsFor(ladder, k)
    .slice(0, MOST_LEVELS)
    .map((rung) => {
      const total = tallyOf(rung, k, n);
      const partial = talliesByBlock(rung, k, n, blocks).map((block) => rateRatio(without(total, block)));
      return { rung, total, ratio: rateRatio(total), partial };
    })
    .filter(({ ratio, partial }) => Number.isFinite(ratio) && partial.every(Number.isFinite))
    .reverse();
  const lowest = usable.at(-1);
  if (!lowest || lowest.total.upcrossings < FEWEST_UPCROSSINGS || lowest.total.starts < FEWEST_STARTS) return null;

  const tops = usable.map(({ rung }) => rung.s);
  const clustered = Math.max(0.03, 1 - lowest.ratio);
  const chancePerTop = ((k - 2) * lowest.total.starts) / lowest.total.calmOpenings / lowest.rung.s;
  const variances = tops.map((s) => s * (clustered + chancePerTop * s));
  const ratios = usable.map(({ ratio }) => ratio);
  const { flat, drift, centre } = fitLine(tops, ratios, variances);
  const refits = Array.from({ length: blocks }, (_, block) =>
    fitLine(
      tops,
      usable.map(({ partial }) => partial[block]),
      variances,
    ),
  );
  return {
    levels: usable.map(({ rung, ratio }) => ({ rung, ratio })),
    flat,
    flatError: jackknifeError(refits.map((refit) => refit.flat)),
    drift,
    driftError: jackknifeError(refits.map((refit) => refit.drift)),
    centre,
    blocks,
    upcrossings: lowest.total.upcrossings,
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
function fitLine(
  tops: number[],
  ratios: number[],
  variances: number[],
): Pick<Extrapolation, "flat" | "drift" | "centre"> {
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
  return { flat: sumY / sum, drift: -slope * centre, centre };
}

function jackknifeError(estimates: number[]): number {
  const count = estimates.length;
  const mean = estimates.reduce((total, estimate) => total + estimate, 0) / count;
  return Math.sqrt((estimates.reduce((total, estimate) => total + (estimate - mean) ** 2, 0) * (count - 1)) / count);
}
