import { automaticQuiet, quietNotes, quietOf } from "../../analysis/results/episodes";
import type { Request } from "../../analysis/session/request";
import type { Subject } from "../../analysis/session/subject";
import { spanText } from "../../series/time/steps";
import { adjustmentsText } from "../../core/adjust/names";
import { crossingsAt } from "../../core/crossings";
import type { Note } from "../../core/problem";
import { counted, grouped } from "../../core/wording";
import { TOLERATED_SHARE } from "./record-notes";

export interface Peaks {
  takes: "peaks";
  /** On the series that faces the tail. Null when none could be chosen. */
  u: number | null;
  quiet: Quiet;
  values: Float64Array;
}

export interface Quiet {
  steps: number;
  /** What was removed from the series before the automatic quiet time was taken from it, in words. */
  without: string | null;
}

/** A season makes the automatic quiet time long enough to merge separate storms, so it is found without the cycles. */
export function quietOfPeaks(subject: Subject, request: Request): Quiet {
  // The rows of a list are separate events already.
  if (subject.loaded.peaks) return { steps: 0, without: null };
  if (request.quiet !== undefined) return { steps: request.quiet === 0 ? 0 : quietOf(subject, request), without: null };
  const steady = subject.withoutCycles;
  const without = steady.adjusted ? adjustmentsText(steady.adjustments) : null;
  return { steps: automaticQuiet(steady, request.confidence), without };
}

export function quietNotesOf(subject: Subject, request: Request, peaks: Peaks): Note[] {
  if (subject.loaded.peaks) return [];
  if (request.quiet !== 0)
    return [...quietNotes(subject, request), ...volatilityNotes(subject, request), ...cutNotes(subject.raw, peaks)];
  const message =
    "With a quiet time of 0, every exceedance counts as an event. If they come in clusters, episodes pass each level less often than its period says, and the intervals are too narrow.";
  return [{ code: "clustering-ignored", message, warning: true }];
}

/** A gap ends an episode, however short it is. Then one flood gives several peaks. */
function cutNotes({ series, timeline: { places, step } }: Subject, { u, quiet, values }: Peaks): Note[] {
  if (u === null || series.bounds.length === 2) return [];
  const { positions, offsets } = crossingsAt(series, u).exceedances;
  const apart = (i: number): number => Math.round((places[positions[i]] - places[positions[i - 1]]) / step);
  const cut = [...new Set(offsets)].slice(1, -1).filter((i) => apart(i) <= quiet.steps).length;
  if (cut <= TOLERATED_SHARE * values.length) return [];
  const message = `Short gaps cut episodes apart: ${grouped(cut)} of the ${counted(values.length, "peak")} repeat the one before a gap. That makes the periods too short, and the intervals too narrow. Join the gaps, or fit the yearly extremes.`;
  return [{ code: "episodes-cut", message, warning: true, remedy: ["--gaps", "join"], remedyLabel: "Join the gaps" }];
}

/** Unlike a season, a volatile spell is one chance event, and the values that are fitted still hold it. */
function volatilityNotes(subject: Subject, request: Request): Note[] {
  if (!subject.adjustments.includes("volatility")) return [];
  const volatile = subject.withAdjustments(subject.adjustments.filter((name) => name !== "volatility"));
  const { steps } = quietOfPeaks(volatile, { ...request, quiet: undefined });
  if (steps <= quietOfPeaks(subject, request).steps) return [];
  const span = spanText(subject.loaded, steps);
  const message = `Removing volatility shortens the quiet time, but the values are fitted as recorded. One volatile spell then counts as several episodes, and the intervals may be too narrow. With volatility left in, the quiet time is ${span}.`;
  const remedy = { remedy: ["--quiet", String(steps)], remedyLabel: `Use ${span}` };
  return [{ code: "volatile-spells", message, warning: true, ...remedy }];
}
