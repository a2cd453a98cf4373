import type { Request } from "../analysis/session/request";
import { orProblem, Problem, type Note } from "../core/problem";
import { isFit } from "../core/return-levels/fit";
import type { ReturnLevel } from "../core/return-levels/levels";
import { METHODS } from "../core/return-levels/methods";
import { MODELS } from "../core/return-levels/models";
import { grouped, measured } from "../core/wording";
import type { Answer } from "../display/answer";
import { estimateTexts } from "../display/estimate-text";
import { shownQuantity, withUnit } from "../display/quantity";
import { extremesName } from "../display/statements";
import type { Choice, Chosen } from "../options/choices";
import { TIME } from "../options/return-levels";
import { clearTrend, designOf, type Design } from "../sections/return-levels/design";
import { FARTHEST_REACH } from "../sections/return-levels/fit-notes";
import { Fitter } from "../sections/return-levels/fitting";
import { intervalText, periodText, yearsText } from "../sections/return-levels/words";
import type { Input } from "../sections/section";
import { momentOf, whenText } from "../series/time/steps";

const CARD = { name: "worst", title: "How bad can it get?" } as const;
const CHANGE_OF_PRICE = { upper: "gain", lower: "loss", absolute: "move" };

/** The third answer. */
export interface HowBad {
  worst: { value: number; time: string | number; period: number | null };
  design: Omit<ReturnLevel, "period"> & { period: number | null };
  answer: Answer;
  /** The answer says the first of them. */
  cautions: Note[];
}

/**
 * The prior steadies a short record. Under a clear trend the level is today's. Otherwise yearly extremes are fitted
 * only where peaks cannot be.
 */
export function designChoices(input: Input, open: readonly Choice[]): Chosen {
  const { session, subject, request } = input;
  const fits = (chosen: Chosen): boolean =>
    orProblem(() => isFit(new Fitter(subject, { ...request, ...chosen }, session).chosen().attempt)) === true;
  const prior: Chosen =
    open.includes("fit") && METHODS.prior.suits(MODELS[request.model ?? "gpd"]) ? { fit: "prior" } : {};
  const trend =
    open.includes("covariate") && orProblem(() => clearTrend({ ...input, request: { ...request, ...prior } }));
  if (trend && !(trend instanceof Problem))
    return { ...prior, ...trend, ...(!open.includes("effect") && { effect: request.effect }) };
  const yearly: Chosen = { ...prior, model: "gev" };
  // A threshold that the user has set asks for peaks.
  return open.includes("model") && request.threshold === undefined && !fits(prior) && fits(yearly) ? yearly : prior;
}

export function howBad(input: Input): HowBad {
  const { subject, request } = input;
  const { loaded, worstPosition } = subject;
  const quantity = shownQuantity(loaded, request);
  const fitted = orProblem(() => designOf(input));
  const design = levelOf(fitted, request);
  const period = fitted instanceof Problem ? null : fitted.periodAt(worstPosition);
  const worst = { value: loaded.series.values[worstPosition], time: momentOf(loaded, worstPosition), period };
  const worstText = withUnit(measured(worst.value), quantity);
  const when = whenText(loaded, worstPosition);

  if (design.value === null || fitted instanceof Problem) {
    const answer = { ...CARD, lead: worstText, aside: `is the worst so far, ${when}`, sentences: [design.reason!] };
    return { worst, design, answer, cautions: [] };
  }
  const cautions = fitted.cautions(design.period!);
  const kind = extremesName(loaded, request) && CHANGE_OF_PRICE[request.tail];
  const held = fitted.trend?.covariate === TIME && request.at === undefined ? "now" : fitted.when;
  const rarity = period === null ? "" : `:${held ? ` ${held}` : ""} about once in ${periodText(period)}`;
  const answer: Answer = {
    ...CARD,
    lead: withUnit(estimateTexts(design).value, quantity),
    aside: `${kind ? `${kind}, ` : ""}once in ${yearsText(design.period!)} (${intervalText(design)})`,
    sentences: [`The worst so far was ${worstText}, ${when}${rarity}.`],
    closing: [basisText(fitted), ...cautions.slice(0, 1).map(({ message }) => message)],
  };
  return { worst, design, answer, cautions };
}

/** For the longest period that the record can speak to. */
function levelOf(design: Design | Problem, { periods }: Request): HowBad["design"] {
  const none = (reason: string): HowBad["design"] => ({ period: null, value: null, lower: null, upper: null, reason });
  if (design instanceof Problem) return none(design.message);
  const within = periods.filter((period) => period <= FARTHEST_REACH * design.years);
  if (within.length > 0) return design.level(Math.max(...within));
  const needed = Math.min(...periods) / FARTHEST_REACH;
  if (design.years === 0 && !isFit(design.attempt)) return none(design.attempt.reason);
  return none(
    `The record is too short for a return level, which needs ${needed === 0.5 ? "half a year" : yearsText(needed)} or more.`,
  );
}

function basisText({ model, method, years, trend, when }: Design): string {
  const prior = method === "prior" ? ", with a prior on the tail" : "";
  if (trend) return `This is the level ${when}${trend.covariate === TIME ? ": the fit follows a trend" : ""}${prior}.`;
  return `Fitted to ${model === "gpd" ? yearsText(years, 2) : `${grouped(years)} yearly extremes`}${prior}.`;
}
