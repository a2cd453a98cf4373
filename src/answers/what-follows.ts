import { orProblem, Problem } from "../core/problem";
import { counted } from "../core/wording";
import { unanswered, type Answer } from "../display/answer";
import { horizonText } from "../sections/outlook/horizon";
import { outlookOf, type Outlook } from "../sections/outlook/result";
import { chanceText, hiddenText, momentText, usualWhen } from "../sections/outlook/sentences";
import type { Input } from "../sections/section";

const CARD = { name: "follows", title: "What follows one?" } as const;
/** A share of fewer stays moves by more than a tenth with each. */
const FEWEST_STAYS = 10;

/** The second answer. */
export interface WhatFollows {
  outlook: Pick<Outlook, "horizon" | "horizonTime" | "after" | "now"> | null;
  answer: Answer;
}

export function whatFollows(input: Input): WhatFollows {
  const { loaded } = input.subject;
  if (loaded.peaks) return { outlook: null, answer: unanswered(CARD, "That too takes the full series.") };
  const result = orProblem(() => outlookOf(input));
  if (result instanceof Problem) return { outlook: null, answer: unanswered(CARD, result.message) };

  const { horizon, horizonTime, after, now } = result;
  const outlook = { horizon, horizonTime, after, now };
  if (after.chance === null) return { outlook, answer: unanswered(CARD, after.reason!) };
  if (after.count < FEWEST_STAYS) {
    const remedy = hiddenText(result) || "A less extreme level or a longer record would give more.";
    const why = `The record shows what followed only ${counted(after.count, "stay")} beyond the level, too few to tell. ${remedy}`;
    return { outlook, answer: unanswered(CARD, why) };
  }
  const [chance, lower, upper, usual] = [after.chance, after.lower!, after.upper!, after.usual!].map(chanceText);
  const isLikeUsual = after.lower! <= after.usual! && after.usual! <= after.upper!;
  const usually = `The usual chance ${usualWhen(result, "those times")} is ${usual}`;
  const answer: Answer = {
    ...CARD,
    lead: `${chance} chance`,
    aside: `of another within ${horizonText(loaded, horizon)} (${lower.replace("%", "")} – ${upper})`,
    sentences: [`${usually}${isLikeUsual ? ": no clear difference" : ""}.`],
    closing: now.chance === null ? [] : [nowText(result)],
  };
  return { outlook, answer };
}

function nowText({ now: { time, chance, usual, staying }, backtest, evidence }: Outlook): string {
  const from = typeof time === "number" ? "At the last value" : `As of ${momentText(evidence, evidence.subject.n - 1)}`;
  const figure = `the chance${staying ? " of a new crossing" : ""} is ${chanceText(chance!)}`;
  if (backtest.skilful) return `${from}, ${figure}, against the usual ${chanceText(usual!)}.`;
  const why =
    backtest.skill === null ? "the record is too short to forecast better" : "recent values tell nothing more";
  return `${from}, ${figure}, as usual: ${why}.`;
}
