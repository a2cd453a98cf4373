import { rootBetween } from "../solve/root";

/**
 * The true indices of Markov chains whose high values move as a product of independent factors, Yₜ = AₜYₜ₋₁, scaled so
 * that the tail index and E A are 1. Spitzer's identity gives ln θ = −Σ E min(1, A₁⋯Aₜ)/t, and each term is a Mellin
 * integral of E Aᶻ along Re z = 1/2. So the sum is one integral, and no simulation is needed.
 */

export interface Indices {
  eta: number;
  theta: number;
}

type Complex = [re: number, im: number];

/** P(A ≤ x) = (1 + x^(−1/a))^(a−1), so E Aᶻ = Γ(1 − az)Γ(1 − a + az)/Γ(1 − a). */
export function logisticIndices(a: number): Indices {
  const moment = (t: number): number => Math.exp(2 * logGamma(1 - a / 2, a * t)[0] - logGamma(1 - a, 0)[0]);
  const theta = Math.exp(mellinIntegral((t) => Math.log1p(-moment(t))));
  return indicesOf(theta, mellinIntegral(moment));
}

/** The size is multiplied by √λ·|Z| at each step, and a fair coin gives the sign. */
export function archIndices(lambda: number): Indices {
  const alpha = archTailIndex(lambda);
  const moment = (t: number): Complex => {
    const [size, angle] = archLogMoment(lambda, alpha / 2, alpha * t);
    return [Math.exp(size) * Math.cos(angle), Math.exp(size) * Math.sin(angle)];
  };
  // From one positive value to the next is a geometric number of factors, which turns 1 − m into (1 − m)/(1 − m/2).
  const logTheta = mellinIntegral((t) => {
    const [re, im] = moment(t);
    return Math.log(Math.hypot(1 - re, im) / Math.hypot(1 - re / 2, im / 2));
  });
  return indicesOf(Math.exp(logTheta), mellinIntegral((t) => moment(t)[0]) / 2);
}

/** `staying` is the chance that an exceedance is followed by another, which is no new upcrossing. */
function indicesOf(theta: number, staying: number): Indices {
  return { theta, eta: Math.min(1, theta / (1 - staying)) };
}

/** ln E(√λ·|Z|)ᶻ */
function archLogMoment(lambda: number, re: number, im: number): Complex {
  const [size, angle] = logGamma((re + 1) / 2, im / 2);
  const scale = Math.log(2 * lambda) / 2;
  return [size + re * scale - Math.log(Math.PI) / 2, angle + im * scale];
}

/** The α > 0 at which that moment is 1. For λ ≤ 3 it lies between 0.1 and 3/λ. */
function archTailIndex(lambda: number): number {
  return rootBetween((alpha) => archLogMoment(lambda, alpha, 0)[0], 0.1, 3 / lambda, 1e-12);
}

/** ∫ f(t)/(2π(1/4 + t²)) dt for an even f. With t = sinh(v)/2 the weight is 1/cosh v, which is gone by v = 30. */
function mellinIntegral(f: (t: number) => number): number {
  const step = 0.05;
  let sum = 0;
  for (let v = step / 2; v < 30; v += step) sum += f(Math.sinh(v) / 2) / Math.cosh(v);
  return (2 * step * sum) / Math.PI;
}

/** ln Γ(x + iy) for x ≥ 0, by Stirling's series once the recurrence has moved x past 20. The error is below 10⁻¹². */
function logGamma(x: number, y: number): Complex {
  if (x < 20) {
    const [re, im] = logGamma(x + 1, y);
    return [re - Math.log(Math.hypot(x, y)), im - Math.atan2(y, x)];
  }
  const [size, angle] = [Math.hypot(x, y), Math.atan2(y, x)];
  let re = (x - 0.5) * Math.log(size) - y * angle - x + Math.log(2 * Math.PI) / 2;
  let im = (x - 0.5) * angle + y * Math.log(size) - y;
  [1 / 12, -1 / 360, 1 / 1260].forEach((coefficient, term) => {
    const power = -1 - 2 * term;
    re += coefficient * size ** power * Math.cos(power * angle);
    im += coefficient * size ** power * Math.sin(power * angle);
  });
  return [re, im];
}
