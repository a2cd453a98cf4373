// Both likelihoods are searched one slice at a time. The values are first moved and scaled to y in [0, 1], so that
// their units cannot matter. A slice fixes a curvature τ > −1 and straightens them to v = ln(1 + τy)/τ. Then
// L = slope·v − offset has a standard law, exponential (with no offset) or Gumbel, and the shape is ξ = τ/slope.
// Within a slice the likelihood is concave, so the only search that can meet several peaks is the one over τ.
// The prior keeps it so: its penalty bends the other way by at most 0.04/slope², against the values' m/slope².
import { edgeFrom } from "../solve/root";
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
  const score = (slope: number): number => (m + priorScore(prior, curvature / slope)) / slope - total;
  return { curvature, leastSlope, at, best: at(bestSlope(score, Math.max(leastSlope, (m - 1) / total))) };
}

export function gumbelSlice(y: Float64Array, t: number, prior: ShapePrior | null): Slice {
  const m = y.length;
  const curvature = Math.expm1(t);
  const v = y.map((value) => straighten(value, curvature));
  const total = v.reduce((sum, value) => sum + value, 0);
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
  const score = (slope: number): number => {
    let [weights, weighted] = [0, 0];
    for (let i = 0; i < m; i++) {
      const weight = Math.exp(-slope * v[i]);
      weights += weight;
      weighted += weight * v[i];
    }
    return (m + priorScore(prior, curvature / slope)) / slope + (m * weighted) / weights - total;
  };
  return { curvature, leastSlope, at, best: at(bestSlope(score, Math.max(leastSlope, (m - 1) / total))) };
}

/** What the prior adds to the score, times the slope. It is never as low as −1. */
function priorScore(prior: ShapePrior | null, shape: number): number {
  return shape * pullOf(prior, shape);
}

/** The score falls as the slope rises, and is still positive at (m − 1)/Σv. */
function bestSlope(score: (slope: number) => number, start: number): number {
  const rising = score(start);
  return rising > 0 ? (edgeFrom(score, start, start, STEEPEST_SLOPE, 1e-9 * start, rising) ?? STEEPEST_SLOPE) : start;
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
