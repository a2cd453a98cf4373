import { assumptionNotes } from "../core/automatic/assumptions";
import type { Automatic } from "../core/automatic/types";
import { estimateAt, type NamedEstimate } from "../core/estimate";
import { estimatorNamed } from "../core/estimators";
import { criticalValue, twoSidedP } from "../core/normal";
import type { Note } from "../core/problem";
import { episodesOf, quietNotes, type Episodes } from "./episodes";
import { mergingNotes } from "./merging";
import type { Request } from "./request";
import type { Level, SeriesSummary, Subject } from "./subject";

/** z and p are present when a null value is given, and null when the standard error is missing or zero. */
export interface TestedEstimate extends NamedEstimate {
  z?: number | null;
  p?: number | null;
}

export interface LevelEstimates {
  level: Level;
  estimates: TestedEstimate[];
}

export interface EstimateResult extends LevelEstimates {
  series: SeriesSummary;
  automatic: Automatic;
  episodes: Episodes;
  notes: Note[];
}

export function estimatesAtLevel(subject: Subject, request: Request): LevelEstimates {
  const { level, crossings } = subject.cut(request.level);
  const critical = criticalValue(request.confidence);
  const estimates = request.estimators.map((name): TestedEstimate => {
    const estimate = estimateAt(crossings, estimatorNamed(name), critical);
    if (request.nullEta === undefined) return estimate;
    const z = estimate.value === null || !estimate.se ? null : (estimate.value - request.nullEta) / estimate.se;
    return { ...estimate, z, p: z === null ? null : twoSidedP(z) };
  });
  return { level, estimates };
}

/** Cautions that depend on the level or the estimators. */
export function cautionsAtLevel(subject: Subject, request: Request): Note[] {
  const { level, threshold, crossings } = subject.cut(request.level);
  return [
    ...shortSegmentNotes(subject.series.bounds, request.estimators),
    ...assumptionNotes(subject.series, threshold, level.s, subject.loaded.time?.times ?? null, crossings),
  ];
}

export function notesAtLevel(subject: Subject, request: Request): Note[] {
  return [...cautionsAtLevel(subject, request), ...quietNotes(subject, request), ...mergingNotes(subject, request)];
}

export function estimateResult(subject: Subject, request: Request): EstimateResult {
  return {
    series: subject.summary,
    ...estimatesAtLevel(subject, request),
    automatic: subject.automatic(request.confidence),
    episodes: episodesOf(subject, request),
    notes: [...subject.loaded.notes, ...notesAtLevel(subject, request)],
  };
}

/** Warn when segment edges keep more than this share of the values from an estimator. */
const TOLERATED_LOSS = 0.1;

function shortSegmentNotes(bounds: Int32Array, names: string[]): Note[] {
  const n = bounds[bounds.length - 1];
  const losses = names.flatMap((name) => {
    const { method, parameter } = estimatorNamed(name);
    if (!method.lostAtEdges) return [];
    let lost = 0;
    for (let i = 0; i + 1 < bounds.length; i++) lost += method.lostAtEdges(bounds[i + 1] - bounds[i], parameter);
    return lost / n > TOLERATED_LOSS ? [`${name} (${Math.round((100 * lost) / n)}%)`] : [];
  });
  if (losses.length === 0) return [];
  const split = bounds.length > 2;
  const message = `${split ? "The segments are" : "The series is"} short for ${losses.join(", ")}: that share of the values lies too near an edge to count in full. Choose a smaller r or k${split ? ", or join the gaps" : ""}.`;
  return [{ code: "short-segments", message, warning: true }];
}
