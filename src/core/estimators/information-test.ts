import { tallyStretches } from "../counts/stretches";
import type { Crossings } from "../crossings";
import { twoSidedP } from "../normal";
import type { ModelTest } from "./method";

/** Hears one gap's score s, its information i, and e, the derivative of s² − i. */
type GapVisitor = (score: number, information: number, change: number) => void;

function forEachGap(crossings: Crossings, runLength: number, theta: number, visit: GapVisitor): void {
  const rate = crossings.exceedances.positions.length / crossings.n;
  tallyStretches(crossings, {
    stretch(before, after, edges) {
      const c = rate * (after - before - edges - runLength);
      const w = 2 - edges;
      if (c > 0 && w > 0) visit(w / theta - c, w / theta ** 2, (2 * w * (c * theta - w + 1)) / theta ** 3);
      else if (edges === 0) visit(-1 / (1 - theta), 1 / (1 - theta) ** 2, 0);
    },
  });
}

/**
 * The information-matrix test of Süveges and Davison (2010). Where the K-gaps model holds, the squared scores and the
 * information have one mean. The rate of exceedances is that of all segments together, as in the estimate.
 */
export function informationTest(crossings: Crossings, runLength: number, theta: number | null): ModelTest {
  if (theta === null) return { statistic: null, p: null };
  let [differences, informations, changes, squares] = [0, 0, 0, 0];
  forEachGap(crossings, runLength, theta, (score, information, change) => {
    differences += score * score - information;
    informations += information;
    changes += change;
  });
  forEachGap(crossings, runLength, theta, (score, information) => {
    squares += (score * score - information - (score * changes) / informations) ** 2;
  });
  if (squares === 0) return { statistic: null, p: null };
  const statistic = differences ** 2 / squares;
  return { statistic, p: twoSidedP(Math.sqrt(statistic)) };
}
