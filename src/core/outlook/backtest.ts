import { JACKKNIFE_PARTS, jackknifeSpread, partAt } from "../jackknife";
import { forecastersOf } from "./forecasters";
import { UNKNOWN } from "./outcomes";
import type { Question } from "./question";

const PARTS = 5;

/** Each step of the second half that has an outcome, with what was forecast for it. */
export interface Forecasts {
  positions: Int32Array;
  chances: Float64Array;
  usuals: Float64Array;
  outcomes: Uint8Array;
}

export interface Skill {
  /** 1 − Brier(chance)/Brier(usual). */
  value: number;
  se: number;
}

/** Forecasts the second half of the record in five parts, each by models that have seen only what came before it. */
export function backtestOf(question: Question): Forecasts {
  const { n } = question.crossings;
  const half = Math.floor(n / 2);
  const startOf = (part: number): number => half + Math.floor((part * (n - half)) / PARTS);
  let count = 0;
  for (let p = half; p < n; p++) count += +(question.outcomes[p] !== UNKNOWN);
  const [positions, outcomes] = [new Int32Array(count), new Uint8Array(count)];
  const [chances, usuals] = [new Float64Array(count), new Float64Array(count)];
  for (let part = 0, i = 0; i < count; part++) {
    const { informed, usual } = forecastersOf(question, startOf(part));
    for (let p = startOf(part), stop = startOf(part + 1); p < stop; p++) {
      if (question.outcomes[p] === UNKNOWN) continue;
      positions[i] = p;
      chances[i] = informed(p);
      usuals[i] = usual(p);
      outcomes[i++] = question.outcomes[p];
    }
  }
  return { positions, chances, usuals, outcomes };
}

/** Neighbours share their outcome, so the standard error comes from a jackknife over stretches of the forecasts. */
export function skillOf({ chances, usuals, outcomes }: Forecasts): Skill {
  const [errors, usualErrors] = [new Float64Array(JACKKNIFE_PARTS), new Float64Array(JACKKNIFE_PARTS)];
  for (let i = 0; i < outcomes.length; i++) {
    const part = partAt(i, outcomes.length);
    errors[part] += (chances[i] - outcomes[i]) ** 2;
    usualErrors[part] += (usuals[i] - outcomes[i]) ** 2;
  }
  const [error, usualError] = [errors, usualErrors].map((parts) => parts.reduce((sum, part) => sum + part));
  const without = Array.from(errors, (own, part) => 1 - (error - own) / (usualError - usualErrors[part]));
  return { value: 1 - error / usualError, se: jackknifeSpread(without) };
}
