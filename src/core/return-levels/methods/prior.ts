import { movingFit } from "../moving-fit";
import type { ShapePrior } from "../penalty";
import { profiledFit } from "../profiled-fit";
import type { Method } from "./method";

/** Wide enough for cold, tides, rain, floods and markets, and narrow enough to keep a short record from running wild. */
export const USUAL_SHAPES: ShapePrior = { centre: 0.1, spread: 0.3 };

export const prior: Method = {
  label: "Likelihood with a prior",
  words: "likelihood, with a prior that holds the tail near the usual shapes",
  suits: ({ slicer, shapes }) => slicer !== undefined && shapes !== undefined,
  fit: (model, sample) => profiledFit(model, sample, USUAL_SHAPES),
  fitMoving: (model, maxima, covariate) => movingFit(model, maxima, covariate, USUAL_SHAPES),
};
