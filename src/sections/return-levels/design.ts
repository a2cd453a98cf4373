import type { Request } from "../../analysis/session/request";
import type { Note } from "../../core/problem";
import { isFit } from "../../core/return-levels/fit";
import { periodOf } from "../../core/return-levels/levels";
import { METHODS } from "../../core/return-levels/methods";
import { MODELS, type ModelName } from "../../core/return-levels/models";
import { signedForTail } from "../../core/series";
import type { Input } from "../section";
import { answersOf, type Answers } from "./answers";
import { Fitter, movingOf } from "./fitting";
import { notesOn } from "./notes";
import { whenText } from "./words";

export { clearTrend } from "./trend";

/** The one fit that a request names, without the section's comparisons. Values are in the sign of the data. */
export interface Design extends Answers {
  model: ModelName;
  /** The length of the record that the fit rests on. */
  years: number;
  /** Why there is no fit. Null when there is one. */
  reason: string | null;
  /** With a covariate, where the levels hold: "in 1981/82", or "at AO = 1.3". */
  when: string | null;
  /** The period alone, which costs nothing. */
  periodOf(value: number): number | null;
  /** The warnings that belong beside the level of a period. */
  cautions(period: number): Note[];
}

/** Throws a Problem when the length of a year is unknown, or the options do not go together. */
export function designOf({ session, subject, request }: Input): Design {
  const fitter = new Fitter(subject, request, session);
  const fitting = fitter.chosen();
  const { model, attempt, years } = fitting;
  const covariate = movingOf(fitting)?.covariate;
  const answers = answersOf(fitting, request);
  return {
    ...answers,
    model,
    years,
    when: covariate ? whenText(covariate, covariate.at) : null,
    reason: isFit(attempt) ? null : attempt.reason,
    periodOf: (value) => (isFit(attempt) ? periodOf(attempt, signedForTail(value, subject.tail)) : null),
    cautions: (period) => notesOn(fitter, fitting, [answers.level(period)], []).filter(({ warning }) => warning),
  };
}

export function takesPrior({ model }: Request): boolean {
  return model === undefined || METHODS.prior.suits(MODELS[model]);
}
