import { gev } from "./gev";
import { gpd } from "./gpd";
import { gumbel } from "./gumbel";
import { lp3 } from "./lp3";

/** A name here is a value of --model, and a row in the comparison for each method that can fit it. */
export const MODELS = { gpd, gev, gumbel, lp3 };

export type ModelName = keyof typeof MODELS;
export const MODEL_NAMES = Object.keys(MODELS) as ModelName[];
