import { median } from "../../core/level";
import { type Note, Problem } from "../../core/problem";
import { MONTH_NAMES, YEAR } from "../../core/time";
import { counted, grouped, measured, quoted } from "../../core/wording";
import type { PeakList, Selection, YearlyPeaks } from "../types";

/** Fewer rows fall one to a year by luck. */
const FEWEST_YEARS = 5;
/** Events that come by chance share a year at least half as often as they fall in neighbouring ones. */
const NEIGHBOURS_PER_SHARED_YEAR = 20;
/** So many neighbouring years show a yearly list, however many others are missing. */
const CONVINCING_NEIGHBOURS = 15;
/** Where the dates allow several, the first months that agencies use come first. */
const FIRST_MONTHS = [1, 10, 7, 4, 9, 11, 6, 5, 8, 3, 12, 2];

/** With fewer, the shape of the values cannot be judged. */
const FEWEST_PEAKS = 20;
/** Thresholds are set to leave a handful of peaks a year. Two a month is a record of samples, or of wet days. */
const MOST_PEAKS_A_YEAR = 24;
/** The upper quartile of the waits over the lower: 4.8 for events that come by chance, and near 1 for planned visits. */
const LEAST_SCATTER = 2;
/** Values that start nearer to zero than this share of their median were cut off by nature, and by no threshold. */
const LEAST_THRESHOLD = 0.25;
/** A ratio of likelihoods that counts as decisive. */
const DECISIVE_RATIO = 100;
const PEAK_WORD = /(?<![a-z])(?<!off.?)(peaks?|crests?|pot)(?![a-z])/i;

/** The rows that have a value, in time order. */
export interface Rows {
  name: string;
  values: Float64Array;
  /** Local dates, counted years, or places among the rows. */
  places: Float64Array;
  scale: "dates" | "years" | "rows";
}

/** The kind of list that the user has named, or else the one that the rows show. */
export function peakListOf(rows: Rows, selection: Selection): PeakList | undefined {
  const { peaks, transform = "none", sumOver, meanOver, months } = selection;
  if (peaks === "none") return undefined;
  const stepwise = transform !== "none" ? "--transform" : sumOver ? "--sum-over" : meanOver && "--mean-over";
  if (stepwise) {
    if (peaks === undefined) return undefined;
    const message =
      "A list of peaks has no steps of time to take a change, a sum or a mean over. Leave out one of the two options.";
    throw new Problem("usage", "bad-option", message, ["--peaks", stepwise]);
  }
  if (peaks === "yearly") return namedYearly(rows);
  if (peaks === "over-threshold") return overThreshold(rows);
  // One month of a monthly record is one value a year, and no extreme.
  const yearly = months?.length ? undefined : seenYearly(rows);
  if (yearly) return yearly;
  return comeLikeEvents(rows) && (PEAK_WORD.test(rows.name) || startAtThreshold(rows.values))
    ? overThreshold(rows)
    : undefined;
}

function yearsSpanned({ places, scale }: Rows): number {
  return (places[places.length - 1] - places[0]) / (scale === "dates" ? YEAR : 1);
}

/** How many values lie this many years after the one before. */
function countApart({ yearOf }: YearlyPeaks, years: number): number {
  return yearOf.reduce((count, year, p) => count + Number(year - yearOf[p - 1] === years), 0);
}

/** By the first month that leaves the fewest years with two values. */
function byYear({ places, scale }: Rows): YearlyPeaks {
  if (scale !== "dates") {
    const yearOf = Int32Array.from(places, (place) => (scale === "rows" ? place + 1 : place));
    return { kind: "yearly", yearOf, firstMonth: null };
  }
  const months = Int32Array.from(places, (time) => {
    const date = new Date(time);
    return 12 * date.getUTCFullYear() + date.getUTCMonth();
  });
  return FIRST_MONTHS.map((firstMonth): YearlyPeaks => {
    return { kind: "yearly", yearOf: months.map((month) => Math.floor((month + 1 - firstMonth) / 12)), firstMonth };
  }).reduce((best, list) => (countApart(list, 0) < countApart(best, 0) ? list : best));
}

function isDenserThanYearly(rows: Rows): boolean {
  return rows.values.length > 1.5 * (yearsSpanned(rows) + 2);
}

function seenYearly(rows: Rows): YearlyPeaks | undefined {
  const n = rows.values.length;
  if (rows.scale === "rows" || n < FEWEST_YEARS || isDenserThanYearly(rows)) return undefined;
  const list = byYear(rows);
  const neighbours = countApart(list, 1);
  const isFull = neighbours >= Math.min(n / 2, CONVINCING_NEIGHBOURS);
  return isFull && NEIGHBOURS_PER_SHARED_YEAR * countApart(list, 0) <= neighbours ? list : undefined;
}

function namedYearly(rows: Rows): YearlyPeaks {
  if (!isDenserThanYearly(rows)) return byYear(rows);
  const message = `${quoted(rows.name)} has ${counted(rows.values.length, "value")} in ${measured(yearsSpanned(rows), 2)} years, so they are not one extreme a year. Take them as a record, and fit its yearly extremes.`;
  throw new Problem("data", "not-yearly", message, ["--peaks", "--model"]);
}

function overThreshold(rows: Rows): PeakList {
  const years = yearsSpanned(rows);
  if (rows.scale !== "rows" && years > 0) return { kind: "over-threshold", years };
  const message = `${quoted(rows.name)} has no dates that tell how many years its peaks cover. Choose the time column, or take the rows as a record and give the peaks per year.`;
  throw new Problem("data", "no-time-column", message, ["--time-column", "--peaks", "--per-year"]);
}

/** Seldom, and at no steady step. */
export function comeLikeEvents(rows: Rows): boolean {
  const { places, scale } = rows;
  const n = places.length;
  if (scale !== "dates" || n < FEWEST_PEAKS || n > MOST_PEAKS_A_YEAR * yearsSpanned(rows)) return false;
  const waits = places.subarray(1).map((time, p) => time - places[p]);
  waits.sort();
  return waits[Math.floor(0.75 * waits.length)] > LEAST_SCATTER * waits[Math.floor(0.25 * waits.length)];
}

/**
 * Peaks crowd just above their threshold, where the values of a whole record thin out on both sides. So an exponential
 * or a Pareto tail that starts at the least value must be far likelier than a lognormal law.
 */
function startAtThreshold(values: Float64Array): boolean {
  const least = values.reduce((a, b) => Math.min(a, b));
  if (!(least > 0 && least >= LEAST_THRESHOLD * median(values))) return false;
  const mean = (terms: Float64Array): number => terms.reduce((a, b) => a + b) / terms.length;
  const logs = values.map((value) => Math.log(value / least));
  const meanLog = mean(logs);
  // Each is the exponential of an entropy, over the geometric mean. The least belongs to the likeliest law.
  const exponential = (Math.E * (mean(values) / least - 1)) / Math.exp(meanLog);
  const pareto = Math.E * meanLog;
  const lognormal = Math.sqrt(2 * Math.PI * Math.E * mean(logs.map((log) => (log - meanLog) ** 2)));
  return (lognormal / Math.min(exponential, pareto)) ** values.length > DECISIVE_RATIO;
}

/** A year, or the mean wait for a peak, on the scale of the rows. */
export function stepOfPeaks(list: PeakList, { places, scale }: Rows): number {
  return (scale === "dates" ? YEAR : 1) * (list.kind === "yearly" ? 1 : list.years / (places.length - 1));
}

export function describePeaks({ kind }: PeakList): string {
  return kind === "yearly" ? "1 year" : "none, since the rows are events";
}

/** Says what the rows were taken for, and offers to take them as a record. */
export function peakListNote(list: PeakList, values: Float64Array, isNamed: boolean): Note {
  const remedy = isNamed ? {} : { remedy: ["--peaks", "none"], remedyLabel: "Take as an ordinary record" };
  const doubt = isNamed ? "" : " If these are not peaks, take them as an ordinary record.";
  if (list.kind === "yearly") return { code: "yearly-peaks", message: yearlyText(list) + doubt, ...remedy };
  const message = `The rows are taken as a list of peaks over a threshold: ${counted(values.length, "separate event")} in the ${measured(list.years, 3)} years from the first to the last.${doubt}`;
  return { code: "peaks-over-threshold", message, ...remedy };
}

function yearlyText(list: YearlyPeaks): string {
  const { yearOf, firstMonth } = list;
  const shared = countApart(list, 0);
  const missing = yearOf[yearOf.length - 1] - yearOf[0] + 1 - (yearOf.length - shared);
  const year = firstMonth === null || firstMonth === 1 ? "year" : `year from ${MONTH_NAMES[firstMonth - 1]}`;
  return [
    `The ${counted(yearOf.length, "value")} are taken as a list of yearly extremes, one for each ${year}.`,
    ...(missing > 0 ? [`${counted(missing, "year has", "years have")} none.`] : []),
    ...(shared > 0
      ? [
          `${grouped(shared)} ${shared === 1 ? "falls" : "fall"} in the year of the one before, and still ${shared === 1 ? "counts" : "count"}.`,
        ]
      : []),
  ].join(" ");
}
