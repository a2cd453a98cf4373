import { isWanderingPrice, patternNotes } from "../../analysis/advice/cautions";
import { changesRemedy } from "../../analysis/advice/prices";
import { adjustingRemedy } from "../../analysis/advice/remedy";
import { isCycle } from "../../core/adjust/names";
import type { Note, Remedy } from "../../core/problem";
import type { Input } from "../section";
import { comeAlone, type Finding } from "./finding";
import { summaryOf } from "./summary";

/** The options that lead to the series which the summary speaks of. Null once it is on screen. */
export function nextStepOf({ raw, best }: Finding, { subject, request }: Input): Remedy | null {
  if (isWanderingPrice(subject, request)) return changesRemedy(subject, request);
  if (best && comeAlone(raw) && comeAlone(best.automatic)) return null;
  // With another adjustment in place, adding the best would not give the figures that were promised.
  if (!best || subject.adjustments.some((name) => !best.adjustments.includes(name))) return null;
  const missing = best.adjustments.filter((name) => !subject.adjustments.includes(name));
  return missing.length > 0 ? adjustingRemedy(subject, request, missing) : null;
}

/** The cautions that the best adjustment would end too. Whatever names it stands in for them. */
export function explainedCodes({ best }: Finding, { subject }: Input): string[] {
  const { adjustments } = best!;
  const endsSeasons = adjustments.some(isCycle) && subject.cycles.every(({ name }) => adjustments.includes(name));
  return [
    ...(endsSeasons ? ["seasons"] : []),
    ...(adjustments.includes("trend") ? ["trend"] : []),
    ...(adjustments.includes("volatility") ? ["volatility-drifts"] : []),
  ];
}

/** How the series is not stationary, with the cause of its clustering first. */
export function explanationNotes(finding: Finding, input: Input): Note[] {
  const patterns = patternNotes(input.subject, input.request);
  const remedy = finding.explainsMuch ? nextStepOf(finding, input) : null;
  if (!remedy) return patterns;
  const said = explainedCodes(finding, input);
  const message = summaryOf(finding, input, "the clustering");
  return [
    { code: "explained", message, warning: true, ...remedy },
    ...patterns.filter(({ code }) => !said.includes(code)),
  ];
}
