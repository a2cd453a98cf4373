import type { Note } from "../../core/problem";
import { censoredLevelNotes } from "../../series/values/censoring";
import type { Request } from "../session/request";
import type { Subject } from "../session/subject";
import { isPrice, wanderingPriceNote } from "./prices";
import { seasonNotes } from "./seasons";
import { shortSegmentNotes } from "./short-segments";
import { tieNotes } from "./ties";
import { trendNotes, volatilityNotes } from "./trend";

const PEAKS_NOTE: Note = {
  code: "peaks-have-no-eta",
  message:
    "η has no meaning for a list of peaks, which lacks the values between them. Such a list gives return levels.",
};

/** What may make the estimates mislead. A note that advises has a remedy, after which it does not come back. */
export function cautionsAtLevel(subject: Subject, request: Request): Note[] {
  if (subject.loaded.peaks) return [PEAKS_NOTE];
  const level = subject.adjusted ? undefined : subject.cut(request.level).level.u;
  return [
    ...shortSegmentNotes(subject, request),
    ...patternNotes(subject, request),
    ...tieNotes(subject, request),
    ...censoredLevelNotes(subject.loaded.censoring ?? [], subject.tail, level),
  ];
}

/** The ways in which the series is not stationary. */
export function patternNotes(subject: Subject, request: Request): Note[] {
  // Whatever cycle shows in a wandering price is an accident of its path.
  if (isWanderingPrice(subject, request)) return [wanderingPriceNote(subject, request)];
  return [...trendNotes(subject, request), ...seasonNotes(subject, request), ...volatilityNotes(subject, request)];
}

export function isWanderingPrice(subject: Subject, request: Request): boolean {
  return subject.raw.trend?.of === "middle" && isPrice(subject, request);
}
