import { samplePositions, valuesAt } from "../adjust/sample";
import { levelsAt } from "../level";

/** A sample of a series, with a weight for how extreme each value is. */
export interface Extremes {
  positions: Int32Array;
  /** Less their mean, so that they add up to 0. */
  weights: Float64Array;
  /** Their sum before that. */
  total: number;
}

/** This many show any pattern that is strong enough to matter. */
export const MOST_SAMPLED = 2 ** 14;
/** A value weighs 1 for each of these top shares that it is in. The lowest gives power, and the highest is what matters. */
const TOP_SHARES = [0.15, 0.075, 0.03];

/** The cycles and the trend of a series ask for the same. */
const known = new WeakMap<Float64Array, Extremes>();

export function extremesIn(values: Float64Array): Extremes {
  if (!known.has(values)) known.set(values, weighed(values));
  return known.get(values)!;
}

function weighed(values: Float64Array): Extremes {
  const positions = samplePositions(values.length, MOST_SAMPLED);
  const weights = valuesAt(values, positions);
  const [low, middle, high] = levelsAt(
    weights,
    TOP_SHARES.map((share) => Math.floor(share * weights.length)),
  );
  let total = 0;
  for (let i = 0; i < weights.length; i++) {
    total += weights[i] = +(weights[i] > low) + +(weights[i] > middle) + +(weights[i] > high);
  }
  for (let i = 0; i < weights.length; i++) weights[i] -= total / weights.length;
  return { positions, weights, total };
}
