import type { Maximum } from "../solve/maximum";
import { counted } from "../wording";
import { highest, Likelihood, type Estimated } from "./likelihood";
import { episodePeriods, GREATEST_SHAPE, LEAST_SHAPE, YEARLY_PERIODS, type Model, type PeriodScale } from "./shape";
import type { ShapePrior } from "./prior";

export const FEWEST_VALUES = 10;
const FEWEST_DIFFERENT = 5;
/** A shape this near a limit is at it: the search is no more exact. */
export const AT_LIMIT = 1e-6;

export interface Fit {
  model: Model;
  /** The peaks or yearly maxima, ascending. */
  values: Float64Array;
  parameters: Estimated;
  periods: PeriodScale;
  likelihood: Likelihood;
  /** The profile of the likelihood over t, and its highest point. */
  scan: Maximum[];
  top: Maximum;
}

export interface NoFit {
  cause: "few-values" | "ties" | "abrupt-end" | "heavy-tail" | "no-threshold";
  reason: string;
}

/** The generalised Pareto law of peaks above u, which were seen in so many years. */
export function fitPeaks(peaks: Float64Array, u: number, years: number, prior: ShapePrior | null = null): Fit | NoFit {
  return fitted("gpd", peaks.toSorted(), u, episodePeriods(peaks.length / years), prior);
}

/** The generalised extreme-value law of yearly maxima. */
export function fitMaxima(maxima: Float64Array, prior: ShapePrior | null = null): Fit | NoFit {
  const values = maxima.toSorted();
  return fitted("gev", values, values[0], YEARLY_PERIODS, prior);
}

export function isFit(attempt: Fit | NoFit): attempt is Fit {
  return "parameters" in attempt;
}

function fitted(
  model: Model,
  values: Float64Array,
  origin: number,
  periods: PeriodScale,
  prior: ShapePrior | null,
): Fit | NoFit {
  const nouns = model === "gpd" ? "peaks" : "yearly extremes";
  if (values.length < FEWEST_VALUES) {
    const found =
      model === "gpd"
        ? `The threshold leaves ${counted(values.length, "peak")}`
        : `The record has ${counted(values.length, "whole year")}`;
    const remedy = model === "gpd" ? " Choose a milder threshold or a shorter quiet time." : "";
    const reason = `${found}, and a fit needs at least ${FEWEST_VALUES}.${remedy}`;
    return { cause: "few-values", reason };
  }
  const different = values.reduce((count, value, i) => count + +(value !== values[i - 1]), 0);
  if (different < FEWEST_DIFFERENT) {
    const reason = `The ${nouns} take ${counted(different, "value")} only, and a fit needs at least ${FEWEST_DIFFERENT} different ones.`;
    return { cause: "ties", reason };
  }
  const likelihood = new Likelihood(model, values, origin, prior);
  const scan = likelihood.scan();
  const top = highest(scan);
  const parameters = likelihood.estimatedAt(top.x);
  if (parameters.shape < LEAST_SHAPE + AT_LIMIT) {
    const reason = `The ${nouns} stop abruptly, as at the limit of a sensor, so no tail fits them (the shape reaches −1).`;
    return { cause: "abrupt-end", reason };
  }
  if (parameters.shape > GREATEST_SHAPE - AT_LIMIT || top === scan.at(-1)) {
    const reason = `A few ${nouns} lie so far beyond the rest that no tail fits them (the shape reaches 2).`;
    return { cause: "heavy-tail", reason };
  }
  return { model, values, parameters, periods, likelihood, scan, top };
}
