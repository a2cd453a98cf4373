import type { Request } from "../../analysis/session/request";
import { Problem } from "../../core/problem";
import { METHOD_NAMES, METHODS, methodsFor, type MethodName } from "../../core/return-levels/methods";
import { MODELS, type ModelName } from "../../core/return-levels/models";
import { joined } from "../../core/wording";
import { NO_COVARIATE } from "../../options/return-levels";
import type { LoadedSeries } from "../../series/types";

export interface Choice {
  model: ModelName;
  method: MethodName;
}

export function covariateIn({ covariate }: Request): string | null {
  return covariate === undefined || covariate.toLowerCase() === NO_COVARIATE ? null : covariate;
}

/** Whether a covariate can move it. */
export function canMove(model: ModelName): boolean {
  return MODELS[model].takes === "yearly" && METHODS.likelihood.suits(MODELS[model]);
}

/** The model and the method that a request comes to. Throws where its options do not go together. */
export function choiceOf({ peaks }: LoadedSeries, request: Request): Choice {
  const isYearly = peaks?.kind === "yearly" && typeof request.threshold !== "number";
  const model = request.model ?? (isYearly || covariateIn(request) !== null ? "gev" : "gpd");
  const { law, shapes, slicer } = MODELS[model];
  const suited = methodsFor(MODELS[model]);
  // A prior on a shape that is fixed changes nothing.
  const method = request.fit === undefined || (request.fit === "prior" && slicer && !shapes) ? suited[0] : request.fit;
  if (!suited.includes(method)) {
    const message = `The ${law} model has no fit named ${method}. Fit it by ${joined(suited, "or")}, or choose another model.`;
    throw clash(message, "--fit", "--model");
  }
  checkCovariate({ model, method }, request);
  return { model, method };
}

/** The options that change the model, and undo those of the request that would not go with it. */
export function changeTo(model: ModelName, request: Request): string[] {
  const suits = request.fit === undefined || METHODS[request.fit].suits(MODELS[model]);
  const moves = covariateIn(request) !== null && MODELS[model].takes === "peaks";
  return ["--model", model, ...(suits ? [] : ["--fit", "likelihood"]), ...(moves ? ["--covariate", NO_COVARIATE] : [])];
}

function checkCovariate({ model, method }: Choice, request: Request): void {
  if (request.covariate === undefined && (request.at !== undefined || request.effect !== "shift")) {
    const [flag, what] =
      request.at === undefined ? ["--effect", "An effect"] : ["--at", "A value to hold the levels at"];
    const message = `${what} needs a covariate. Name one, which is time or a column, or leave this out.`;
    throw clash(message, "--covariate", flag);
  }
  if (covariateIn(request) === null) return;
  const [{ law }, { words }] = [MODELS[model], METHODS[method]];
  if (!canMove(model))
    throw clash(`A covariate cannot move the ${law} model. Choose gev or gumbel, or no covariate.`, "--model");
  const moving = METHOD_NAMES.filter((name) => METHODS[name].fitMoving !== undefined);
  if (!moving.includes(method))
    throw clash(`A covariate cannot be fitted by ${words}. Fit it by ${joined(moving, "or")}.`, "--fit");
}

function clash(message: string, ...flags: string[]): Problem {
  return new Problem("usage", "options-clash", message, flags);
}
