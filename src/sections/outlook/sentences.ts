import type { Request } from "../../analysis/session/request";
import type { AfterStay } from "../../core/outlook/after";
import { counted, grouped } from "../../core/wording";
import { percentText } from "../../display/table";
import { momentOf, spanText } from "../../series/time/steps";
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
  return `Of ${counted(count, "stay")} ${level}, ${chanceText(chance)} were followed by another within ${spanOf(outlook)} (${interval}). The usual chance ${usualWhen(outlook, "those times")} is ${chanceText(usual!)}.`;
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
  const { time, chance, usual, staying, reason } = outlook.now;
  if (chance === null) return reason!;
  const start = `The record ends ${typeof time === "number" ? `at value ${grouped(time)}` : `on ${time}`}`;
  const event = staying ? "that it ends and another starts" : "of a crossing";
  const rest = reason ?? `The usual chance ${usualWhen(outlook, "that time")} is ${chanceText(usual!)}.`;
  return `${start}${staying ? ", during a stay" : ""}. From there, the chance ${event} within ${spanOf(outlook)} is ${chanceText(chance)}. ${rest}`;
}

export function skillText({ backtest: { skill, skilful, reason }, evidence }: Outlook): string {
  if (skill === null) return `There is no backtest. ${reason}`;
  const first = momentOf(evidence.subject.loaded, evidence.forecasts.positions[0]);
  const test = `As a test, the record from ${typeof first === "number" ? `value ${grouped(first)}` : first} on was forecast from earlier values alone.`;
  const figure = `skill ${skill.toFixed(2).replace("-0.00", "0.00").replace("-", "−")}`;
  if (skilful) {
    const [, degree] = SKILL_WORDS.find(([least]) => skill >= least)!;
    return `${test} The forecasts did ${degree} better than the usual chance, with ${chanceText(skill)} less squared error (${figure}).`;
  }
  const verdict =
    skill >= 0.005 ? "beat the usual chance by no more than luck could" : "did no better than the usual chance";
  return `${test} The forecasts ${verdict} (${figure}), so go by the usual chance.`;
}

function spanOf({ horizon, evidence }: Outlook): string {
  return horizonText(evidence.subject.loaded, horizon);
}
