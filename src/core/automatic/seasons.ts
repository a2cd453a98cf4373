import { grouped, rounded } from "../wording";

const DAY = 86_400_000;
const CALENDAR_CYCLES = [
  { name: "a yearly cycle", period: 365.2425 * DAY },
  { name: "a daily cycle", period: DAY },
  { name: "a weekly cycle", period: 7 * DAY },
];
/** Weeks, days and years in the steps of common records; the scan is too coarse for them. */
const USUAL_PERIODS = [7, 12, 24, 48, 96, 144, 168, 288, 1440, 365.2425 / 7, 365.2425, 365.2425 * 24];
const FEWEST_CYCLES = 2;
const MOST_SCANNED_CYCLES = 128;
const SCAN_STEP = 0.5;
const SCAN_BINS = 512;
/** Shorter cycles are sought in ever shorter parts of the record, while those hold enough upcrossings. */
const ZOOM = 16;
const FEWEST_IN_PART = 100;
/** This many show any cycle that is strong enough to matter. */
const MOST_UPCROSSINGS = 2048;

const MOST_CHUNKS = 64;
/** The phases that a chunk covers are read from a sample. */
const SAMPLED_PER_CHUNK = 128;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
/** By chance, agreement passes x with a probability below e⁻ˣ. A period that was searched for needs more. */
const CALENDAR_AGREEMENT = 5.5;
const SEARCHED_AGREEMENT = 10;
/** At this mean resultant length, the busy season has about twice the upcrossings of the calm one. */
const LEAST_CONCENTRATION = 0.15;

const PHASES = 64;
const COSINES = Float64Array.from({ length: PHASES }, (_, i) => Math.cos((2 * Math.PI * i) / PHASES));
const SINES = Float64Array.from({ length: PHASES }, (_, i) => Math.sin((2 * Math.PI * i) / PHASES));

/** The cycle that the upcrossings follow, in words, or null. */
export function cycleOf(upcrossings: Int32Array, n: number, times: Float64Array | null): string | null {
  if (upcrossings.length === 0) return null;
  const sample = thinned(upcrossings);
  if (times !== null) {
    for (const { name, period } of CALENDAR_CYCLES) {
      const cycles = Math.abs(times[n - 1] - times[0]) / period;
      if (cycles >= FEWEST_CYCLES && agreement(sample, n, times, period, cycles) > CALENDAR_AGREEMENT) return name;
    }
  }
  const period = strongestPeriod(sample, n);
  if (agreement(sample, n, null, period, n / period) > SEARCHED_AGREEMENT) {
    return `a cycle of about ${period < 1000 ? rounded(period, 3) : grouped(Math.round(period))} steps`;
  }
  const partLength = Math.floor(n / ZOOM);
  const part = upcrossings.subarray(
    0,
    Math.max(
      0,
      upcrossings.findIndex((p) => p >= partLength),
    ),
  );
  return part.length >= FEWEST_IN_PART ? cycleOf(part, partLength, null) : null;
}

function thinned(upcrossings: Int32Array): Int32Array {
  if (upcrossings.length <= MOST_UPCROSSINGS) return upcrossings;
  const stride = upcrossings.length / MOST_UPCROSSINGS;
  return new Int32Array(MOST_UPCROSSINGS).map((_, i) => upcrossings[unevenIndex(i, stride)]);
}

/** The i-th of a sample with one item in each stride, placed unevenly so that it cannot keep step with a cycle. */
function unevenIndex(i: number, stride: number): number {
  const jitter = i * i * GOLDEN_RATIO;
  return Math.floor((i + jitter - Math.floor(jitter)) * stride);
}

function phaseOf(cycles: number): number {
  return ((cycles - Math.floor(cycles)) * PHASES + 0.5) & (PHASES - 1);
}

/**
 * Rayleigh's statistic with chunks of the record as its units, so that one burst of upcrossings counts once. Phases
 * that were observed more often are allowed for. It is 0 when the cycle is too faint to matter.
 */
function agreement(
  upcrossings: Int32Array,
  n: number,
  times: Float64Array | null,
  period: number,
  cycles: number,
): number {
  const chunks = Math.min(MOST_CHUNKS, Math.ceil(4 * cycles));
  const rate = upcrossings.length / n;
  const phaseAt = (p: number): number => phaseOf((times === null ? p : times[p]) / period);
  let [sumX, sumY, squares] = [0, 0, 0];
  for (let chunk = 0, next = 0; chunk < chunks; chunk++) {
    const start = Math.round((chunk * n) / chunks);
    const length = Math.round(((chunk + 1) * n) / chunks) - start;
    let x = 0;
    let y = 0;
    for (; next < upcrossings.length && upcrossings[next] < start + length; next++) {
      const phase = phaseAt(upcrossings[next]);
      x += COSINES[phase];
      y += SINES[phase];
    }
    const sampled = Math.min(length, SAMPLED_PER_CHUNK);
    const stride = length / sampled;
    for (let i = 0; i < sampled; i++) {
      const phase = phaseAt(start + unevenIndex(i, stride));
      x -= rate * stride * COSINES[phase];
      y -= rate * stride * SINES[phase];
    }
    sumX += x;
    sumY += y;
    squares += x * x + y * y;
  }
  const resultant = Math.hypot(sumX, sumY);
  return resultant > LEAST_CONCENTRATION * upcrossings.length ? resultant ** 2 / squares : 0;
}

/** The period, in steps, with the highest periodogram. */
function strongestPeriod(upcrossings: Int32Array, n: number): number {
  let best = { period: n, power: -1 };
  const consider = (period: number, power: number): void => {
    if (power > best.power) best = { period, power };
  };
  const ones = new Int32Array(upcrossings.length).fill(1);
  for (const period of USUAL_PERIODS) {
    if (period * FEWEST_CYCLES <= n) consider(period, powerAt(1 / period, upcrossings, ones));
  }

  const binned = new Int32Array(SCAN_BINS);
  for (let i = 0; i < upcrossings.length; i++) binned[Math.floor((upcrossings[i] * SCAN_BINS) / n)]++;
  const bins = binned.map((_, bin) => bin).filter((bin) => binned[bin] > 0);
  const counts = bins.map((bin) => binned[bin]);
  for (let cycles = FEWEST_CYCLES; cycles <= Math.min(MOST_SCANNED_CYCLES, n / 4); cycles += SCAN_STEP) {
    consider(n / cycles, powerAt(cycles / SCAN_BINS, bins, counts));
  }
  return best.period;
}

function powerAt(frequency: number, places: Int32Array, counts: Int32Array): number {
  let x = 0;
  let y = 0;
  for (let i = 0; i < places.length; i++) {
    const phase = phaseOf(places[i] * frequency);
    x += counts[i] * COSINES[phase];
    y += counts[i] * SINES[phase];
  }
  return x * x + y * y;
}
