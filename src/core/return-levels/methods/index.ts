import type { Model } from "../models/model";
import { lMoments } from "./l-moments";
import { likelihood } from "./likelihood";
import { moments } from "./moments";
import { prior } from "./prior";

/** A name here is a value of --fit. The first that suits a model is its default. */
export const METHODS = { likelihood, prior, "l-moments": lMoments, moments };

export type MethodName = keyof typeof METHODS;
export const METHOD_NAMES = Object.keys(METHODS) as MethodName[];

export function methodsFor(model: Model): MethodName[] {
  return METHOD_NAMES.filter((name) => METHODS[name].suits(model));
}
