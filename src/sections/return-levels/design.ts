import { isFit } from "../../core/return-levels/fit";
import { periodOf } from "../../core/return-levels/levels";
import type { Model } from "../../core/return-levels/shape";
import { signedForTail } from "../../core/series";
import type { Input } from "../section";
import { answersOf, type Answers } from "./answers";
import { fittingOf } from "./fitting";
import { recordOf } from "./record";

/** The one fit that a request names, without the section's comparisons. Values are in the sign of the data. */
export interface Design extends Answers {
  model: Model;
  /** The length of the record that the fit rests on. */
  years: number;
  /** Why there is no fit. Null when there is one. */
  reason: string | null;
  /** The period alone, which costs nothing. */
  periodOf(value: number): number | null;
}

/** Throws a Problem when the length of a year is unknown, or the options do not go together. */
export function designOf({ subject, request }: Input): Design {
  const record = recordOf(subject, request);
  const { model, attempt, count } = fittingOf(subject, record, request);
  return {
    ...answersOf(attempt, record.tail, request.confidence),
    model,
    years: model === "gpd" ? record.years : count,
    reason: isFit(attempt) ? null : attempt.reason,
    periodOf: (value) => (isFit(attempt) ? periodOf(attempt, signedForTail(value, record.tail)) : null),
  };
}
