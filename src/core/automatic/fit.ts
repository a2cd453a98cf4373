import type { Rung } from "./ladder";
import type { Automatic } from "./types";

/** `runs:k` at each rung, and an exponential curve from the estimate at s = 0 through the middle of those points. */
export function fitOf(rungs: Rung[], k: number, value: number): Automatic["fit"] {
  const points = rungs.map((rung) => ({ s: rung.s, observed: runsEstimate(rung, k) }));
  let [weight, sumS, sumObserved] = [0, 0, 0];
  for (const { s, observed } of points) {
    weight += s;
    sumS += s * s;
    sumObserved += s * observed;
  }
  const fall = sumObserved / weight / value;
  return points.map((point) => ({ ...point, fitted: Math.min(1, value * fall ** ((point.s * weight) / sumS)) }));
}

/** Counted from the spells, which spares a pass over the whole series at each level. */
function runsEstimate({ spells, upcrossings }: Rung, k: number): number {
  let clearStarts = 0;
  let previous = 0;
  for (const { last, endedBy, segmentStart } of spells) {
    if (endedBy < 0) continue;
    clearStarts += +(last - Math.max(previous, segmentStart) >= k);
    previous = last;
  }
  return clearStarts / upcrossings;
}
