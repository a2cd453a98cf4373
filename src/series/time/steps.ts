import { Problem } from "../../core/problem";
import { DAY, MONTH_NAMES, SECOND, type Span, timeIn, type Unit, UNITS, WEEK, YEAR } from "../../core/time";
import { grouped, measured, quoted, rounded, timeText } from "../../core/wording";
import type { LoadedSeries, TimeAxis } from "../types";

/** How the owner of a series counts its steps: each is `perStep` of `unit`. */
export interface StepScale {
  /** "step" without dates. */
  unit: Unit | "trading day" | "step";
  perStep: number;
  /** False where the values are unevenly spaced, so that a number of steps is a time only on average. */
  exact: boolean;
}

type Timed = Pick<LoadedSeries, "time" | "series" | "peaks">;

const UNIT_NAMES = Object.keys(UNITS) as Unit[];
const TRADING_DAYS_A_WEEK = 5;
/** Months differ from their mean by up to 8%, and are still even steps. */
const EVEN_WITHIN = 0.1;
const SAMPLED_STEPS = 4096;
/** The longest steps are gaps that were joined, and say nothing of the spacing. */
const KEPT_SHARE = 0.98;
/** A count beyond this reads better in the next larger unit. */
const LARGEST_COUNT = 120;

const near = (a: number, b: number): boolean => Math.abs(a / b - 1) <= EVEN_WITHIN;

/** The mean time between neighbours inside segments, in milliseconds. Null without dates. */
export function meanStep({ time, series: { bounds, values } }: Timed): number | null {
  let covered = 0;
  for (let i = 0; time && i + 1 < bounds.length; i++) covered += time.times[bounds[i + 1] - 1] - time.times[bounds[i]];
  return covered === 0 ? null : covered / (values.length - (bounds.length - 1));
}

const known = new WeakMap<TimeAxis, StepScale>();

export function stepScaleOf(loaded: Timed): StepScale {
  const { time } = loaded;
  if (!time || !(time.step > 0)) return { unit: "step", perStep: 1, exact: true };
  if (!known.has(time)) known.set(time, scaleOf(loaded, time));
  return known.get(time)!;
}

function scaleOf(loaded: Timed, { times, step }: TimeAxis): StepScale {
  if (loaded.peaks?.kind === "yearly") return { unit: "year", perStep: 1, exact: true };
  if (loaded.peaks) return { ...inClockUnit(step), exact: false };
  const starts = new Set(loaded.series.bounds);
  // The golden ratio spreads the sample over every phase of any cycle.
  const sampled = Array.from({ length: SAMPLED_STEPS }, (_, i) => Math.floor(((i * 0.6180339887) % 1) * times.length));
  const distances = Float64Array.from(
    sampled.filter((p) => !starts.has(p)),
    (p) => times[p] - times[p - 1],
  ).sort();
  const kept = distances.subarray(0, Math.ceil(KEPT_SHARE * distances.length));
  const typical = kept.reduce((total, distance) => total + distance, 0) / kept.length || step;
  const weekdays = new Set(sampled.map((p) => new Date(times[p]).getUTCDay()));
  if (near(step, DAY) && weekdays.size <= 6 && near(typical, WEEK / TRADING_DAYS_A_WEEK))
    return { unit: "trading day", perStep: 1, exact: true };
  if (near(typical, step)) return { ...inOwnUnit(step), exact: true };
  return { ...inClockUnit(meanStep(loaded) ?? step), exact: false };
}

function inClockUnit(length: number): { unit: Unit; perStep: number } {
  const unit = UNIT_NAMES.findLast((name) => UNITS[name].length <= Math.min(DAY, length * (1 + 1e-9))) ?? "second";
  return { unit, perStep: length / UNITS[unit].length };
}

/** In whole weeks, months or years where it makes such. */
function inOwnUnit(length: number): { unit: Unit; perStep: number } {
  for (const unit of ["year", "month", "week"] as const) {
    const count = length / UNITS[unit].length;
    const perStep = Math.round(count);
    if (perStep > 0 && Math.abs(count - perStep) < (unit === "week" ? 0.01 : EVEN_WITHIN)) return { unit, perStep };
  }
  return inClockUnit(length);
}

function amountText(count: number, unit: string, digits = 3): string {
  return `${measured(count, digits)} ${unit}${rounded(count, digits) === "1" ? "" : "s"}`;
}

/** A distance between two times, in milliseconds: "15 minutes", "1 month", "2.5 years". */
export function lengthText(length: number): string {
  if (length < SECOND) return amountText(length, "millisecond");
  if (length >= 365 * DAY) return amountText(Math.round((10 * length) / YEAR) / 10, "year");
  const own = inOwnUnit(length);
  const isMonthOrQuarter = own.unit === "month" && [1, 3].includes(own.perStep);
  const { unit, perStep } = isMonthOrQuarter ? own : inClockUnit(length);
  return amountText(perStep, unit);
}

/** A number of steps in the file's own time: "13 days", "36 hours", "18 trading days". */
export function spanText(loaded: Timed, steps: number): string {
  const scale = stepScaleOf(loaded);
  let [unit, count] = [scale.unit, steps * scale.perStep];
  for (const [smaller, larger] of [
    ["second", "minute"],
    ["minute", "hour"],
    ["hour", "day"],
  ] as const) {
    const inLarger = (count * UNITS[smaller].length) / UNITS[larger].length;
    if (unit === smaller && (Number.isInteger(inLarger) || count > LARGEST_COUNT)) [unit, count] = [larger, inLarger];
  }
  return scale.exact ? amountText(count, unit) : `about ${amountText(count, unit, 2)}`;
}

/** A cycle is measured in the usual steps of the record, and goes on through values that were left out. */
export function cycleText(loaded: Timed, steps: number): string {
  return stepScaleOf(loaded).exact ? spanText(loaded, steps) : lengthText(steps * loaded.time!.step);
}

/** The unit of the usual step, which dropped zeros do not stretch. */
export function durationUnit(loaded: Timed): StepScale["unit"] {
  const { unit } = stepScaleOf(loaded);
  return unit === "step" || unit === "trading day" ? unit : inOwnUnit(loaded.time!.step).unit;
}

/** The time from one value to another, both included, in `durationUnit`. It comes from their dates. */
export function durationOf(loaded: Timed, first: number, last: number): number {
  const unit = durationUnit(loaded);
  if (unit === "step") return last - first + 1;
  const { times, step } = loaded.time!;
  const { perStep } = inOwnUnit(step);
  let steps = 1;
  for (let p = first + 1; p <= last; p++) {
    const distance = times[p] - times[p - 1];
    if (unit === "trading day") steps += distance <= WEEK ? 1 : Math.round((TRADING_DAYS_A_WEEK * distance) / WEEK);
    else {
      // Months, years and the days on which clocks change are whole steps, though their lengths differ.
      const count = distance / (perStep * UNITS[unit].length);
      steps += Math.abs(count - Math.round(count)) <= EVEN_WITHIN && count > 0.5 ? Math.round(count) : count;
    }
  }
  return unit === "trading day" ? steps : steps * perStep;
}

/** The steps in a span, which need not be a whole number. Among trading days, a day is a trading day. */
export function stepsIn(loaded: LoadedSeries, span: Span, flag = "--quiet"): number {
  if (typeof span === "number") return span;
  const { count, length } = timeIn(span);
  const { unit, perStep } = stepScaleOf(loaded);
  if (unit === "step") {
    const message = `${quoted(loaded.column)} has no dates, so "${span}" means nothing for it. Give a number of steps, or choose the time column.`;
    throw new Problem("data", "no-time-column", message, [flag, "--time-column"]);
  }
  if (unit === "trading day") return count * (length > DAY ? (TRADING_DAYS_A_WEEK * length) / WEEK : length / DAY);
  return (count * length) / (perStep * UNITS[unit].length);
}

/** The mean step in the unit of `--horizon`, which knows no weeks. A trading day is about 1.45 days. */
export function paceOf(loaded: Timed): { unit: string; stepLength: number } {
  const mean = meanStep(loaded);
  if (mean === null) return { unit: "step", stepLength: 1 };
  const own = inOwnUnit(loaded.time!.step).unit;
  const unit = own === "week" ? "day" : own;
  return { unit, stepLength: mean / UNITS[unit].length };
}

/** When a value occurred: its date or time, or without a time column its 1-based place in the series. */
export function momentOf({ time }: Timed, position: number): string | number {
  return time ? timeText(time.times[position], time.hasClock) : position + 1;
}

/**
 * The same for a sentence: "on 1970-11-04", "in May 1952", "in 1931", "at value 12". A year or a month that has no day
 * is read as its first, so among peaks and long steps that day is never named.
 */
export function whenText(loaded: Timed, position: number): string {
  const { time, peaks } = loaded;
  if (!time)
    return peaks?.kind === "yearly" ? `in year ${peaks.yearOf[position]}` : `at value ${grouped(position + 1)}`;
  const date = new Date(time.times[position]);
  const unit = peaks ? "year" : durationUnit(loaded);
  if ((unit !== "year" && unit !== "month") || date.getUTCDate() > 1 || time.times[position] % DAY !== 0)
    return `on ${momentOf(loaded, position)}`;
  const month = unit === "year" && date.getUTCMonth() === 0 ? "" : `${MONTH_NAMES[date.getUTCMonth()]} `;
  return `in ${month}${date.getUTCFullYear()}`;
}
