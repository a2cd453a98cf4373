import { criticalValue } from "../../core/normal";
import { isFit, type Fit, type NoFit } from "../../core/return-levels/fit";
import {
  returnLevel,
  returnPeriod,
  undefinedLevel,
  undefinedPeriod,
  type ReturnLevel,
  type ReturnPeriod,
} from "../../core/return-levels/levels";
import { Region } from "../../core/return-levels/region";
import { signedForTail, type Tail } from "../../core/series";

/** What a fit says of any period or value, in the sign of the data. Without a fit, each answer gives the reason. */
export interface Answers {
  level(period: number): ReturnLevel;
  period(value: number): ReturnPeriod;
}

export function answersOf(attempt: Fit | NoFit, tail: Tail, confidence: number): Answers {
  if (!isFit(attempt)) {
    const { reason } = attempt;
    return { level: (period) => undefinedLevel(period, reason), period: (value) => undefinedPeriod(value, reason) };
  }
  const region = new Region(attempt, criticalValue(confidence));
  return {
    level: (period) => signedLevel(returnLevel(region, period), tail),
    period: (value) => ({ ...returnPeriod(region, signedForTail(value, tail)), value }),
  };
}

export function signedLevel(level: ReturnLevel, tail: Tail): ReturnLevel {
  if (tail !== "lower") return level;
  const [value, lower, upper] = [level.value, level.upper, level.lower].map((end) => end && -end);
  return { ...level, value, lower, upper };
}
