import { crossingsAt } from "../crossings";
import { levelsAt, logSpacedTops } from "../level";
import { criticalValue } from "../normal";
import type { Series } from "../series";
import { isFit, type Fit } from "./fit";
import { returnLevel, type ReturnLevel } from "./levels";
import { peaksAbove } from "./peaks";
import type { ShapePrior } from "./penalty";
import { fitPeaks } from "./profiled-fit";
import { FEWEST_VALUES } from "./sample";
import { halfwayUp, highValuesOf } from "./threshold";

/** More points than these would overlap on a chart. */
const MOST_OBSERVED = 400;
const CURVE_POINTS = 24;
const THRESHOLDS = 24;

export interface Observed {
  value: number;
  /** The period that its rank gives it. */
  period: number;
  /** The model's level at that period. */
  modelled: number;
}

/** The fitted values, ascending. Of very many, the highest are all kept and the rest are thinned. */
export function observedPoints({ values, periods, level }: Fit): Observed[] {
  const m = values.length;
  return [...logSpacedTops(1, m, MOST_OBSERVED)].reverse().map((rank) => {
    const period = ((m + 1) / rank) * periods.shortest;
    return { value: values[m - rank], period, modelled: level(periods.reduced(period)) };
  });
}

/** Periods that are evenly spaced on a log axis. */
export function curvePeriods(shortest: number, longest: number): number[] {
  return Array.from({ length: CURVE_POINTS }, (_, i) => shortest * (longest / shortest) ** (i / (CURVE_POINTS - 1)));
}

export interface Banded {
  value: number;
  lower: number;
  upper: number;
}

/** What the peaks above one threshold give. Where they have no fit, only their mean is known. */
export interface ThresholdPoint {
  u: number;
  peaks: number;
  meanExcess: Banded;
  shape: Banded | null;
  /** σ − ξu. */
  modifiedScale: number | null;
  level: ReturnLevel | null;
}

export interface Survey {
  quiet: number;
  years: number;
  /** The threshold in use, if there is one. It is always among the points. */
  u: number | null;
  period: number;
  confidence: number;
  prior: ShapePrior | null;
}

/** The mean excess and the fit against the threshold, ascending. The episodes are found afresh at each. */
export function thresholdPoints(series: Series, survey: Survey): ThresholdPoint[] {
  const n = series.values.length;
  const inUse = survey.u === null ? [] : [survey.u];
  const used = crossingsAt(series, survey.u ?? Infinity).exceedances.positions.length;
  // Twice the exceedances in use, and no fewer than a fit is worth, show what lies on both sides of the choice.
  const last = Math.min(n - 1, Math.max(2 * used, Math.min(n >> 2, 20 * FEWEST_VALUES)));
  const levels = levelsAt(series.values, [...logSpacedTops(Math.min(FEWEST_VALUES, last), last, THRESHOLDS)]);
  const among = crossingsAt(series, Math.min(...inUse, ...levels)).exceedances;
  const highValues = highValuesOf(series, among);
  const thresholds = new Set([...inUse, ...levels.flatMap((level) => halfwayUp(highValues, level) ?? [])]);
  return [...thresholds]
    .sort((a, b) => a - b)
    .map((u) => ({ u, peaks: peaksAbove(series, u, survey.quiet, among) }))
    .filter(({ peaks }) => peaks.length >= FEWEST_VALUES)
    .map(({ u, peaks }) => pointAt(u, peaks, survey));
}

function pointAt(u: number, peaks: Float64Array, { years, period, confidence, prior }: Survey): ThresholdPoint {
  const m = peaks.length;
  const mean = peaks.reduce((total, peak) => total + (peak - u), 0) / m;
  const variance = peaks.reduce((total, peak) => total + (peak - u - mean) ** 2, 0) / (m - 1);
  const margin = criticalValue(confidence) * Math.sqrt(variance / m);
  const known = { u, peaks: m, meanExcess: { value: mean, lower: mean - margin, upper: mean + margin } };
  const fit = fitPeaks(peaks, u, years, prior);
  if (!isFit(fit)) return { ...known, shape: null, modifiedScale: null, level: null };
  const region = fit.bounds(confidence);
  const { scale, shape } = fit.parameters;
  return {
    ...known,
    shape: { value: shape, lower: region.shape(-1), upper: region.shape(1) },
    modifiedScale: scale - shape * u,
    level: returnLevel(region, period),
  };
}
