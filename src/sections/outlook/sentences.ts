import type { Request } from "../../analysis/session/request";
import type { AfterStay } from "../../core/outlook/after";
import { counted, grouped } from "../../core/wording";
import { percentText } from "../../display/table";
import { spanText, whenText } from "../../series/time/steps";
import { horizonText } from "./horizon";
import type { Outlook } from "./result";

/** The words for a skill of at least so much. */
const SKILL_WORDS: [number, string][] = [
  [0.3, "much"],
  [0.1, "clearly"],
  [0, "a little"],
];

/** Whole per cent, which never claims certainty for what is only near it. */
export function chanceText(chance: number): string {
  if (chance > 0 && chance < 0.005) return "under 1%";
  return chance < 1 && chance >= 0.995 ? "over 99%" : `${Math.round(100 * chance)}%`;
}

/** What the usual chance is usual for: "at those times of year". */
export function usualWhen({ cycles }: Outlook, times: "those times" | "that time"): string {
  return cycles.length === 0 ? "at any time" : `at ${times} of ${cycles.toReversed().join(" and ")}`;
}

export function afterText(outlook: Outlook, level: string, { confidence }: Request): string {
  const { count, chance, lower, upper, usual, reason } = outlook.after;
  if (chance === null) return reason!;
  const interval = `${percentText(confidence)} interval: ${chanceText(lower!)} to ${chanceText(upper!)}`;
  return `Of ${counted(count, "stay")} ${level}, ${chanceText(chance)} were followed by another within ${spanOf(outlook)} (${interval}). The usual chance ${usualWhen(outlook, "those times")} is ${chanceText(usual!)}. ${hiddenText(outlook)}`.trim();
}

/** Empty unless most stays are left out, so that the count would mislead. */
export function hiddenText({ after, evidence: { hidden } }: Outlook): string {
  if (hidden <= after.count) return "";
  return `Gaps or the end of the record hide what followed ${grouped(hidden)} more: choose a shorter horizon, or join the gaps.`;
}

/** How long the interval stays above the usual chance. `curve` starts at the end of the stay. */
export function dangerText({ evidence }: Outlook, curve: AfterStay[]): string {
  const [first] = curve;
  if (first.upper < first.usual) return "Just after a stay, another is less likely than usual.";
  if (first.lower <= first.usual) return "The record does not show that one stay makes another more likely.";
  const end = curve.findIndex(({ lower, usual }) => lower <= usual);
  const { wait } = curve.at(end < 0 ? -1 : end)!;
  const time = spanText(evidence.subject.loaded, wait);
  if (end >= 0) return `After ${time} without a crossing, the chance is no longer clearly above the usual.`;
  return wait === 0
    ? "That is clearly above the usual."
    : `After ${time} without a crossing, the chance is still clearly above the usual.`;
}

export function nowText(outlook: Outlook): string {
  const { chance, usual, staying, reason } = outlook.now;
  if (chance === null) return reason!;
  const { loaded, n } = outlook.evidence.subject;
  const event = staying ? "that it ends and another starts" : "of a crossing";
  const rest = reason ?? `The usual chance ${usualWhen(outlook, "that time")} is ${chanceText(usual!)}.`;
  return `The record ends ${whenText(loaded, n - 1)}${staying ? ", during a stay" : ""}. From there, the chance ${event} within ${spanOf(outlook)} is ${chanceText(chance)}. ${rest}`;
}

export function skillText({ backtest: { skill, skilful, reason }, evidence }: Outlook): string {
  if (skill === null) return `There is no backtest. ${reason}`;
  const test = `As a test, the record from ${momentText(evidence, evidence.forecasts.positions[0])} on was forecast from earlier values alone.`;
  const figure = `skill ${skill.toFixed(2).replace("-0.00", "0.00").replace("-", "−")}`;
  if (skilful) {
    const [, degree] = SKILL_WORDS.find(([least]) => skill >= least)!;
    return `${test} The forecasts did ${degree} better than the usual chance, with ${chanceText(skill)} less squared error (${figure}).`;
  }
  const verdict =
    skill >= 0.005 ? "beat the usual chance by no more than luck could" : "did no better than the usual chance";
  return `${test} The forecasts ${verdict} (${figure}), so go by the usual chance.`;
}

/** "2020-08-28", "May 1958" or "value 12". */
export function momentText({ subject }: Outlook["evidence"], position: number): string {
  return whenText(subject.loaded, position).replace(/^\w+ /, "");
}

function spanOf({ horizon, evidence }: Outlook): string {
  return horizonText(evidence.subject.loaded, horizon);
}
