import type { ReturnLevel } from "../../core/return-levels/levels";
import { methodsFor } from "../../core/return-levels/methods";
import { MODEL_NAMES, MODELS } from "../../core/return-levels/models";
import { answersOf } from "./answers";
import type { Choice } from "./choices";
import type { Fitter, Fitting } from "./fitting";

export interface MethodRow extends Choice, ReturnLevel {
  /** How many values were fitted. */
  peaks: number;
}

export interface Compared {
  row: MethodRow;
  fitting: Fitting;
}

/** Every model by every method that suits it, without a covariate. A list of yearly extremes has no episodes to fit. */
export function comparedMethods(fitter: Fitter): Compared[] {
  const { request, record } = fitter;
  const period = Math.max(...request.periods);
  return MODEL_NAMES.filter((model) => MODELS[model].takes === "yearly" || record.loaded.peaks?.kind !== "yearly")
    .flatMap((model) => methodsFor(MODELS[model]).map((method) => fitter.fit({ model, method })))
    .map((fitting) => {
      const { model, method, count } = fitting;
      return { fitting, row: { model, method, peaks: count, ...answersOf(fitting, request).level(period) } };
    });
}
