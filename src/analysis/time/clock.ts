import { DAY, YEAR } from "../../core/time";
import { timeText } from "../../core/wording";
import type { LoadedSeries } from "../../series/types";

/** Each unit suits steps shorter than its bound. */
const UNITS = [
  { name: "second", length: 1000, stepsBelow: 60_000 },
  { name: "minute", length: 60_000, stepsBelow: 3_600_000 },
  { name: "hour", length: 3_600_000, stepsBelow: DAY },
  { name: "day", length: DAY, stepsBelow: 28 * DAY },
  { name: "month", length: YEAR / 12, stepsBelow: 360 * DAY },
  { name: "year", length: YEAR, stepsBelow: Infinity },
];

export interface Pace {
  unit: string;
  /** The mean length of a step inside segments, in the unit. A trading day is about 1.45 days. */
  stepLength: number;
}

/** The mean time between neighbours inside segments, in milliseconds. Null without dates. */
function meanStep({ time, series: { bounds, values } }: LoadedSeries): number | null {
  let covered = 0;
  for (let i = 0; time && i + 1 < bounds.length; i++) covered += time.times[bounds[i + 1] - 1] - time.times[bounds[i]];
  return covered === 0 ? null : covered / (values.length - (bounds.length - 1));
}

export function paceOf(loaded: LoadedSeries): Pace {
  const step = meanStep(loaded);
  if (step === null) return { unit: "step", stepLength: 1 };
  const unit = UNITS.find(({ stepsBelow }) => loaded.time!.step < stepsBelow)!;
  return { unit: unit.name, stepLength: step / unit.length };
}

/** Under a filter by months, a year is one season. Null without dates. */
export function valuesPerYear(loaded: LoadedSeries, months: readonly number[] | undefined): number | null {
  const { peaks, series } = loaded;
  if (peaks) return peaks.kind === "yearly" ? 1 : series.values.length / peaks.years;
  const step = meanStep(loaded);
  return step && (YEAR / step) * (months ? shareOfYear(months) : 1);
}

const DAYS_IN_MONTH = [31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function shareOfYear(months: readonly number[]): number {
  return ([...new Set(months)].reduce((days, month) => days + DAYS_IN_MONTH[month - 1], 0) * DAY) / YEAR;
}

/** The length of the record, without its gaps. */
export function yearsOf(loaded: LoadedSeries, months: readonly number[] | undefined): number | null {
  const perYear = valuesPerYear(loaded, months);
  return perYear && loaded.series.values.length / perYear;
}

/** From the first value to the last, gaps included. 0 without dates. */
export function yearsSpanned({ time }: LoadedSeries): number {
  return time ? (time.times[time.times.length - 1] - time.times[0]) / YEAR : 0;
}

/** With less of a record, or with gaps over more of its span, a rate per year would be a guess. */
const FEWEST_YEARS = 2;
const LEAST_COVERED = 0.5;

export function hasYearlyRate(loaded: LoadedSeries, months: readonly number[] | undefined): boolean {
  const years = yearsOf(loaded, months);
  return years !== null && years >= FEWEST_YEARS && years >= LEAST_COVERED * yearsSpanned(loaded);
}

/** When a value occurred: its date or time, or without a time column its 1-based place in the series. */
export function momentOf({ time }: LoadedSeries, position: number): string | number {
  return time ? timeText(time.times[position], time.hasClock) : position + 1;
}
