import { semiparametricMaxima } from "./semiparametric-maxima";

/** Berghaus and Bücher (2018): f(p) = b(1 − p). */
export const thetaMaximaBB = semiparametricMaxima(
  "θ by maxima (Berghaus and Bücher): Northrop's estimator with a linear score. It is the same at every level.",
  (b) => (share) => b * (1 - share),
);
