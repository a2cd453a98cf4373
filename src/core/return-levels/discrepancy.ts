import { randomStream } from "../simulation/random";
import { Likelihood } from "./likelihood";
import { gpd } from "./models/gpd";
import type { ProfiledFit } from "./profiled-fit";
import { bend } from "./shape";

/** The numbers of samples and of quantiles are those of Murphy, Tawn and Varty. */
const SAMPLES = 100;
const QUANTILES = 500;
const SEED = 1;
/** This error in t moves a quantile far less than the next sample does. */
const TOLERANCE = 1e-3;

const SHARES = Float64Array.from({ length: QUANTILES }, (_, i) => (i + 1) / (QUANTILES + 1));
const REDUCED = SHARES.map((share) => -Math.log1p(-share));

/**
 * The expected quantile discrepancy of each `gpd` fit: how far the model's quantiles lie from the data's, as a mean
 * over samples drawn from its peaks with replacement and fitted afresh.
 */
export function expectedDiscrepancies(fits: readonly ProfiledFit[], samples = SAMPLES): number[] {
  const random = randomStream(SEED);
  const longest = Math.max(0, ...fits.map(({ values }) => values.length));
  const [draws, sampleRoom, scaledRoom] = [0, 1, 2].map(() => new Float64Array(longest));
  const counts = new Int32Array(longest);
  const totals = fits.map(() => 0);
  for (let round = 0; round < samples; round++) {
    for (let i = 0; i < longest; i++) draws[i] = random();
    fits.forEach((fit, index) => {
      const sample = sampleRoom.subarray(0, fit.values.length);
      resample(fit.values, draws, counts, sample);
      totals[index] += discrepancy(fit, sample, scaledRoom.subarray(0, sample.length));
    });
  }
  return totals.map((total) => total / samples);
}

/** Fills `sample` in ascending order without a sort, by counting how often each value is drawn. */
function resample(values: Float64Array, draws: Float64Array, counts: Int32Array, sample: Float64Array): void {
  const m = values.length;
  counts.fill(0, 0, m);
  for (let i = 0; i < m; i++) counts[(draws[i] * m) | 0]++;
  for (let i = 0, filled = 0; i < m; i++) {
    for (let count = counts[i]; count > 0; count--) sample[filled++] = values[i];
  }
}

function discrepancy(
  { parameters: { location: u }, profile: { top } }: ProfiledFit,
  sample: Float64Array,
  room: Float64Array,
): number {
  const likelihood = new Likelihood(gpd, sample, u, null, room);
  const { scale, shape } = likelihood.estimatedAt(likelihood.climbFrom(top.x, TOLERANCE).x);
  let total = 0;
  for (let i = 0; i < QUANTILES; i++) {
    const place = (sample.length - 1) * SHARES[i];
    const below = place | 0;
    const quantile = sample[below] + (place - below) * (sample[below + 1] - sample[below]);
    total += Math.abs(scale * bend(REDUCED[i], shape) - (quantile - u));
  }
  return total / QUANTILES;
}
