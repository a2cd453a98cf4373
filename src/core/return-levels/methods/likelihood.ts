import { movingFit } from "../moving-fit";
import { profiledFit } from "../profiled-fit";
import type { Method } from "./method";

export const likelihood: Method = {
  label: "Likelihood",
  words: "likelihood",
  suits: ({ slicer }) => slicer !== undefined,
  fit: (model, sample) => profiledFit(model, sample, null),
  fitMoving: (model, maxima, covariate) => movingFit(model, maxima, covariate, null),
};
