import type { Fit } from "../fit";
import type { Model } from "../models/model";
import type { MovingFit, Covariate } from "../moving-fit";
import type { NoFit, Sample } from "../sample";

/** A way of fitting a model. */
export interface Method {
  /** In a menu. */
  label: string;
  /** In a sentence, after "by". */
  words: string;
  suits(model: Model): boolean;
  fit(model: Model, sample: Sample): Fit | NoFit;
  /** Present if it can fit yearly extremes that change with a covariate. They are in the covariate's order. */
  fitMoving?(model: Model, maxima: Float64Array, covariate: Covariate): MovingFit | NoFit;
}
