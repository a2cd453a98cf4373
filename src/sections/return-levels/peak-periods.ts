import type { Request } from "../../analysis/session/request";
import type { Subject } from "../../analysis/session/subject";
import { orProblem, Problem } from "../../core/problem";
import { isFit } from "../../core/return-levels/fit";
import { periodOf } from "../../core/return-levels/levels";
import { TIME } from "../../options/return-levels";
import { covariateIn } from "./choices";
import { Fitter, movingOf } from "./fitting";
import { perYearOf } from "./record";
import { recordNotes } from "./record-notes";
import { trendNotes } from "./trend";
import { BEYOND, cautionsText, thresholdText } from "./words";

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
  if ((covariateIn(request) ?? TIME).toLowerCase() !== TIME)
    return none("A peak's return period depends on the covariate. Return levels gives it for any value.");
  const fitter = new Fitter(subject, request);
  const fitting = orProblem(() => fitter.chosen());
  if (fitting instanceof Problem) return none(`There are no return periods. ${fitting.message}`);
  const { attempt, extremes } = fitting;
  if (!isFit(attempt)) return none(`There are no return periods. ${attempt.reason}`);

  const { record } = fitter;
  const { values } = record.series;
  // A peak milder than every year's extreme would only be told that it comes each year.
  const floor = attempt.u ?? attempt.values[0];
  const cautions = cautionsText([...trendNotes(fitter, fitting), ...recordNotes(record, request, extremes.takes)]);
  const covariate = movingOf(fitting)?.covariate;
  const when = covariate ? `, as of ${covariate.textOf(covariate.at)}` : "";
  const scope = `Peaks ${BEYOND[record.tail]} ${thresholdText(floor, record)} have a return period, in years${when}.`;
  return {
    at: (position) => (values[position] > floor ? periodOf(attempt, values[position]) : null),
    explanation: `${scope} Return levels gives its interval${cautions ? `, and explains the cautions (${cautions})` : ""}.`,
  };
}
