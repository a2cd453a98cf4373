import { matchedFit } from "../matched-fit";
import type { Moments } from "../models/model";
import type { Method } from "./method";

/** The mean, the standard deviation and the skew, as Bulletin 17B defines them. */
export function momentsOf(values: Float64Array): Moments {
  const m = values.length;
  let total = 0;
  for (let i = 0; i < m; i++) total += values[i];
  const centre = total / m;
  let squares = 0;
  let cubes = 0;
  for (let i = 0; i < m; i++) {
    const distance = values[i] - centre;
    squares += distance * distance;
    cubes += distance * distance * distance;
  }
  const spread = Math.sqrt(squares / (m - 1));
  return { centre, spread, skew: (m * cubes) / ((m - 1) * (m - 2) * spread ** 3) };
}

export const moments: Method = {
  label: "Moments",
  words: "the moments of their logarithms",
  suits: ({ fromMoments }) => fromMoments !== undefined,
  fit: (model, sample) => matchedFit(model, sample, momentsOf, model.fromMoments!),
};
