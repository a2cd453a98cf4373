import { DAY, YEAR } from "../../core/time";
import type { LoadedSeries } from "../types";
import { meanStep } from "./steps";

/** Under a filter by months, and in a seasonal record, a year is one season. Null without dates. */
export function valuesPerYear(loaded: LoadedSeries, months: readonly number[] | undefined): number | null {
  const { peaks, season, series } = loaded;
  if (peaks) return peaks.kind === "yearly" ? 1 : series.values.length / peaks.years;
  if (season) return series.values.length / season.years;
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

/** The same for the positions from one up to another, by their dates: a dry stretch without its zeros has few values. */
export function yearsBetween(
  loaded: LoadedSeries,
  months: readonly number[] | undefined,
  from: number,
  to: number,
): number | null {
  const { time, series } = loaded;
  const [years, step, n] = [yearsOf(loaded, months), meanStep(loaded), series.values.length];
  if (years === null) return null;
  if (!time || step === null || loaded.peaks?.kind === "yearly") return (years * (to - from)) / n;
  // A value stands for the time until the next, and the last of a segment for a mean step.
  let covered = 0;
  for (let segment = 1; segment < series.bounds.length; segment++) {
    const [first, end] = [Math.max(from, series.bounds[segment - 1]), series.bounds[segment]];
    if (first < Math.min(to, end))
      covered += (to < end ? time.times[to] : time.times[end - 1] + step) - time.times[first];
  }
  return (years * covered) / (n * step);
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
