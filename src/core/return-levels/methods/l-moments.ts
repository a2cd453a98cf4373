import { matchedFit } from "../matched-fit";
import type { Moments } from "../models/model";
import type { Method } from "./method";

/** l₁, l₂ and t₃, unbiased. Where the location is known, l₁ above it is the spread, and l₂ over that tells the shape. */
function lMomentsOf(ascending: Float64Array, u: number | null): Moments {
  const m = ascending.length;
  const origin = u ?? ascending[m >> 1];
  let b0 = 0;
  let b1 = 0;
  let b2 = 0;
  for (let i = 0; i < m; i++) {
    const value = ascending[i] - origin;
    b0 += value;
    b1 += value * i;
    b2 += value * i * (i - 1);
  }
  [b0, b1, b2] = [b0 / m, b1 / (m * (m - 1)), b2 / (m * (m - 1) * (m - 2))];
  const [l2, l3] = [2 * b1 - b0, 6 * b2 - 6 * b1 + b0];
  return u === null ? { centre: origin + b0, spread: l2, skew: l3 / l2 } : { centre: u, spread: b0, skew: l2 / b0 };
}

export const lMoments: Method = {
  label: "L-moments",
  words: "L-moments",
  suits: ({ fromLMoments }) => fromLMoments !== undefined,
  fit: (model, sample) => matchedFit(model, sample, lMomentsOf, model.fromLMoments!),
};
