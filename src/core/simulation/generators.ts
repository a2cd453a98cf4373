import { normal, student, unitFrechet, type Random } from "./random";

/** Fills an array with a stationary sample. */
export type Generator = (sample: Float64Array, random: Random) => void;

/** Steps discarded where no stationary start is known. GARCH's memory, 0.95ᵗ, falls below 10⁻²² in it. */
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

/** ΣφⱼXₜ₋ⱼ plus a shock. `memory` is the number of steps for which a shock is felt. */
export function autoregressive(
  coefficients: readonly number[],
  memory: number,
  draw: (random: Random) => number,
): Generator {
  const start = Math.max(BURN_IN, memory);
  return (sample, random) => {
    const x = new Float64Array(start + sample.length);
    for (let t = 0; t < x.length; t++) x[t] = carriedOver(coefficients, x, t) + draw(random);
    sample.set(x.subarray(start));
  };
}

const LONGEST_MEMORY = 100_000;
const FADED = 1e-9;

/** What one shock adds at each lag, until it has faded; null if it does not. */
export function responseToShock(coefficients: readonly number[]): number[] | null {
  const response = [1];
  for (let t = 1, lastFelt = 0; t - lastFelt <= coefficients.length; t++) {
    if (t > LONGEST_MEMORY) return null;
    response.push(carriedOver(coefficients, response, t));
    if (!(Math.abs(response[t]) < FADED)) lastFelt = t;
  }
  return response;
}

function carriedOver(coefficients: readonly number[], x: ArrayLike<number>, t: number): number {
  let sum = 0;
  for (let j = 0; j < coefficients.length && j < t; j++) sum += coefficients[j] * x[t - 1 - j];
  return sum;
}

export function gaussianAr1(phi: number): Generator {
  return (sample, random) => {
    let x = normal(random) / Math.sqrt(1 - phi * phi);
    for (let t = 0; t < sample.length; t++) sample[t] = x = phi * x + normal(random);
  };
}

/** The length of a vector whose two parts are independent Gaussian AR(1). */
export function windSpeed(phi: number): Generator {
  const part = gaussianAr1(phi);
  return (sample, random) => {
    const north = new Float64Array(sample.length);
    part(sample, random);
    part(north, random);
    for (let t = 0; t < sample.length; t++) sample[t] = Math.sqrt(sample[t] ** 2 + north[t] ** 2);
  };
}

/**
 * Unit Fréchet values whose neighbours have the logistic law. Given x, the next value y has w = (1 + (x/y)^(1/a))^a
 * with P(w > v) = exp((1 − v)/x)·v^(1 − 1/a), so w is the smaller of two draws.
 */
export function logisticChain(a: number): Generator {
  return (sample, random) => {
    let x = unitFrechet(random);
    for (let t = 0; t < sample.length; t++) {
      const logW = Math.min(Math.log1p(-x * Math.log(random())), (-a * Math.log(random())) / (1 - a));
      sample[t] = x *= Math.exp(-logW) * (-Math.expm1(-logW / a)) ** -a;
    }
  };
}

export function arch(lambda: number): Generator {
  return (sample, random) => {
    let x = 0;
    for (let t = -BURN_IN; t < sample.length; t++) {
      x = Math.sqrt(1 + lambda * x * x) * normal(random);
      if (t >= 0) sample[t] = x;
    }
  };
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
