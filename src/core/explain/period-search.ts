import { stepCounts } from "../adjust/cycle";
import { valuesAt } from "../adjust/sample";
import { slotOfPhase } from "../adjust/term";
import { maximumOverGrid } from "../solve/maximum";
import { DAY, YEAR } from "../time";
import type { Timeline } from "../timeline";
import { agreementOf, LEAST_CONCENTRATION, type Agreement } from "./agreement";
import { extremesIn, type Extremes } from "./extremes";
import { powerSpectrum } from "./spectrum";

/** The periodogram has this many bins in time, padded to twice as many so that no peak falls between two frequencies. */
const BINS = 4096;
/** Shorter cycles than the bins can show are sought in the start of the record, each time this much shorter. */
const ZOOM = 64;
/** Two swings that no calendar predicts are no cycle yet. */
const FEWEST_REPEATS = 3;
/** To this is added ln(repeats), since there are the more periods to choose from the shorter they are. */
const LEAST_EVIDENCE = 8;
/** A narrow peak in the cycle shows as strongly at a fraction of its length, up to about this one. */
const MOST_HARMONICS = 6;
/** A rounder period is preferred while it keeps this share of the concentration. */
const ROUNDING_KEEPS = 0.97;
const YEAR_IN_DAYS = YEAR / DAY;

/** The extremes of the start of a record, with the step of each. */
interface Part {
  extremes: Extremes;
  steps: Float64Array;
  length: number;
}

/** The length in steps of a cycle that the extremes follow, precise enough to remove it; or null. */
export function searchPeriod(
  values: Float64Array,
  timeline: Timeline,
  whole: Extremes,
): { steps: number; concentration: number } | null {
  const partOf = (count: number): Part => {
    const extremes = count === values.length ? whole : extremesIn(values.subarray(0, count));
    const steps = stepsAt(timeline, extremes.positions);
    return { extremes, steps, length: steps[steps.length - 1] + 1 };
  };
  for (let count = values.length; ; count = Math.max(BINS, Math.ceil(count / ZOOM))) {
    let part = partOf(count);
    let frequency = peakFrequency(part);
    if (frequency > 0 && isClear(part, frequency, LEAST_EVIDENCE / 2)) {
      frequency = sharpened(part, frequency);
      // Each longer part fixes the frequency well enough to count the cycles of the next.
      for (let longer = count; longer < values.length; frequency = sharpened(part, frequency)) {
        part = partOf((longer = Math.min(values.length, 4 * longer)));
      }
      if (isClear(part, frequency, LEAST_EVIDENCE)) return roundest(part, 1 / fundamental(part, frequency));
    }
    if (count <= BINS) return null;
  }
}

/** Counting the steps takes a pass over the record, which an even one does not need. */
function stepsAt(timeline: Timeline, positions: Int32Array): Float64Array {
  const { places, step } = timeline;
  const isEven = places[places.length - 1] - places[0] === step * (places.length - 1);
  return isEven ? new Float64Array(positions) : valuesAt(stepCounts(timeline), positions);
}

function agreementAt({ extremes, steps, length }: Part, frequency: number): Agreement {
  const slots = new Uint16Array(steps.length);
  for (let i = 0; i < slots.length; i++) slots[i] = slotOfPhase(steps[i] * frequency);
  return agreementOf(extremes, slots, 1, frequency * length);
}

function isClear(part: Part, frequency: number, least: number): boolean {
  const repeats = frequency * part.length;
  const { evidence, concentration } = agreementAt(part, frequency);
  return repeats >= FEWEST_REPEATS && evidence > least + Math.log(repeats) && concentration > LEAST_CONCENTRATION;
}

/** The background of a peak is the mean of this many frequencies on each side. */
const NEIGHBOURS = 64;

/** In cycles a step: the highest peak among those that stand far above their background, which slow swings do not. */
function peakFrequency({ extremes: { weights }, steps, length }: Part): number {
  const width = Math.max(1, length / BINS);
  const binned = new Float64Array(2 * BINS);
  for (let i = 0; i < weights.length; i++) binned[Math.floor(steps[i] / width)] += weights[i];
  const powers = powerSpectrum(binned);

  const sums = new Float64Array(BINS + 2);
  for (let j = 0; j <= BINS; j++) sums[j + 1] = sums[j] + powers[j];
  const perRepeat = (2 * BINS * width) / length;
  const reach = Math.round((NEIGHBOURS * perRepeat) / 2);
  let [best, bestScore] = [0, 0];
  for (let j = Math.ceil(FEWEST_REPEATS * perRepeat); j <= BINS; j++) {
    const from = Math.max(1, j - reach);
    const to = Math.min(BINS + 1, j + reach);
    const score = ((sums[j + 1] - sums[j]) * (to - from)) / (sums[to] - sums[from]);
    if (score > bestScore) [best, bestScore] = [j, score];
  }
  return best / (2 * BINS * width);
}

function sharpened(part: Part, frequency: number): number {
  const grid = [-1, -0.5, 0, 0.5, 1].map((repeats) => Math.min(0.5, frequency + repeats / part.length));
  return maximumOverGrid((x) => agreementAt(part, x).concentration, grid, 0.01 / part.length).x;
}

/** The lowest frequency that this one is a multiple of, and that the extremes follow too. */
function fundamental(part: Part, frequency: number): number {
  for (let harmonic = MOST_HARMONICS; harmonic > 1; harmonic--) {
    if (isClear(part, frequency / harmonic, LEAST_EVIDENCE / 2)) return fundamental(part, frequency / harmonic);
  }
  return frequency;
}

function roundest(part: Part, period: number): { steps: number; concentration: number } {
  const { concentration } = agreementAt(part, 1 / period);
  const fits = (steps: number): boolean => agreementAt(part, 1 / steps).concentration >= ROUNDING_KEEPS * concentration;
  // Daily values without their dates are common, and a few years of them fix the period only to within days.
  const isNearYear = Math.abs(1 / period - 1 / YEAR_IN_DAYS) * part.length < 1;
  if (isNearYear && fits(YEAR_IN_DAYS)) return { steps: YEAR_IN_DAYS, concentration };
  for (let decimals = 0; ; decimals++) {
    const steps = Number(period.toFixed(decimals));
    if (fits(steps)) return { steps, concentration };
  }
}
