import { counted } from "../wording";
import { episodePeriods, YEARLY_PERIODS, type PeriodScale } from "./shape";

export const FEWEST_VALUES = 10;
const FEWEST_DIFFERENT = 5;

/** The extremes that a model is fitted to. They face the tail. */
export interface Sample {
  /** Ascending. */
  values: Float64Array;
  /** The threshold of peaks. Null for yearly extremes. */
  u: number | null;
  periods: PeriodScale;
  /** −1 when the values are the data negated. */
  sign: 1 | -1;
}

export interface NoFit {
  cause: "few-values" | "ties" | "abrupt-end" | "heavy-tail" | "no-threshold" | "not-positive" | "unknown-years";
  reason: string;
}

/** Peaks above u, which were seen in so many years. */
export function peaksSample(peaks: Float64Array, u: number, years: number, sign: 1 | -1 = 1): Sample {
  return { values: peaks.toSorted(), u, periods: episodePeriods(peaks.length / years), sign };
}

export function yearlySample(maxima: Float64Array, sign: 1 | -1 = 1): Sample {
  return { values: maxima.toSorted(), u: null, periods: YEARLY_PERIODS, sign };
}

export function nounsOf({ u }: Sample): string {
  return u === null ? "yearly extremes" : "peaks";
}

/** Why no model can be fitted to a sample. Null when one can. */
export function shortfallOf(sample: Sample): NoFit | null {
  const { values, u } = sample;
  if (values.length < FEWEST_VALUES) {
    const found =
      u === null
        ? `The record has ${counted(values.length, "whole year")}`
        : `The threshold leaves ${counted(values.length, "peak")}`;
    const remedy = u === null ? "" : " Choose a milder threshold or a shorter quiet time.";
    return { cause: "few-values", reason: `${found}, and a fit needs at least ${FEWEST_VALUES}.${remedy}` };
  }
  const different = values.reduce((count, value, i) => count + +(value !== values[i - 1]), 0);
  if (different >= FEWEST_DIFFERENT) return null;
  const reason = `The ${nounsOf(sample)} take ${counted(different, "value")} only, and a fit needs at least ${FEWEST_DIFFERENT} different ones.`;
  return { cause: "ties", reason };
}
