import type { Automatic } from "../../core/automatic/types";
import type { NamedEstimate } from "../../core/estimate";
import { twoSidedP } from "../../core/normal";
import type { Note } from "../../core/problem";
import { cautionsAtLevel } from "../advice/cautions";
import { mergingNotes } from "../advice/merging";
import type { Request } from "../session/request";
import type { Level, SeriesSummary, Subject } from "../session/subject";
import { episodesOf, quietNotes, type Episodes } from "./episodes";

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
  const { level } = subject.cut(request.level);
  const estimates = request.estimators.map((name): TestedEstimate => {
    const estimate = subject.estimate(name, request);
    if (request.nullEta === undefined) return estimate;
    const z = estimate.value === null || !estimate.se ? null : (estimate.value - request.nullEta) / estimate.se;
    return { ...estimate, z, p: z === null ? null : twoSidedP(z) };
  });
  return { level, estimates };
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
