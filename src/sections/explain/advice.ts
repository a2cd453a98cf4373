import { isWanderingPrice } from "../../analysis/advice/cautions";
import { changesRemedy } from "../../analysis/advice/prices";
import { adjustingRemedy } from "../../analysis/advice/remedy";
import { isCycle } from "../../core/adjust/names";
import type { Remedy } from "../../core/problem";
import type { Lead } from "../../display/leads";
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

/** Stands in for the cautions that its remedy would end too. */
export function leadsFor(finding: Finding, input: Input): Lead[] {
  const remedy = finding.explainsMuch ? nextStepOf(finding, input) : null;
  if (!remedy) return [];
  const { adjustments } = finding.best!;
  const endsSeasons = adjustments.some(isCycle) && input.subject.cycles.every(({ name }) => adjustments.includes(name));
  const replaces = [
    ...(endsSeasons ? ["seasons"] : []),
    ...(adjustments.includes("trend") ? ["trend"] : []),
    ...(adjustments.includes("volatility") ? ["volatility-drifts"] : []),
  ];
  const message = summaryOf(finding, input, "the clustering");
  return [{ code: "explained", message, warning: true, ...remedy, replaces }];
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
