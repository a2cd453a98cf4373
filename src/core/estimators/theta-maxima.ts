import { semiparametricMaxima } from "./semiparametric-maxima";

/** Northrop (2015): f(p) = −b·ln p. */
export const thetaMaxima = semiparametricMaxima(
  "θ by maxima (Northrop): from the ranks of the maxima of b values in a row. It is the same at every level.",
  (b) =>
    (share, nearZero = 0) =>
      -b * Math.log(share || nearZero),
);
