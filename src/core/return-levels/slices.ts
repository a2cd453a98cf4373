// Both likelihoods are searched one slice at a time. The values are first moved and scaled to y in [0, 1], so that
// their units cannot matter. A slice fixes a curvature τ > −1 and straightens them to v = ln(1 + τy)/τ. Then
// L = slope·v − offset has a standard law, exponential (with no offset) or Gumbel, and the shape is ξ = τ/slope.
// Within a slice the likelihood is concave, so the only search that can meet several peaks is the one over τ.
// The prior keeps it so: its penalty bends the other way by at most 0.04/slope², against the values' m/slope².
import { GREATEST_SHAPE, LEAST_SHAPE, straighten } from "./shape";
import { penaltyOf, pullOf, type ShapePrior } from "./penalty";

export interface Line {
  slope: number;
  offset: number;
  /** Less the penalty of the prior, if there is one. */
  logLikelihood: number;
}

export interface Slice {
  curvature: number;
  /** The slope at which the shape meets one of its limits. */
  leastSlope: number;
  best: Line;
  /** The line of this slope with the best offset. */
  at: (slope: number) => Line;
}

/** The slice at t = ln(1 + τ), which may be any number, and is about ξ·ln m at the best fit. */
export type Slicer = (y: Float64Array, t: number, prior: ShapePrior | null) => Slice;

/** Far beyond any slope that fits, and small enough to multiply. */
export const STEEPEST_SLOPE = 1e150;

function leastSlopeAt(curvature: number): number {
  return Math.max(curvature / LEAST_SHAPE, curvature / GREATEST_SHAPE);
}

export function exponentialSlice(y: Float64Array, t: number, prior: ShapePrior | null): Slice {
  const m = y.length;
  const curvature = Math.expm1(t);
  const total = straightenedTotal(y, curvature);
  const leastSlope = leastSlopeAt(curvature);
  const at = (slope: number): Line => ({
    slope,
    offset: 0,
    logLikelihood: m * Math.log(slope) - (slope + curvature) * total - penaltyOf(prior, curvature / slope),
  });
  if (!prior) return { curvature, leastSlope, at, best: at(Math.max(leastSlope, m / total)) };
  const step = (slope: number): number => newtonStep(slope, m, curvature, prior, -total, 0);
  return { curvature, leastSlope, at, best: at(bestSlope(step, m / total, leastSlope)) };
}

export function gumbelSlice(y: Float64Array, t: number, prior: ShapePrior | null): Slice {
  const m = y.length;
  const curvature = Math.expm1(t);
  const v = new Float64Array(m);
  let total = 0;
  let squares = 0;
  for (let i = 0; i < m; i++) {
    total += v[i] = straighten(y[i], curvature);
    squares += v[i] * v[i];
  }
  const leastSlope = leastSlopeAt(curvature);
  const at = (slope: number): Line => {
    let weights = 0;
    for (let i = 0; i < m; i++) weights += Math.exp(-slope * v[i]);
    const offset = Math.log(m / weights);
    return {
      slope,
      offset,
      logLikelihood:
        m * (Math.log(slope) + offset - 1) - (slope + curvature) * total - penaltyOf(prior, curvature / slope),
    };
  };
  const step = (slope: number): number => {
    let weights = 0;
    let first = 0;
    let second = 0;
    for (let i = 0; i < m; i++) {
      const weight = Math.exp(-slope * v[i]);
      weights += weight;
      first += weight * v[i];
      second += weight * v[i] * v[i];
    }
    const mean = first / weights;
    return newtonStep(slope, m, curvature, prior, m * mean - total, m * (second / weights - mean * mean));
  };
  const byMoments = Math.PI / Math.sqrt(6 * (squares / m - (total / m) ** 2));
  return { curvature, leastSlope, at, best: at(bestSlope(step, byMoments, leastSlope)) };
}

/** Towards the top of m·ln(slope), less the penalty, plus a term that has this `rise` and bends down by `sag`. */
function newtonStep(
  slope: number,
  m: number,
  curvature: number,
  prior: ShapePrior | null,
  rise: number,
  sag: number,
): number {
  const shape = curvature / slope;
  const pull = shape * pullOf(prior, shape);
  const stiffness = prior ? (shape / prior.spread) ** 2 : 0;
  return ((m + pull) / slope + rise) / ((m + 2 * pull + stiffness) / slope ** 2 + sag);
}

/** The error after a step of this relative size is about its square. */
const LAST_STEP = 1e-5;

/** Newton's method. Each step also tells on which side the top lies, so one that overshoots gives way to halving. */
function bestSlope(stepAt: (slope: number) => number, guess: number, leastSlope: number): number {
  let [low, high] = [0, STEEPEST_SLOPE];
  for (let slope = Math.min(STEEPEST_SLOPE, Math.max(leastSlope, guess)); ;) {
    const step = stepAt(slope);
    if (step > 0) low = slope;
    else high = slope;
    const aim = slope + step;
    if (Math.abs(step) <= LAST_STEP * slope) return Math.max(leastSlope, aim);
    const next = Math.max(leastSlope, aim > low && aim < high ? aim : (low + high) / 2);
    if (!(next > low && next < high)) return slope;
    slope = next;
  }
}

/** Between these sizes of τ, a product of four factors 1 + τy neither loses the digits of τy nor overflows. */
const LEAST_MULTIPLIED = 1e-3;
const GREATEST_MULTIPLIED = 1e50;

/** Σ ln(1 + τy)/τ. Choosing a threshold spends its time here, and one logarithm of a product is far cheaper than many. */
function straightenedTotal(y: Float64Array, curvature: number): number {
  let logarithm = 0;
  let i = 0;
  if (Math.abs(curvature) > LEAST_MULTIPLIED && curvature < GREATEST_MULTIPLIED) {
    let product = 1;
    for (; i + 3 < y.length; i += 4) {
      product *=
        (1 + curvature * y[i]) * (1 + curvature * y[i + 1]) * (1 + curvature * y[i + 2]) * (1 + curvature * y[i + 3]);
      if (product > 1e100 || product < 1e-100) {
        logarithm += Math.log(product);
        product = 1;
      }
    }
    logarithm = (logarithm + Math.log(product)) / curvature;
  }
  for (; i < y.length; i++) logarithm += straighten(y[i], curvature);
  return logarithm;
}
