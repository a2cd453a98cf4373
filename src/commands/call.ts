import { zeroQuietProblem } from "../analysis/results/episodes";
import { parseRequest, type Request } from "../analysis/session/request";
import { Problem } from "../core/problem";
import { overridden, type Use } from "../options/flags";
import type { SectionCommand } from "../sections/section";

/** What a command is asked, whether in flags or in an object of options. */
export interface Call {
  uses: Use[];
  allColumns?: boolean;
  groupBy?: string;
}

/** How a command departs from the usual reading of a call. */
export type Rules = Pick<SectionCommand<unknown>, "reread" | "choose" | "takesZeroQuiet">;

/** The options that ask for several series, and so are no part of one request. */
export const SEVERAL_HELP = { allColumns: "one result per numeric column", groupBy: "one result per group" };

/** The request that a call describes. Its flags take precedence over a saved one. */
export function requestOf(call: Call, rules: Rules = {}, saved?: Request): Request {
  const uses = rules.reread?.(call.uses) ?? call.uses;
  const own = parseRequest(overridden({}, uses));
  if (own.quiet === 0 && !rules.takesZeroQuiet) throw zeroQuietProblem();
  return saved ? parseRequest(overridden(saved, uses)) : own;
}

/** The panel lets go of a focus whose estimator is removed. In a call it is a slip. */
export function checkFocus({ uses }: Call, { focus, estimators }: Request): void {
  const wanted = uses.findLast(([name]) => name === "--focus")?.[1];
  if (wanted === undefined || wanted === focus) return;
  const message = `"${wanted}" is not among the estimators (${estimators.join(", ")}). Add it to them, or name one of them.`;
  throw new Problem("usage", "bad-request", message, ["--focus", "--estimators"]);
}
