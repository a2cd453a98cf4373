import type { Request } from "../../analysis/session/request";
import type { Subject } from "../../analysis/session/subject";
import { isFit } from "../../core/return-levels/fit";
import { periodOf } from "../../core/return-levels/levels";
import { signedForTail } from "../../core/series";
import { measured } from "../../core/wording";
import { fittingOf } from "./fitting";
import { perYearOf, recordOf, yearsOfRecord } from "./record";
import { recordNotes } from "./record-notes";
import { trendNotes } from "./trend";
import { BEYOND, cautionsText } from "./words";

export interface PeakPeriods {
  /** The return period in years of the value at a position. Null where the fit says nothing of it. */
  at: (position: number) => number | null;
  /** Which values have a period, or why none has. */
  explanation: string;
}

/** Return periods for a list of episodes, from the same fit as the section's. */
export function peakPeriods(subject: Subject, request: Request): PeakPeriods {
  const none = (explanation: string): PeakPeriods => ({ at: () => null, explanation });
  if (perYearOf(subject.loaded, request) === null) return none("Return periods need dates, or the values per year.");
  const record = recordOf(subject, request);
  const { attempt } = fittingOf(subject, record, request);
  if (!isFit(attempt)) return none(`There are no return periods. ${attempt.reason}`);

  const { series, tail } = record;
  // Under gev, a peak milder than every year's extreme would only be told that it comes each year.
  const floor = attempt.likelihood.origin;
  const cautions = cautionsText([
    ...trendNotes(subject, request, yearsOfRecord(record, request).maxima),
    ...recordNotes(record, request),
  ]);
  const scope = `Peaks ${BEYOND[tail]} ${measured(signedForTail(floor, tail), 6)} have a return period, in years.`;
  return {
    at: (position) => (series.values[position] > floor ? periodOf(attempt, series.values[position]) : null),
    explanation: `${scope} Return levels gives its interval${cautions ? `, and explains the cautions (${cautions})` : ""}.`,
  };
}
