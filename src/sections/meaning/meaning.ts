import { estimateAt } from "../../core/estimate";
import { REASONS } from "../../core/estimators/method";
import { Problem } from "../../core/problem";
import { paceOf } from "../../analysis/clock";
import { clusterEstimator } from "../../analysis/events";
import type { Request } from "../../analysis/request";
import type { Subject } from "../../analysis/subject";

export interface Consequences {
  basis: string;
  eta: number;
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
  const { level, crossings } = subject.cut(request.level);
  if (level.upcrossings === 0) throw new Problem("data", "no-upcrossings", REASONS["no-upcrossings"]);
  const { unit, stepLength } = paceOf(subject.loaded);
  const plainSpacing = (subject.n / level.upcrossings) * stepLength;
  const horizon = request.horizon ?? Number(plainSpacing.toPrecision(1));
  const estimator = clusterEstimator(subject, request);
  const { meanSize } = estimateAt(crossings, estimator, 0);
  const bases: [string, number | null][] = [
    ["Automatic estimate", subject.automatic(request.confidence).value],
    [`The clusters at this level (${estimator.name})`, meanSize && 1 / meanSize],
    ["Ignoring clustering", 1],
  ];
  const rows = bases.flatMap(([basis, eta]) => {
    if (!eta) return [];
    const spacing = plainSpacing / eta;
    return [{ basis, eta, meanSize: 1 / eta, spacing, quietChance: Math.exp(-horizon / spacing) }];
  });
  return { unit, horizon, rows };
}
