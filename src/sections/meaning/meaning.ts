import { clusterEstimator } from "../../analysis/results/clusters";
import { episodesOf } from "../../analysis/results/episodes";
import type { Request } from "../../analysis/session/request";
import type { Subject } from "../../analysis/session/subject";
import { paceOf } from "../../analysis/time/clock";
import { REASONS } from "../../core/estimators/method";
import { Problem } from "../../core/problem";

export interface Consequences {
  basis: string;
  /** Null for a plain count, which is no estimate. */
  eta: number | null;
  meanSize: number;
  /** Between the starts of clusters, in the unit. */
  spacing: number;
  quietChance: number;
}

export interface Meaning {
  unit: string;
  horizon: number;
  rows: Consequences[];
}

/** What η implies at the chosen level: clusters start n/(ηN) steps apart, and T steps stay quiet with chance exp(−ηTN/n). */
export function meaningOf(subject: Subject, request: Request): Meaning {
  const { level } = subject.cut(request.level);
  if (level.upcrossings === 0) throw new Problem("data", "no-upcrossings", REASONS["no-upcrossings"]);
  const { unit, stepLength } = paceOf(subject.loaded);
  const plainSpacing = (subject.n / level.upcrossings) * stepLength;
  const horizon = request.horizon ?? Number(plainSpacing.toPrecision(1));
  const estimator = clusterEstimator(subject, request);
  const { meanSize } = subject.estimate(estimator.name, request);
  const { value } = episodesOf(subject, request);
  const listed = estimator.family === "episodes" ? "Episodes, as listed" : `Clusters, as listed (${estimator.name})`;
  const bases: [basis: string, eta: number | null, meanSize: number | null][] = [
    [listed, null, meanSize],
    ["Episodes, with those that meet by chance told apart", value, value && 1 / value],
    ["Every crossing, as if nothing clustered", 1, 1],
  ];
  const rows = bases.flatMap(([basis, eta, size]) => {
    if (!size) return [];
    const spacing = plainSpacing * size;
    return [{ basis, eta, meanSize: size, spacing, quietChance: Math.exp(-horizon / spacing) }];
  });
  return { unit, horizon, rows };
}
