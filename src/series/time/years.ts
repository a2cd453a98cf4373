import { DAY, YEAR } from "../../core/time";
import type { LoadedSeries } from "../types";
import { meanStep } from "./steps";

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
