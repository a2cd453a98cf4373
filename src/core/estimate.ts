import type { Crossings } from "./crossings";
import type { Estimator } from "./estimators";
import { REASONS, type Index, type Method, type ModelTest } from "./estimators/method";

/** What does not exist is null, and `reason` says why. Nothing is clipped to [0, 1]. */
export interface Estimate {
  value: number | null;
  se: number | null;
  lower: number | null;
  upper: number | null;
  reason: string | null;
}

export interface NamedEstimate extends Estimate {
  estimator: string;
  index: Index;
  clusters: number | null;
  meanSize: number | null;
  test?: ModelTest;
}

/** The formula step, shared by one level and the path. z is the critical value of the interval. */
export function estimateFrom<Counts>(method: Method<Counts>, counts: Counts, z: number): Estimate {
  const why = method.whyUndefined(counts);
  if (why !== null) return { value: null, se: null, lower: null, upper: null, reason: REASONS[why] };
  const value = method.value(counts);
  const se = method.standardError(counts, value);
  const byLikelihood = method.likelihoodInterval?.(counts, value, z);
  if (typeof se === "string") {
    const [lower, upper] = byLikelihood ?? [null, null];
    return { value, se: null, lower, upper, reason: REASONS[se] };
  }
  const [lower, upper] = byLikelihood ?? method.interval?.(counts, value, z, se) ?? [value - z * se, value + z * se];
  return { value, se, lower, upper, reason: null };
}

export function estimateAt(crossings: Crossings, { name, method, parameter }: Estimator, z: number): NamedEstimate {
  const counts = method.count(crossings, parameter);
  const { value, se, lower, upper, reason } = estimateFrom(method, counts, z);
  const found = method.clusters?.(counts, crossings, parameter);
  const [clusters, meanSize] = found?.clusters ? [found.clusters, found.marks / found.clusters] : [null, null];
  const estimate = { estimator: name, index: method.index, value, se, lower, upper, reason, clusters, meanSize };
  return method.test ? { ...estimate, test: method.test(crossings, parameter, value) } : estimate;
}
