import type { Request } from "../../analysis/session/request";
import type { Subject } from "../../analysis/session/subject";
import { valuesPerYear } from "../../analysis/time/clock";
import { Problem } from "../../core/problem";
import { calendarYears, firstMonthOfYear, yearlyMaxima } from "../../core/return-levels/yearly-maxima";
import type { Series, Tail } from "../../core/series";
import { quoted } from "../../core/wording";
import type { LoadedSeries } from "../../series/types";

/** The values that return levels are fitted to. They face the tail, and are never adjusted. */
export interface DataRecord {
  loaded: LoadedSeries;
  series: Series;
  tail: Tail;
  perYear: number;
  /** Without the gaps. */
  years: number;
}

/** Null when neither dates nor the request tell how many values make a year. */
export function perYearOf(loaded: LoadedSeries, { perYear, months }: Request): number | null {
  return perYear ?? valuesPerYear(loaded, months);
}

export function recordOf({ loaded, tail, raw }: Subject, request: Request): DataRecord {
  const perYear = perYearOf(loaded, request);
  if (perYear === null) throw undatedProblem(loaded);
  return { loaded, tail, series: raw.series, perYear, years: loaded.series.values.length / perYear };
}

export function undatedProblem({ column, time }: LoadedSeries): Problem {
  const cause = time ? "has no two values in a row" : "has no dates";
  const message = `${quoted(column)} ${cause}, so the length of a year is unknown. Give the values per year: 365 for daily values, 252 for trading days, 1 for yearly extremes.`;
  return new Problem("data", "no-values-per-year", message, ["--per-year"]);
}

export interface Years {
  maxima: Float64Array;
  /** Such as "1987", "1987/88", or without dates a 1-based count. Neighbours are joined into one range. */
  leftOut: string[];
  leftOutCount: number;
  /** Null without dates. */
  firstMonth: number | null;
}

/** Yearly values are a little more or less than a year apart. */
const FEWEST_A_YEAR = 0.9;

export function yearsOfRecord({ loaded, series, perYear }: DataRecord, request: Request): Years {
  const firstMonth = loaded.time && firstMonthOfYear(request.yearStart, request.months);
  // A value that stands for several years is the extreme of none.
  if (perYear < FEWEST_A_YEAR) return { maxima: new Float64Array(), leftOut: [], leftOutCount: 0, firstMonth };
  const places = loaded.time?.times ?? loaded.rowIndices!;
  const yearOf = firstMonth ? calendarYears(places, firstMonth) : (p: number) => Math.floor(places[p] / perYear) + 1;
  const weightOf = request.dropZeros ? spanWeights(loaded, places, request) : undefined;
  const { maxima, leftOut } = yearlyMaxima(series.values, yearOf, perYear, weightOf);
  const straddles = firstMonth !== null && firstMonth > Math.min(...(request.months ?? [1]));
  const name = (year: number): string => (straddles ? `${year}/${String(year + 1).slice(-2)}` : String(year));
  return { maxima, leftOut: ranges(leftOut, name), leftOutCount: leftOut.length, firstMonth };
}

/** With its zeros dropped, a dry year has few values and is still whole. So each value counts for the time since the last. */
function spanWeights(loaded: LoadedSeries, places: Float64Array, { perYear }: Request): (p: number) => number {
  const { bounds } = loaded.series;
  const starts = new Set(bounds);
  const spans = places.map((place, p) => (starts.has(p) ? 0 : place - places[p - 1]));
  const values = perYear === undefined ? places.length : loaded.rows - loaded.missing;
  const step = spans.reduce((total, span) => total + span, 0) / (values - (bounds.length - 1));
  return (p) => spans[p] / step || 1;
}

function ranges(years: readonly number[], name: (year: number) => string): string[] {
  const firsts = years.filter((year, i) => years[i - 1] !== year - 1);
  const lasts = years.filter((year, i) => years[i + 1] !== year + 1);
  return firsts.map((first, i) => (first === lasts[i] ? name(first) : `${name(first)} to ${name(lasts[i])}`));
}
