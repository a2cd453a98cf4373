import type { Note } from "../../core/problem";
import { isFit } from "../../core/return-levels/fit";
import { periodOf } from "../../core/return-levels/levels";
import type { Input } from "../section";
import { answersOf, type Answers } from "./answers";
import { Fitter, type Fitting } from "./fitting";
import { notesOn } from "./notes";
import { heldAt } from "./tables";

export { clearTrend } from "./trend";

/** The one fit that a request names, without the section's comparisons. Values are in the sign of the data. */
export interface Design extends Answers, Fitting {
  /** With a covariate, where the levels hold: "in 1981/82", or "at AO = 1.3". */
  when: string | null;
  /** The period alone of the value at a position, which costs nothing. */
  periodAt(position: number): number | null;
  /** The warnings that belong beside the level of a period. */
  cautions(period: number): Note[];
}

/** Throws a Problem when the length of a year is unknown, or the options do not go together. */
export function designOf({ session, subject, request }: Input): Design {
  const fitter = new Fitter(subject, request, session);
  const fitting = fitter.chosen();
  const { attempt } = fitting;
  const answers = answersOf(fitting, request);
  return {
    ...answers,
    ...fitting,
    when: heldAt({ fitting }).trim() || null,
    periodAt: (position) => (isFit(attempt) ? periodOf(attempt, fitter.record.series.values[position]) : null),
    cautions: (period) => notesOn(fitter, fitting, [answers.level(period)], []).filter(({ warning }) => warning),
  };
}
