import type { Request } from "../../analysis/session/request";
import {
  calendarYears,
  firstMonthOfYear,
  LEAST_SHARE,
  yearlyMaxima,
  type YearlyMaxima,
  type YearOf,
} from "../../core/return-levels/yearly-maxima";
import { YEAR } from "../../core/time";
import type { LoadedSeries } from "../../series/types";
import type { DataRecord } from "./record";

export interface Years extends YearlyMaxima {
  /** Null without dates. */
  firstMonth: number | null;
  /** Such as "1987", "1987/88", or without dates a 1-based count. */
  nameOf: (year: number) => string;
  /** In a list of peaks over a threshold, the years without one. Their extremes are unknown. */
  calm: number[];
}

/** Yearly values are a little more or less than a year apart. */
const FEWEST_A_YEAR = 0.9;

function firstMonthOf({ peaks, time, season }: LoadedSeries, { yearStart, months }: Request): number | null {
  return peaks?.kind === "yearly" ? peaks.firstMonth : time && firstMonthOfYear(yearStart, months ?? season?.months);
}

export function yearFinder(loaded: LoadedSeries, perYear: number, request: Request): YearOf {
  const { peaks, time, rowIndices } = loaded;
  if (peaks?.kind === "yearly") return (p) => peaks.yearOf[p];
  return time
    ? calendarYears(time.times, firstMonthOf(loaded, request)!)
    : (p) => Math.floor(rowIndices![p] / perYear) + 1;
}

export function yearsOfRecord(record: DataRecord, request: Request): Years {
  const firstMonth = firstMonthOf(record.loaded, request);
  const straddles =
    firstMonth !== null && firstMonth > Math.min(...(request.months ?? record.loaded.season?.months ?? [1]));
  const nameOf = (year: number): string => (straddles ? `${year}/${String(year + 1).slice(-2)}` : String(year));
  return { firstMonth, nameOf, calm: [], ...maximaOf(record, request, firstMonth) };
}

/** Without dates, a list that only rises or only falls has been sorted by size, and says nothing of time. */
export function isRanked({ loaded, perYear, series: { values } }: DataRecord): boolean {
  if (loaded.time || perYear > 1) return false;
  const way = Math.sign(values.at(-1)! - values[0]);
  return way !== 0 && values.every((value, p) => p === 0 || way * (value - values[p - 1]) >= 0);
}

function maximaOf(record: DataRecord, request: Request, firstMonth: number | null): YearlyMaxima & { calm?: number[] } {
  const { loaded, series, perYear } = record;
  const { peaks, time } = loaded;
  if (peaks?.kind === "yearly") return { maxima: series.values, numbers: [...peaks.yearOf], leftOut: [] };
  const yearOf = yearFinder(loaded, perYear, request);
  if (peaks && time) return ofListedPeaks(yearlyMaxima(series.values, yearOf, 1), time.times, firstMonth!);
  // A value that stands for several years is the extreme of none.
  if (perYear < FEWEST_A_YEAR) return { maxima: new Float64Array(), numbers: [], leftOut: [] };
  const weightOf = request.dropZeros ? spanWeights(loaded, request) : undefined;
  return yearlyMaxima(series.values, yearOf, perYear, weightOf);
}

/** The list is known to cover only the time from its first peak to its last. */
function ofListedPeaks(all: YearlyMaxima, times: Float64Array, firstMonth: number): YearlyMaxima & { calm: number[] } {
  const start = (year: number): number => new Date(0).setUTCFullYear(year, firstMonth - 1, 1);
  const isWhole = (year: number): boolean =>
    Math.min(start(year + 1), times.at(-1)!) - Math.max(start(year), times[0]) >= LEAST_SHARE * YEAR;
  return {
    maxima: all.maxima.filter((_, i) => isWhole(all.numbers[i])),
    numbers: all.numbers.filter(isWhole),
    leftOut: all.numbers.filter((year) => !isWhole(year)),
    calm: all.leftOut,
  };
}

/** With its zeros dropped, a dry year has few values and is still whole. So each value counts for the time since the last. */
function spanWeights(loaded: LoadedSeries, { perYear }: Request): (p: number) => number {
  const places = loaded.time?.times ?? loaded.rowIndices!;
  const { bounds } = loaded.series;
  const starts = new Set(bounds);
  const spans = places.map((place, p) => (starts.has(p) ? 0 : place - places[p - 1]));
  const values = perYear === undefined ? places.length : loaded.rows - loaded.missing;
  const step = spans.reduce((total, span) => total + span, 0) / (values - (bounds.length - 1));
  return (p) => spans[p] / step || 1;
}

/** Neighbours are joined into one range. */
export function yearRanges(years: readonly number[], name: Years["nameOf"]): string[] {
  const firsts = years.filter((year, i) => years[i - 1] !== year - 1);
  const lasts = years.filter((year, i) => years[i + 1] !== year + 1);
  return firsts.map((first, i) => (first === lasts[i] ? name(first) : `${name(first)} to ${name(lasts[i])}`));
}
