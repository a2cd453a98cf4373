import gamma from "@stdlib/math-base-special-gamma";
import { rootBetween } from "../../solve/root";
import { bend, GREATEST_SHAPE, STEEPEST_END, standardLaw, type Parameters } from "../shape";
import { gumbelSlice } from "../slices";
import type { Model, Moments } from "./model";

const EULER = 0.5772156649015329;
/** Nearer to 0, (Γ(1 − ξ) − 1)/ξ loses more digits than its limit is off by. */
const NEAR_ZERO = 1e-8;
/** At this shape t₃ is −1 to the last digit, and at 1 it is 1. */
const LEAST_SOLVED = -60;

/** Hosking (1990). */
export function withLMoments({ centre, spread }: Moments, shape: number): Parameters {
  const mean = Math.abs(shape) < NEAR_ZERO ? EULER : (gamma(1 - shape) - 1) / shape;
  const scale = spread / (bend(Math.LN2, shape) * gamma(1 - shape));
  return { location: centre - scale * mean, scale, shape };
}

const skewAt = (shape: number): number => (2 * bend(Math.log(3), shape)) / bend(Math.LN2, shape) - 3;

export const gev: Model = {
  label: "Yearly extremes",
  law: "generalised extreme-value",
  short: "GEV",
  takes: "yearly",
  shapes: [STEEPEST_END, GREATEST_SHAPE],
  standard: standardLaw,
  slicer: gumbelSlice,
  fromLMoments(moments) {
    const { skew } = moments;
    const shape = rootBetween((tried) => skewAt(tried) - skew, LEAST_SOLVED, 1, 1e-12, -1, 1);
    return withLMoments(moments, shape);
  },
};
