import { JACKKNIFE_PARTS, jackknifeSpread } from "../jackknife";
import { bySpan } from "./by-span";
import type { Ladder, Rung } from "./ladder";
import { exceedanceRatio, rateRatio, rungsFor, talliesWithoutEachPart, type FullTally } from "./rates";

const MOST_LEVELS = 9;
const FEWEST_UPCROSSINGS = 12;
const FEWEST_STARTS = 3;
/** A typical variance, per exceedance, from unequal cluster sizes. It sets the weights only, not the errors. */
const SIZE_VARIANCE = 0.1;
/** A jackknife sees no noise in a sample without a cluster, so no error is less than this many upcrossings make. */
const ERROR_FLOOR = 1.5;

export interface Measured {
  value: number;
  error: number;
}

/** What the rate ratios of several levels, all at one span, say about s = 0. */
export interface Extrapolation {
  /** Their weighted mean, which is the estimate if they do not drift with the level. */
  flat: Measured;
  /** What a straight line in s adds to that mean on the way to s = 0. */
  drift: Measured;
  /** The same for a line in √s, the slower pace of sums with heavy tails, and the limit that it reaches. */
  slowDrift: Measured;
  slowLimit: Measured;
  /** The drift of θ, as a share of its mean. It shows clusters that shorten before they lose upcrossings. */
  thetaDrift: Measured;
  /** By ascending s. */
  levels: { s: number; ratio: number }[];
  /** At the lowest level: the clusters that were counted, and the upcrossings per step. */
  clusters: number;
  rate: number;
  /** The mean from the whole series, and then without each of its parts. */
  flats: number[];
}

interface Level {
  rung: Rung;
  tallies: FullTally[];
  ratios: number[];
}

const known = bySpan<Extrapolation | null>();

/** Null if a span of k leaves too few clusters. */
export function extrapolate(ladder: Ladder, k: number): Extrapolation | null {
  return known(ladder, k, () => extrapolated(ladder, k));
}

function extrapolated(ladder: Ladder, k: number): Extrapolation | null {
  const levels = rungsFor(ladder, k)
    .slice(0, MOST_LEVELS)
    .map((rung): Level => {
      const tallies = talliesWithoutEachPart(rung, k, ladder.n);
      return { rung, tallies, ratios: tallies.map(rateRatio) };
    })
    .filter(({ ratios }) => ratios.every(Number.isFinite))
    .reverse();
  const lowest = levels.at(-1);
  if (!lowest) return null;
  const [{ upcrossings, starts, calmOpenings }] = lowest.tallies;
  if (upcrossings < FEWEST_UPCROSSINGS || starts < FEWEST_STARTS) return null;

  // Chance meetings add a variance to the ratio that is about the same at every level.
  const chanceVariance = (lowest.ratios[0] ** 2 * (k - 2)) / calmOpenings;
  const tops = levels.map(({ rung }) => rung.s);
  const variances = tops.map((s) => SIZE_VARIANCE * s + chanceVariance * s * s);
  const linesOf = (ratio: (level: Level, i: number) => number, power: number): Line[] =>
    Array.from({ length: JACKKNIFE_PARTS + 1 }, (_, i) =>
      fitLine(
        tops,
        levels.map((level) => ratio(level, i)),
        variances,
        power,
      ),
    );
  const straight = linesOf(({ ratios }, i) => ratios[i], 1);
  const slow = linesOf(({ ratios }, i) => ratios[i], 1 / 2);
  const theta = linesOf(({ tallies }, i) => exceedanceRatio(tallies[i]), 1);
  const flats = straight.map(({ flat }) => flat);
  const floor = (ERROR_FLOOR * flats[0]) / upcrossings;
  return {
    flat: measured(flats, floor),
    drift: measured(
      straight.map(({ drift }) => drift),
      floor,
    ),
    slowDrift: measured(
      slow.map(({ drift }) => drift),
      floor,
    ),
    slowLimit: measured(
      slow.map(({ flat, drift }) => flat + drift),
      floor,
    ),
    thetaDrift: measured(
      theta.map(({ flat, drift }) => drift / flat),
      floor,
    ),
    levels: levels.map(({ rung, ratios }) => ({ s: rung.s, ratio: ratios[0] })),
    clusters: starts,
    rate: lowest.rung.upcrossings / ladder.n,
    flats,
  };
}

/** How far the mean falls from one span to a longer one. Most of their noise is shared, and cancels. */
export function fallBetween(shorter: Extrapolation, longer: Extrapolation): Measured {
  const falls = shorter.flats.map((flat, i) => flat - longer.flats[i]);
  return measured(falls, (ERROR_FLOOR * shorter.flat.value ** 2) / shorter.clusters);
}

/** In standard errors, how clearly clusters lose upcrossings or exceedances as the level rises. */
export function fadingEvidence({ slowDrift, thetaDrift }: Extrapolation): number {
  return Math.max(0, clarity(slowDrift), clarity(thetaDrift));
}

/** A value in standard errors. */
export function clarity({ value, error }: Measured): number {
  return value / error;
}

function measured([value, ...withoutEachPart]: number[], floor: number): Measured {
  return { value, error: Math.hypot(jackknifeSpread(withoutEachPart), floor) };
}

interface Line {
  flat: number;
  drift: number;
}

/**
 * A line through the ratios against a power of s, by least squares on the increments of s·ratio, which are nearly
 * independent. `variances` are those of s·ratio.
 */
export function fitLine(tops: number[], ratios: number[], variances: number[], power: number): Line {
  let [sum, sumX, sumY, sumXX, sumXY] = [0, 0, 0, 0, 0];
  for (let i = 0, s = 0, scaled = 0, variance = 0; i < tops.length; i++) {
    const step = tops[i] - s;
    const weight = step ** 2 / (variances[i] - variance);
    const x = (tops[i] ** (1 + power) - s ** (1 + power)) / step;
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
