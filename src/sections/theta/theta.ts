import { estimateAt } from "../../core/estimate";
import { FAMILIES } from "../../core/estimators";
import { estimatesAtLevel, type LevelEstimates } from "../../analysis/estimates";
import { clusterEstimator } from "../../analysis/events";
import type { Request } from "../../analysis/request";
import { spanText } from "../../analysis/spans";
import type { Subject } from "../../analysis/subject";

/** A mean stay or a mean cluster size from which it is worth a mention. */
const NOTABLE = 1.25;

export interface ThetaBesideEta extends LevelEstimates {
  sentence: string;
}

/** The η estimator that defines the clusters, then each θ estimator. */
export function pairedEstimators(subject: Subject, request: Request): string[] {
  const thetas = FAMILIES.filter(({ index }) => index === "theta");
  const names = thetas.map(({ family, parameter }) => (parameter ? `${family}:${parameter.usual}` : family));
  return [clusterEstimator(subject, request).name, ...names];
}

export function thetaBesideEta(subject: Subject, request: Request): ThetaBesideEta {
  const estimators = pairedEstimators(subject, request);
  const result = estimatesAtLevel(subject, { ...request, estimators, nullEta: undefined });
  const { level, crossings } = subject.cut(request.level);
  const { meanSize, value } = estimateAt(crossings, clusterEstimator(subject, request), 0);
  if (meanSize === null || level.upcrossings === 0)
    return { ...result, sentence: "Without clusters at this level, θ and η cannot be compared." };
  // η/θ is the number of exceedances per upcrossing.
  const stay = level.exceedances / level.upcrossings;
  const unit = request.clusterBy === undefined ? "an episode" : `a cluster by ${request.clusterBy}`;
  const figures = `a stay lasts ${spanText(subject.loaded, Number(stay.toFixed(1)))} on average, and ${unit} holds ${meanSize.toFixed(1)} crossings`;
  return { ...result, sentence: `${reading(stay >= NOTABLE, 1 / (value ?? 1 / meanSize) >= NOTABLE)}: ${figures}.` };
}

function reading(longStays: boolean, returns: boolean): string {
  if (longStays && returns) return "Extremes cluster both by long stays beyond the level and by repeated returns to it";
  if (longStays) return "Extremes cluster by long stays beyond the level, rather than by repeated returns to it";
  if (returns) return "Extremes cluster by repeated returns to the level, rather than by long stays beyond it";
  return "Extremes mostly come alone, with neither long stays beyond the level nor repeated returns to it";
}
