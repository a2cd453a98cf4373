import { isFit, type Bounds } from "../../core/return-levels/fit";
import {
  periodOf,
  returnLevel,
  returnPeriod,
  undefinedLevel,
  undefinedPeriod,
  type ReturnLevel,
  type ReturnPeriod,
} from "../../core/return-levels/levels";
import type { EffectName } from "../../core/return-levels/effects";
import type { MovingBounds } from "../../core/return-levels/moving-fit";
import { signedForTail, type Tail } from "../../core/series";
import type { Request } from "../../analysis/session/request";
import { movingOf, type Fitting, type Moving } from "./fitting";

export interface Passing extends ReturnPeriod {
  /** With a covariate: the period at the covariate of the first year. */
  periodBefore?: number | null;
}

/** How the yearly extremes change with a covariate. */
export interface TrendSummary {
  /** "time", or the name of a column. */
  covariate: string;
  effect: EffectName;
  /** Per year, or per unit of the column: in the data's units for a shift, and in their logarithm for a scaling. */
  slope: number;
  lower: number | null;
  upper: number | null;
  /** Of the likelihood-ratio test that the slope is 0. */
  p: number;
  /** The covariate of the first year, and the one at which the levels hold. */
  from: number;
  at: number;
}

/** What a fit says of any period or value, in the sign of the data. Without a fit, each answer gives the reason. */
export interface Answers {
  level(period: number): ReturnLevel;
  period(value: number): Passing;
  trend: TrendSummary | null;
}

export function answersOf(fitting: Fitting, { tail, confidence, effect }: Request): Answers {
  const { attempt } = fitting;
  if (!isFit(attempt)) {
    const { reason } = attempt;
    return {
      level: (period) => undefinedLevel(period, reason),
      period: (value) => undefinedPeriod(value, reason),
      trend: null,
    };
  }
  const moving = movingOf(fitting);
  const movingBounds = moving?.fit.bounds(confidence);
  const bounds: Bounds = movingBounds ?? attempt.bounds(confidence);
  return {
    level: (period) => signedLevel(returnLevel(bounds, period), tail),
    period: (value) => ({
      ...returnPeriod(bounds, signedForTail(value, tail)),
      value,
      ...(moving && { periodBefore: periodBefore(moving, signedForTail(value, tail)) }),
    }),
    trend: moving && summaryOf(moving, movingBounds!, effect, tail),
  };
}

function periodBefore({ fit, covariate }: Moving, value: number): number | null {
  return periodOf(fit, fit.carried(value, covariate.values[0], covariate.at));
}

function summaryOf({ fit, covariate }: Moving, { slopes }: MovingBounds, effect: EffectName, tail: Tail): TrendSummary {
  const sign = tail === "lower" && covariate.effect.isSigned ? -1 : 1;
  const ends = slopes.map((end) => (Number.isFinite(end) ? sign * end : null));
  const [lower, upper] = sign > 0 ? ends : ends.reverse();
  const { name, values, at } = covariate;
  return { covariate: name, effect, slope: sign * fit.slope, lower, upper, p: fit.p, from: values[0], at };
}

export function signedLevel(level: ReturnLevel, tail: Tail): ReturnLevel {
  if (tail !== "lower") return level;
  const [value, lower, upper] = [level.value, level.upper, level.lower].map((end) => end && -end);
  return { ...level, value, lower, upper };
}

export function longestOf(levels: readonly ReturnLevel[]): ReturnLevel {
  return levels.reduce((longest, level) => (level.period > longest.period ? level : longest));
}
