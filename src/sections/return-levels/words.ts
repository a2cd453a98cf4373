import type { Note } from "../../core/problem";
import { signedForTail, type Tail } from "../../core/series";
import { measured } from "../../core/wording";
import type { Interval } from "../../display/charts";
import { estimateTexts } from "../../display/estimate-text";
import { withUnit } from "../../display/quantity";
import type { YearlyCovariate } from "./covariate";
import type { DataRecord } from "./record";

export const BEYOND: Record<Tail, string> = { upper: "above", lower: "below", absolute: "above" };
export const MOST_EXTREME: Record<Tail, string> = { upper: "largest", lower: "lowest", absolute: "largest" };

/** A period is seldom known to more than two digits. */
export function periodFigure(years: number): string {
  return years > 1e6 ? "over a million" : measured(Number(years.toPrecision(2)), 2);
}

export function periodText(years: number): string {
  const figure = periodFigure(years);
  return `${figure} ${figure === "1" ? "year" : "years"}`;
}

export function yearsText(years: number, significant = 3): string {
  const digits = measured(years, significant);
  return `${digits} year${digits === "1" ? "" : "s"}`;
}

/** A value of the record, which faces the tail, as the file has it. */
export function valueText(value: number, { tail, quantity }: DataRecord): string {
  return withUnit(measured(signedForTail(value, tail), quantity.unit === "%" ? 3 : 6), quantity);
}

/** A level, rounded by its interval. */
export function levelText(level: Interval, { quantity }: DataRecord): string {
  return withUnit(estimateTexts(level).value, quantity);
}

/** The shortest number that the same values pass, of three digits at least. */
export function thresholdFigure(u: number, { series: { values } }: DataRecord): number {
  let [below, above] = [-Infinity, Infinity];
  for (const value of values) {
    if (value > u) above = Math.min(above, value);
    else below = Math.max(below, value);
  }
  for (let digits = 3; digits < 16; digits++) {
    const short = Number(u.toPrecision(digits));
    if (short === u || (short > below && short < above)) return short;
  }
  return u;
}

export function thresholdText(u: number, record: DataRecord): string {
  return withUnit(measured(signedForTail(thresholdFigure(u, record), record.tail), 15), record.quantity);
}

/** "in 1981", or "at AO = 1.3". */
export function whenText(covariate: YearlyCovariate, value: number): string {
  return `${covariate.quantity ? "at" : "in"} ${covariate.textOf(value)}`;
}

/** "81 to 185", or "at least 81" where one end is open. */
export function intervalText(interval: Interval): string {
  const { lower, upper } = estimateTexts(interval);
  if (interval.lower === null) return interval.upper === null ? "no limits" : `at most ${upper}`;
  return interval.upper === null ? `at least ${lower}` : `${lower} to ${upper}`;
}

/** The warnings in a few words each, for a place that has no room for their messages. */
export function cautionsText(notes: readonly Note[]): string {
  return notes.flatMap(({ code, warning }) => (warning ? [code.replaceAll("-", " ")] : [])).join(", ");
}
