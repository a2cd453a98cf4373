import { rounded } from "../wording";
import type { Bounds, Fit } from "./fit";

/** What does not exist is null, and `reason` says why. */
export interface ReturnLevel {
  /** In years. */
  period: number;
  value: number | null;
  lower: number | null;
  upper: number | null;
  reason: string | null;
}

/** How often a value is passed. The ends are those of the period. */
export interface ReturnPeriod {
  value: number;
  /** In years. */
  period: number | null;
  lower: number | null;
  upper: number | null;
  reason: string | null;
}

const REASONS = {
  yearOrLess: "Yearly extremes give levels only for periods longer than a year.",
  noLimit: "The data set no outer limit to this level: they allow a tail as heavy as the model can be.",
  tooLarge: "The level is too large to compute.",
  withinThreshold: "The value does not pass the threshold, and the model says nothing of such values.",
  everyYear: "The fitted model passes this value every year.",
  mayEnd: "The data allow a tail that ends before this value, so it may never be passed.",
  ends: "The fitted tail ends before this value, but the data also allow a tail that passes it.",
  allEnd: "Every tail that the data allow ends before this value.",
  tooLong: "The period is too long to compute.",
};

export function undefinedLevel(period: number, reason: string): ReturnLevel {
  return { period, value: null, lower: null, upper: null, reason };
}

export function undefinedPeriod(value: number, reason: string): ReturnPeriod {
  return { value, period: null, lower: null, upper: null, reason };
}

/** The level that is passed once in `period` years, with its interval. */
export function returnLevel(bounds: Bounds, period: number): ReturnLevel {
  const { fit } = bounds;
  const { u, periods } = fit;
  if (period <= periods.shortest) {
    const seldom = `Episodes pass the threshold once in ${rounded(periods.shortest, 2)} years, so a level for this period would lie within it.`;
    return undefinedLevel(period, u === null ? REASONS.yearOrLess : seldom);
  }
  const reduced = periods.reduced(period);
  const value = fit.level(reduced);
  if (!Number.isFinite(value)) return undefinedLevel(period, REASONS.tooLarge);
  const upper = bounds.isOpen ? null : finite(bounds.level(reduced, 1));
  const lower = finite(bounds.level(reduced, -1));
  return { period, value, lower, upper, reason: upper === null || lower === null ? REASONS.noLimit : null };
}

/** The return period of a value, without an interval. Null at or below the threshold, and beyond the model's end. */
export function periodOf(fit: Fit, value: number): number | null {
  if (fit.u !== null && value <= fit.u) return null;
  return finite(fit.periods.period(fit.reduced(value)));
}

/** The return period of a value, with its interval. */
export function returnPeriod(bounds: Bounds, value: number): ReturnPeriod {
  const { fit } = bounds;
  const { u, periods } = fit;
  if (u !== null && value <= u) return undefinedPeriod(value, REASONS.withinThreshold);
  const reduced = fit.reduced(value);
  if (reduced === -Infinity) return { ...undefinedPeriod(value, REASONS.everyYear), period: 1 };
  const [least, greatest] = [bounds.reduced(value, -1), bounds.reduced(value, 1)];
  const [period, lower, upper] = [reduced, least, greatest].map((end) => finite(periods.period(end)));
  return { value, period, lower, upper, reason: upper === null ? whyEndless(reduced, least, greatest) : null };
}

function whyEndless(reduced: number, least: number, greatest: number): string {
  if (least === Infinity) return REASONS.allEnd;
  if (reduced === Infinity) return REASONS.ends;
  return greatest === Infinity ? REASONS.mayEnd : REASONS.tooLong;
}

function finite(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}
