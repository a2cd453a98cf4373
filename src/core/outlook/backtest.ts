import { samplePositions } from "../adjust/sample";
import { JACKKNIFE_PARTS, jackknifeSpread, partAt } from "../jackknife";
import { forecastersOf } from "./forecasters";
import { UNKNOWN } from "./outcomes";
import type { Question } from "./question";

const PARTS = 5;
/** A longer half is sampled evenly. Neighbours share their outcome, so little is lost. */
const MOST_FORECASTS = 100_000;

/** The steps of the second half that have an outcome, with what was forecast for them. */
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
  const positions = samplePositions(n - half, MOST_FORECASTS)
    .map((offset) => half + offset)
    .filter((position) => question.outcomes[position] !== UNKNOWN);
  const count = positions.length;
  const [chances, usuals, outcomes] = [new Float64Array(count), new Float64Array(count), new Uint8Array(count)];
  for (let part = 0, i = 0; i < count; part++) {
    const { informed, usual } = forecastersOf(question, startOf(part));
    for (const stop = startOf(part + 1); i < count && positions[i] < stop; i++) {
      usuals[i] = usual(positions[i]);
      chances[i] = informed(positions[i], usuals[i]);
      outcomes[i] = question.outcomes[positions[i]];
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
