// Written here because the libraries that were tried fall short. minimize-golden-section-1d has golden sections alone,
// which take over twice the evaluations. fmin has no bounds, and its simplex method assigns to an undeclared variable.

export interface Maximum {
  x: number;
  value: number;
}

const GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

/**
 * Brent's search for the maximum of a function with one peak between `low` and `high`, to within `tolerance` in x.
 * f may be −∞ in places, as long as it is finite at `start`. The ends themselves are not tried.
 */
export function maximumBetween(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance: number,
  start?: Maximum,
): Maximum {
  // x is the best point so far, w the second best, and v the one that w replaced.
  let x = start?.x ?? low + GOLDEN_SHARE * (high - low);
  let fx = start?.value ?? f(x);
  let [w, fw, v, fv] = [x, fx, x, fx];
  let [step, earlierStep] = [0, 0];
  for (;;) {
    const least = tolerance / 2 + 2 * Number.EPSILON * Math.abs(x);
    if (!(Math.max(x - low, high - x) > 2 * least)) return { x, value: fx };
    const widerSide = high - x > x - low ? high - x : low - x;
    const r = (x - w) * (fx - fv);
    const q = (x - v) * (fx - fw);
    const toVertex = ((x - w) * r - (x - v) * q) / (2 * (q - r));
    // A parabola is trusted only while its steps stay inside and keep halving. NaN, from −∞, fails these tests.
    if (Math.abs(toVertex) < Math.abs(earlierStep) / 2 && x + toVertex > low && x + toVertex < high) {
      earlierStep = step;
      const nearEnd = Math.min(x + toVertex - low, high - x - toVertex) < 2 * least;
      step = nearEnd ? Math.sign(widerSide) * least : toVertex;
    } else {
      earlierStep = widerSide;
      step = GOLDEN_SHARE * widerSide;
    }
    const next = x + (Math.abs(step) >= least ? step : step < 0 ? -least : least);
    const value = f(next);
    if (value > fx) {
      if (next < x) high = x;
      else low = x;
      [v, fv, w, fw, x, fx] = [w, fw, x, fx, next, value];
    } else {
      if (next < x) low = next;
      else high = next;
      if (value >= fw || w === x) [v, fv, w, fw] = [w, fw, next, value];
      else if (value >= fv || v === x || v === w) [v, fv] = [next, value];
    }
  }
}

/** Scans an ascending grid, then refines around its best point. A maximum at an end of the grid is returned exactly. */
export function maximumOverGrid(f: (x: number) => number, grid: readonly number[], tolerance: number): Maximum {
  const values = grid.map((x) => f(x));
  const best = values.reduce((found, value, i) => (value > values[found] ? i : found), 0);
  const start = { x: grid[best], value: values[best] };
  if (start.value === -Infinity) return start;
  return maximumBetween(f, grid[best - 1] ?? start.x, grid[best + 1] ?? start.x, tolerance, start);
}

/**
 * The greatest value of a smooth function that is known only at 0, 1, …, `last`, which is at least 4. It is read off
 * the quartic through the five points around the best.
 */
export function maximumOfSamples(f: (index: number) => number, last: number): number {
  const values = Array.from({ length: last + 1 }, (_, i) => f(i));
  const top = Math.max(...values);
  const best = values.indexOf(top);
  const first = Math.min(last - 4, Math.max(0, best - 2));
  const near = values.slice(first, first + 5);
  if (!near.every(Number.isFinite)) return top;
  const quartic = (x: number): number =>
    near.reduce(
      (sum, value, i) =>
        sum + near.reduce((term, _, j) => (j === i ? term : (term * (x - first - j)) / (i - j)), value),
      0,
    );
  return maximumBetween(quartic, Math.max(0, best - 1), Math.min(last, best + 1), 1e-4, { x: best, value: top }).value;
}
