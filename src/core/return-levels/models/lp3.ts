import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";
import gammainc from "@stdlib/math-base-special-gammainc";
import gammaincinv from "@stdlib/math-base-special-gammaincinv";
import { rootBetween } from "../../solve/root";
import type { Law } from "../fit";
import type { Model } from "./model";

/**
 * The library's gamma functions are wrong beyond 1,000, by up to 0.06 of a standard deviation, and a skew under 0.07
 * takes them there. Below this one, Cornish and Fisher's series is right to 10⁻⁶.
 */
const NEARLY_NORMAL = 0.1;
/** No chance beyond this normal score can be told from 0. */
const GREATEST_SCORE = 38;
/** Beyond this skew nearly all of the law lies at its end, and its samples are ties. */
const GREATEST_SKEW = 6;

function fromNormal(z: number, skew: number): number {
  const square = z * z;
  const terms = [
    z,
    (square - 1) / 6,
    (z * (square - 7)) / 144,
    (16 - square * (7 + 3 * square)) / 6480,
    (z * (square * (9 * square + 256) - 433)) / 622_080,
  ];
  return terms.reduceRight((total, term) => term + skew * total);
}

/** The frequency factor K of Pearson's type III. */
function factor(reduced: number, skew: number): number {
  // Each tail is found from its own chance, which keeps its digits.
  const isHigh = reduced > 0;
  const chance = isHigh ? -Math.expm1(-Math.exp(-reduced)) : Math.exp(-Math.exp(-reduced));
  if (Math.abs(skew) < NEARLY_NORMAL)
    return fromNormal((isHigh ? Math.SQRT2 : -Math.SQRT2) * erfcinv(2 * chance), skew);
  const order = 4 / skew ** 2;
  return (skew / 2) * (gammaincinv(chance, order, isHigh === skew > 0) - order);
}

function chanceAbove(k: number, skew: number): number {
  if (Math.abs(skew) < NEARLY_NORMAL) {
    const over = (z: number): number => fromNormal(z, skew) - k;
    if (over(-GREATEST_SCORE) > 0 || over(GREATEST_SCORE) < 0) return +(k < 0);
    return erfc(rootBetween(over, -GREATEST_SCORE, GREATEST_SCORE, 1e-12) / Math.SQRT2) / 2;
  }
  const order = 4 / skew ** 2;
  const x = order + (2 * k) / skew;
  return x <= 0 ? +(skew > 0) : x === Infinity ? +(skew < 0) : gammainc(x, order, true, skew > 0);
}

/** Straight lines between these steps are off by under 1% of K or of a standard deviation, far less than a bootstrap is. */
const SKEW_STEP = 0.25;
const REDUCED_STEP = 0.125;
const LEAST_REDUCED = -3;
const COLUMNS = 192;
const table = new Float64Array(((2 * GREATEST_SKEW) / SKEW_STEP + 2) * COLUMNS).fill(NaN);

function tabled(row: number, column: number): number {
  const cell = row * COLUMNS + column;
  if (Number.isNaN(table[cell]))
    table[cell] = factor(LEAST_REDUCED + column * REDUCED_STEP, row * SKEW_STEP - GREATEST_SKEW);
  return table[cell];
}

function roughLevel(skew: number): Law["level"] {
  const row = Math.floor((skew + GREATEST_SKEW) / SKEW_STEP);
  const down = (skew + GREATEST_SKEW) / SKEW_STEP - row;
  return (reduced) => {
    const place = (reduced - LEAST_REDUCED) / REDUCED_STEP;
    if (!(place >= 0 && place < COLUMNS - 1)) return factor(reduced, skew);
    const column = place | 0;
    const left = (1 - down) * tabled(row, column) + down * tabled(row + 1, column);
    const right = (1 - down) * tabled(row, column + 1) + down * tabled(row + 1, column + 1);
    return left + (place - column) * (right - left);
  };
}

export const lp3: Model = {
  label: "Yearly extremes, log-Pearson III",
  law: "log-Pearson III",
  short: "LP3",
  takes: "yearly",
  isLogarithmic: true,
  shapes: [-GREATEST_SKEW, GREATEST_SKEW],
  standard: (skew) => ({
    level: (reduced) => factor(reduced, skew),
    reduced: (k) => -Math.log(-Math.log1p(-chanceAbove(k, skew))),
  }),
  roughLevel,
  fromMoments: ({ centre, spread, skew }) => ({ location: centre, scale: spread, shape: skew }),
};
