import { Problem } from "../../core/problem";
import { DAY, HOUR, MINUTE, SECOND, WEEK, YEAR } from "../../core/time";
import { grouped, rounded } from "../../core/wording";
import { timeIn, type Span } from "../../options/span";
import type { LoadedSeries, TimeAxis } from "../../series/types";

/** How the owner of a series counts its steps: each is `perStep` of `unit`. */
export interface StepScale {
  /** Singular, such as "hour" or "trading day"; "step" without a time column. */
  unit: string;
  perStep: number;
  /** False where the values are unevenly spaced, so that a number of steps is a time only on average. */
  exact: boolean;
}

const LENGTHS: Record<string, number> = {
  second: SECOND,
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  week: WEEK,
  month: YEAR / 12,
  year: YEAR,
};
const TRADING_DAY = "trading day";
const TRADING_DAYS_A_WEEK = 5;
/** Months differ from their mean by up to 8%, and are still even steps. */
const EVEN_WITHIN = 0.1;
const SAMPLED_STEPS = 4096;
/** The longest steps are gaps that were joined, and say nothing of the spacing. */
const KEPT_SHARE = 0.98;
/** A count beyond this reads better in the next larger unit. */
const LARGEST_COUNT = 120;

const known = new WeakMap<TimeAxis, StepScale>();

export function stepScaleOf({ time, series }: LoadedSeries): StepScale {
  if (!time || !(time.step > 0)) return { unit: "step", perStep: 1, exact: true };
  if (!known.has(time)) known.set(time, scaleOf(time, series.bounds));
  return known.get(time)!;
}

function scaleOf({ times, step }: TimeAxis, bounds: Int32Array): StepScale {
  const starts = new Set(bounds);
  // The golden ratio spreads the sample over every phase of any cycle.
  const sampled = Array.from({ length: SAMPLED_STEPS }, (_, i) => Math.floor(((i * 0.6180339887) % 1) * times.length));
  const distances = Float64Array.from(
    sampled.filter((p) => !starts.has(p)),
    (p) => times[p] - times[p - 1],
  ).sort();
  const kept = distances.subarray(0, Math.ceil(KEPT_SHARE * distances.length));
  const mean = kept.reduce((total, distance) => total + distance, 0) / kept.length || step;
  const near = (a: number, b: number): boolean => Math.abs(a / b - 1) <= EVEN_WITHIN;

  const weekdays = new Set(sampled.map((p) => new Date(times[p]).getUTCDay()));
  if (near(step, DAY) && weekdays.size <= 6 && near(mean, WEEK / TRADING_DAYS_A_WEEK)) {
    return { unit: TRADING_DAY, perStep: 1, exact: true };
  }
  const exact = near(mean, step);
  const length = exact ? step : mean;
  const isCalendar = (unit: string): boolean => ["week", "month", "year"].includes(unit);
  const fits = (unit: string): boolean => {
    const count = length / LENGTHS[unit];
    return isCalendar(unit)
      ? exact && count > 0.5 && Math.abs(count - Math.round(count)) < (unit === "week" ? 0.01 : EVEN_WITHIN)
      : count > 1 - 1e-9;
  };
  const unit = Object.keys(LENGTHS).findLast(fits) ?? "second";
  const count = length / LENGTHS[unit];
  return { unit, perStep: isCalendar(unit) ? Math.round(count) : count, exact };
}

/** A number of steps in the file's own time: "13 days", "36 hours", "18 trading days". */
export function spanText(loaded: LoadedSeries, steps: number): string {
  const scale = stepScaleOf(loaded);
  let [unit, count] = [scale.unit, steps * scale.perStep];
  for (const [smaller, larger] of [
    ["second", "minute"],
    ["minute", "hour"],
    ["hour", "day"],
  ]) {
    const inLarger = (count * LENGTHS[smaller]) / LENGTHS[larger];
    if (unit === smaller && (Number.isInteger(inLarger) || count > LARGEST_COUNT)) [unit, count] = [larger, inLarger];
  }
  const digits = rounded(count, scale.exact ? 3 : 2);
  const number = digits.includes(".") ? digits : grouped(Number(digits));
  return `${scale.exact ? "" : "about "}${number} ${unit}${digits === "1" ? "" : "s"}`;
}

/** The steps in a span, which need not be a whole number. Among trading days, a day is a trading day. */
export function stepsIn(loaded: LoadedSeries, span: Span): number {
  if (typeof span === "number") return span;
  const { count, unit: length } = timeIn(span);
  const { unit, perStep } = stepScaleOf(loaded);
  if (unit === "step") {
    const message = `"${loaded.column}" has no dates, so "${span}" means nothing for it. Give a number of steps, or choose the time column.`;
    throw new Problem("data", "no-time-column", message, ["--quiet", "--time-column"]);
  }
  if (unit === TRADING_DAY) return count * (length > DAY ? (TRADING_DAYS_A_WEEK * length) / WEEK : length / DAY);
  return (count * length) / (perStep * LENGTHS[unit]);
}
