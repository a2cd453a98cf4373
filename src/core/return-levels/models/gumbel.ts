import { standardLaw } from "../shape";
import { gumbelSlice } from "../slices";
import { withLMoments } from "./gev";
import type { Model } from "./model";

export const gumbel: Model = {
  label: "Yearly extremes, Gumbel",
  law: "Gumbel",
  short: "Gumbel",
  takes: "yearly",
  standard: standardLaw,
  slicer: gumbelSlice,
  fromLMoments: (moments) => withLMoments(moments, 0),
};
