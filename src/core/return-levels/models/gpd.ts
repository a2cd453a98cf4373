import { GREATEST_SHAPE, STEEPEST_END, standardLaw } from "../shape";
import { exponentialSlice } from "../slices";
import type { Model } from "./model";

export const gpd: Model = {
  label: "Peaks of episodes",
  law: "generalised Pareto",
  short: "GPD",
  takes: "peaks",
  shapes: [STEEPEST_END, GREATEST_SHAPE],
  standard: standardLaw,
  slicer: exponentialSlice,
  fromLMoments({ centre, spread, skew }) {
    const shape = 2 - 1 / skew;
    return { location: centre, scale: spread * (1 - shape), shape };
  },
};
