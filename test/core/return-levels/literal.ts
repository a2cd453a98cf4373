// The definitions, written as they stand and searched by brute force. Nothing here is shared with the product.
import { randomStream } from "../../../src/core/simulation/random";

const g = (w, shape) => (Math.abs(shape) < 1e-12 ? w : Math.log(1 + shape * w) / shape);
export const h = (reduced, shape) => (Math.abs(shape) < 1e-12 ? reduced : (Math.exp(shape * reduced) - 1) / shape);

export function logLikelihood(model, values, { location, scale, shape }) {
  if (!(scale > 0)) return -Infinity;
  let total = 0;
  for (const value of values) {
    const w = (value - location) / scale;
    if (1 + shape * w <= 0) return -Infinity;
    total -= Math.log(scale) + (1 + shape) * g(w, shape) + (model === "gev" ? Math.exp(-g(w, shape)) : 0);
  }
  return total;
}

/** The greatest value of f, from ever finer grids around the best point. */
export function greatest(f, low, high) {
  let best = { x: low, value: -Infinity };
  for (let [from, to, steps] = [low, high, 60]; to - from > 1e-7; steps = 6) {
    const step = (to - from) / steps;
    for (let i = 0; i <= steps; i++) {
      const value = f(from + i * step);
      if (value > best.value) best = { x: from + i * step, value };
    }
    [from, to] = [Math.max(low, best.x - step), Math.min(high, best.x + step)];
  }
  return best;
}

/** P(z, L): the greatest log-likelihood among the models whose level at L is z. The values have a scale near 1. */
export function profile(model, values, u, z, reduced) {
  const gpd = (shape) => logLikelihood(model, values, { location: u, scale: (z - u) / h(reduced, shape), shape });
  const gev = (shape) =>
    greatest(
      (logScale) => {
        const scale = Math.exp(logScale);
        return logLikelihood(model, values, { location: z - scale * h(reduced, shape), scale, shape });
      },
      -3,
      3,
    ).value;
  return greatest(model === "gpd" ? gpd : gev, -1, 2).value;
}

export function literalParetoFit(excesses) {
  const atShape = (shape) =>
    greatest((logScale) => logLikelihood("gpd", excesses, { location: 0, scale: Math.exp(logScale), shape }), -6, 6);
  const { x: shape, value } = greatest((candidate) => atShape(candidate).value, -1, 2);
  return { shape, scale: Math.exp(atShape(shape).x), logLikelihood: value };
}

export function literalPeaks(segments, u, quiet) {
  return segments.flatMap((segment) => {
    const episodes = [];
    let calm = Infinity;
    for (const value of segment) {
      if (value > u && calm >= quiet) episodes.push([]);
      if (value > u) episodes.at(-1).push(value);
      calm = value > u ? 0 : calm + 1;
    }
    return episodes.map((episode) => Math.max(...episode));
  });
}

/** Values of the model with location 0 and scale 1. */
export function drawn(model, m, shape, seed) {
  const random = randomStream(seed);
  const reduced = () => (model === "gpd" ? -Math.log(random()) : -Math.log(-Math.log(random())));
  return Float64Array.from({ length: m }, () => h(reduced(), shape));
}
