import { DAY, WEEK, YEAR } from "../time";
import type { Timeline } from "../timeline";
import { counted, rounded } from "../wording";
import { isCalendarCycle, stepsOfCycle, type CycleName } from "./names";
import { samplePositions } from "./sample";

/** A cycle laid over a record. */
export interface Cycle {
  name: CycleName;
  /** Its length, in steps of the series. */
  steps: number;
  /** How often the record passes through the phases that it has. */
  repeats: number;
  /** The part of the cycle that the record has, such as the summer, from a phase and as a share of the whole. */
  arc: { from: number; share: number };
  /** From 0 to below 1. The year starts on 1 January, the week on Monday and the day at midnight. */
  phaseAt: (position: number) => number;
}

const MONDAY = 4 * DAY;
/** One stormy week would pass for part of the cycle in a few weeks. A season is plain in two years, and all that many records have. */
const CALENDAR = {
  year: { period: YEAR, origin: 0, fewest: 2 },
  week: { period: WEEK, origin: MONDAY, fewest: 8 },
  day: { period: DAY, origin: 0, fewest: 8 },
};
const FEWEST_REPEATS = 2;
/** Months differ in length, and two years of 365 days are a little short of two mean years. */
const SLACK = 0.97;
const TRADING_DAY = WEEK / 5;

/** The cycle, or the reason why this record cannot show it. */
export function cycleOver(timeline: Timeline, name: CycleName): Cycle | string {
  if (!isCalendarCycle(name)) {
    const cycle = laidOver(name, stepCounts(timeline), 1, stepsOfCycle(name), 0);
    if (cycle.repeats >= SLACK * FEWEST_REPEATS) return cycle;
    return `The record holds it ${rounded(cycle.repeats, 2)} times, and it takes ${FEWEST_REPEATS} to tell a cycle from chance. Use a longer record, or a shorter cycle.`;
  }
  if (!timeline.isDated)
    return "The rows have no dates. Choose the time column, or give the cycle in steps, as cycle:P.";
  const { period, origin, fewest } = CALENDAR[name];
  if (!(timeline.step > 0 && period / timeline.step >= 2 * SLACK)) {
    return `The record has fewer than 2 values a ${name}. Use values that are closer in time.`;
  }
  const cycle = laidOver(name, timeline.places, timeline.step, period, origin);
  if (cycle.repeats >= SLACK * fewest) {
    return timeline.skipsWeekends ? { ...cycle, steps: period / TRADING_DAY } : cycle;
  }
  const years = (timeline.places[timeline.places.length - 1] - timeline.places[0] + timeline.step) / YEAR;
  const covered =
    name === "year" && years >= 1 / 6
      ? counted(Math.round(12 * years), "month")
      : counted(Math.max(1, Math.round((years * YEAR) / DAY)), "day");
  return `The record covers ${covered}, and it takes ${counted(fewest, name)} to tell a cycle from chance. Use a longer record.`;
}

/** Enough to find a part of the cycle that is missing, to within a day of the year. */
const SAMPLED = 4096;
const ARC_BINS = 512;

function laidOver(name: CycleName, places: Float64Array, step: number, period: number, origin: number): Cycle {
  const phaseAt = (position: number): number => {
    const cycles = (places[position] - origin) / period;
    return cycles - Math.floor(cycles);
  };
  const isHeld = new Uint8Array(ARC_BINS);
  for (const position of samplePositions(places.length, SAMPLED)) isHeld[Math.floor(phaseAt(position) * ARC_BINS)] = 1;
  let [longest, end] = [0, 0];
  for (let bin = 0, empty = 0; bin < 2 * ARC_BINS; bin++) {
    empty = isHeld[bin % ARC_BINS] ? 0 : empty + 1;
    if (empty > longest) [longest, end] = [empty, bin + 1];
  }
  // The distance between two steps is no missing part.
  const missing = longest / ARC_BINS > (1.5 * step) / period ? longest / ARC_BINS - step / period : 0;
  const span = (places[places.length - 1] - places[0] + step) / period;
  return {
    name,
    steps: period / step,
    repeats: span < 1 ? span : span + missing,
    arc: { from: (end % ARC_BINS) / ARC_BINS, share: 1 - missing },
    phaseAt,
  };
}

const knownCounts = new WeakMap<Timeline, Float64Array>();

/** The steps from the first value to each, with those that a gap leaves out. A trading day is one step, whatever follows it. */
export function stepCounts(timeline: Timeline): Float64Array {
  const known = knownCounts.get(timeline);
  if (known) return known;
  const { places, step, isDated, skipsWeekends } = timeline;
  const months = isDated && step >= 28 * DAY ? Math.round((12 * step) / YEAR) : 0;
  const usual = skipsWeekends ? TRADING_DAY : months > 0 ? (months * YEAR) / 12 : step;
  const counts = new Float64Array(places.length);
  for (let p = 1; p < counts.length; p++) {
    const distance = places[p] - places[p - 1];
    const isOne = distance === step || !(usual > 0) || (skipsWeekends && distance <= WEEK);
    const steps = isOne ? 1 : distance / usual;
    // Months and trading days are whole steps. Other uneven times keep their fractions, or the phase would drift.
    counts[p] = counts[p - 1] + (months > 0 || skipsWeekends ? Math.round(steps) : steps);
  }
  knownCounts.set(timeline, counts);
  return counts;
}
