import { student, unitFrechet, type Random } from "./random";

/** Fills an array with a stationary sample. */
export type Generator = (sample: Float64Array, random: Random) => void;

/** Steps discarded where no stationary start is known. The slower memory, GARCH's 0.95ᵗ, falls below 10⁻²² in it. */
const BURN_IN = 1000;

export function independent(sample: Float64Array, random: Random): void {
  for (let t = 0; t < sample.length; t++) sample[t] = random();
}

/** maxⱼ wⱼYₜ₋ⱼ for independent Y. */
export function movingMaxima(weights: readonly number[], draw: (random: Random) => number): Generator {
  const memory = weights.length - 1;
  return (sample, random) => {
    const shocks = new Float64Array(sample.length + memory);
    for (let t = 0; t < shocks.length; t++) shocks[t] = draw(random);
    sample.fill(0);
    weights.forEach((weight, lag) => {
      if (weight === 0) return;
      for (let t = 0; t < sample.length; t++) sample[t] = Math.max(sample[t], weight * shocks[t + memory - lag]);
    });
  };
}

export function negativeUniformAr1(beta: number): Generator {
  return (sample, random) => {
    let x = random();
    for (let t = 0; t < sample.length; t++) sample[t] = x = (Math.floor(random() * beta) + 1 - x) / beta;
  };
}

export function maxAutoregressive(alpha: number): Generator {
  return (sample, random) => {
    let x = (alpha / (1 - alpha)) * unitFrechet(random);
    for (let t = 0; t < sample.length; t++) sample[t] = x = alpha * Math.max(x, unitFrechet(random));
  };
}

export function laggedArmax(a: number, lag: number): Generator {
  return (sample, random) => {
    for (let t = 0; t < sample.length; t++) {
      const shock = unitFrechet(random);
      sample[t] = t < lag ? shock : Math.max(a * sample[t - lag], (1 - a) * shock);
    }
  };
}

export function paretoAr2(sample: Float64Array, random: Random): void {
  let previous = 0;
  let x = 0;
  for (let t = -BURN_IN; t < sample.length; t++) {
    const next = 0.93 * x - 0.86 * previous + 1 / Math.sqrt(1 - random());
    previous = x;
    x = next;
    if (t >= 0) sample[t] = x;
  }
}

/** GARCH(1,1) with t₇ innovations of variance 1. The constant sets only the scale, and makes the variance 1. */
export function garch(sample: Float64Array, random: Random): void {
  const [alpha, beta, degrees] = [0.08, 0.87, 7];
  const toUnitVariance = Math.sqrt((degrees - 2) / degrees);
  let variance = 1;
  for (let t = -BURN_IN; t < sample.length; t++) {
    const x = Math.sqrt(variance) * toUnitVariance * student(random, degrees);
    variance = 1 - alpha - beta + alpha * x * x + beta * variance;
    if (t >= 0) sample[t] = x;
  }
}
