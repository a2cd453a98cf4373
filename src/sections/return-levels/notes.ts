import type { Note } from "../../core/problem";
import type { ReturnLevel, ReturnPeriod } from "../../core/return-levels/levels";
import { censoredLevelNotes } from "../../series/values/censoring";
import { longestOf } from "./answers";
import { belowZeroNotes, farNotes, fitNotes } from "./fit-notes";
import type { Fitter, Fitting } from "./fitting";
import { priorNotes } from "./prior-notes";
import { quietNotesOf } from "./quiet";
import { recordNotes } from "./record-notes";
import { trendNotes } from "./trend";

/** All that one fit gives cause to say of these answers. */
export function notesOn(
  fitter: Fitter,
  fitting: Fitting,
  levels: readonly ReturnLevel[],
  passing: readonly ReturnPeriod[],
): Note[] {
  const { subject, record, request } = fitter;
  return [
    ...censoredLevelNotes(subject.loaded.censoring ?? [], record.tail),
    ...trendNotes(fitter, fitting),
    ...recordNotes(record, request, fitting.extremes.takes),
    ...fitNotes(fitting, record, request),
    ...priorNotes(fitter, fitting, longestOf(levels)),
    ...farNotes(fitting, levels, passing),
    ...(fitting.extremes.takes === "peaks" ? quietNotesOf(subject, request, fitting.extremes) : []),
    ...(record.tail === "lower" ? belowZeroNotes(levels, subject.summary.min) : []),
  ];
}
