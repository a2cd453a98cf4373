import { estimateFrom } from "./estimate";
import type { Estimator } from "./estimators";
import type { Ranking } from "./ranking";

/** The estimate at each s of an ascending list, from one sweep down the ranking. NaN stands for undefined. */
export function pathOf(ranking: Ranking, { method, parameter }: Estimator, tops: Int32Array): Float64Array {
  const tracker = method.track(ranking, parameter, false);
  const { counts } = tracker;
  const values = new Float64Array(tops.length);
  for (let i = 0, raised = 0; i < tops.length; i++) {
    const exceedances = ranking.exceedancesAt[tops[i]];
    while (raised < exceedances) tracker.raise(raised++);
    values[i] = method.whyUndefined(counts) === null ? method.value(counts) : NaN;
  }
  return values;
}

export interface Band {
  values: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
}

/** The path with its intervals, which takes several times longer. */
export function bandOf(ranking: Ranking, { method, parameter }: Estimator, tops: Int32Array, z: number): Band {
  const tracker = method.track(ranking, parameter, true);
  const [values, lower, upper] = [0, 1, 2].map(() => new Float64Array(tops.length));
  for (let i = 0, raised = 0; i < tops.length; i++) {
    const exceedances = ranking.exceedancesAt[tops[i]];
    while (raised < exceedances) tracker.raise(raised++);
    const estimate = estimateFrom(method, tracker.counts, z);
    values[i] = estimate.value ?? NaN;
    lower[i] = estimate.lower ?? NaN;
    upper[i] = estimate.upper ?? NaN;
  }
  return { values, lower, upper };
}
