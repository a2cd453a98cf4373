// The root finder of the fmin library only bisects, which takes about three times the evaluations.

/**
 * Where f changes sign between a and b, to within `tolerance`, by Chandrupatla's method: inverse quadratic
 * interpolation where the last three points allow it, and bisection elsewhere. f may be infinite in places.
 */
export function rootBetween(
  f: (x: number) => number,
  a: number,
  b: number,
  tolerance: number,
  fa = f(a),
  fb = f(b),
): number {
  if (!(Math.sign(fa) * Math.sign(fb) <= 0)) throw new RangeError(`No change of sign between ${a} and ${b}`);
  // a is the newest point, b lies across the root from it, and c is the point that was dropped.
  let share = 0.5;
  while (fa !== 0 && fb !== 0) {
    const leastShare = (tolerance / 2 + 2 * Number.EPSILON * Math.abs(a)) / Math.abs(b - a);
    if (leastShare >= 0.5) break;
    const x = a + Math.min(1 - leastShare, Math.max(leastShare, share)) * (b - a);
    const fx = f(x);
    const sameSide = Math.sign(fx) === Math.sign(fa);
    const [c, fc] = sameSide ? [a, fa] : [b, fb];
    if (!sameSide) [b, fb] = [a, fa];
    [a, fa] = [x, fx];
    const along = (a - b) / (c - b);
    const up = (fa - fb) / (fc - fb);
    share =
      up * up < along && (1 - up) ** 2 < 1 - along
        ? ((fa / (fb - fa)) * fc) / (fb - fc) + (((((c - a) / (b - a)) * fa) / (fc - fa)) * fb) / (fc - fb)
        : 0.5;
  }
  return Math.abs(fa) < Math.abs(fb) ? a : b;
}

/**
 * Walks from `inside`, where f ≥ 0, in steps that double, and returns where f turns negative.
 * Null when it has not by `limit`, which is finite and lies in the direction of `step`.
 */
export function edgeFrom(
  f: (x: number) => number,
  inside: number,
  step: number,
  limit: number,
  tolerance: number,
  atInside = f(inside),
): number | null {
  for (; inside !== limit; step *= 2) {
    const x = Math.abs(step) < Math.abs(limit - inside) ? inside + step : limit;
    const value = f(x);
    if (value < 0) return rootBetween(f, inside, x, tolerance, atInside, value);
    [inside, atInside] = [x, value];
  }
  return null;
}
