import { clusterEstimator } from "../../analysis/results/clusters";
import { quietOf } from "../../analysis/results/episodes";
import { estimatesAtLevel, type LevelEstimates } from "../../analysis/results/estimates";
import type { Request } from "../../analysis/session/request";
import type { Subject } from "../../analysis/session/subject";
import { FAMILIES } from "../../core/estimators";
import { spanText, stepScaleOf } from "../../series/time/steps";
import { fitGrid, type FitGrid } from "./fit-grid";

/** A mean stay or a mean cluster size from which it is worth a mention. */
const NOTABLE = 1.25;
/** The maxima estimators run high unless a block is several times as long as a cluster, and they need many blocks. */
const QUIET_TIMES_IN_BLOCK = 5;
const FEWEST_BLOCKS = 30;

export interface ThetaBesideEta extends LevelEstimates {
  sentence: string;
  fit: FitGrid;
  /** Chance adds notably to the size of the listed clusters. */
  merged: boolean;
}

/** Each θ estimator, with its span set from the data, so that all of them mean about the same by a cluster. */
function thetaEstimators(n: number, quiet: number, k: number): string[] {
  const block = Math.min(QUIET_TIMES_IN_BLOCK * quiet, Math.floor(n / FEWEST_BLOCKS));
  return FAMILIES.filter(({ index }) => index === "theta").map(({ family, parameter }) => {
    if (!parameter) return family;
    const { symbol, usual } = parameter;
    const spans: Record<string, number> = { r: quiet, K: k, D: k, b: Math.max(usual, block) };
    // A block no longer than the quiet time would cut most episodes in two.
    return `${family}:${family === "theta-blocks" ? Math.max(usual, 2 * quiet) : (spans[symbol] ?? usual)}`;
  });
}

export function thetaBesideEta(subject: Subject, request: Request): ThetaBesideEta {
  const quiet = quietOf(subject, request);
  const fit = fitGrid(subject, request, quiet);
  const estimators = [
    clusterEstimator(subject, request).name,
    ...thetaEstimators(subject.n, quiet, fit.supportedK ?? quiet),
  ];
  const result = { ...estimatesAtLevel(subject, { ...request, estimators, nullEta: undefined }), fit };
  const { level } = result;
  const [{ meanSize, value }] = result.estimates;
  if (meanSize === null || level.upcrossings === 0)
    return { ...result, sentence: "Without clusters at this level, θ and η cannot be compared.", merged: false };
  // η/θ is the number of exceedances per upcrossing.
  const stay = level.exceedances / level.upcrossings;
  const unit = request.clusterBy === undefined ? "an episode" : `a cluster by ${request.clusterBy}`;
  // The values of a stay lie closer together, or further apart, than uneven steps do on average.
  const lasts = stepScaleOf(subject.loaded).exact
    ? `lasts ${spanText(subject.loaded, Number(stay.toFixed(1)))}`
    : `holds ${stay.toFixed(1)} values`;
  const figures = `a stay ${lasts} on average, and ${unit} holds ${meanSize.toFixed(1)} crossings`;
  const merged = value !== null && meanSize * value >= NOTABLE;
  return {
    ...result,
    merged,
    sentence: `${reading(stay >= NOTABLE, 1 / (value ?? 1 / meanSize) >= NOTABLE)}: ${figures}.`,
  };
}

function reading(longStays: boolean, returns: boolean): string {
  if (longStays && returns) return "Extremes cluster both by long stays beyond the level and by repeated returns to it";
  if (longStays) return "Extremes cluster by long stays beyond the level, rather than by repeated returns to it";
  if (returns) return "Extremes cluster by repeated returns to the level, rather than by long stays beyond it";
  return "Extremes mostly come alone, with neither long stays beyond the level nor repeated returns to it";
}
