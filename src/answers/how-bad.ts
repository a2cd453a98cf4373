import type { Request } from "../analysis/session/request";
import { orProblem, Problem, type Note } from "../core/problem";
import type { ReturnLevel } from "../core/return-levels/levels";
import { grouped, measured } from "../core/wording";
import type { Answer } from "../display/answer";
import { estimateTexts } from "../display/estimate-text";
import { shownQuantity, withUnit } from "../display/quantity";
import { extremesName } from "../display/statements";
import type { Choice, Chosen } from "../options/choices";
import { clearTrend, designOf, takesPrior, type Design } from "../sections/return-levels/design";
import { intervalText, periodText, yearsText } from "../sections/return-levels/words";
import type { Input } from "../sections/section";
import { momentOf, whenText } from "../series/time/steps";

const CARD = { name: "worst", title: "How bad can it get?" } as const;
const CHANGE_OF_PRICE = { upper: "gain", lower: "loss", absolute: "move" };
/** A level further out than this many times the record rests on the model more than on the data. */
const MOST_RECORDS = 4;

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
  const having = (chosen: Chosen): Input => ({ ...input, request: { ...input.request, ...chosen } });
  const fits = (chosen: Chosen): boolean => {
    const design = orProblem(() => designOf(having(chosen)));
    return !(design instanceof Problem) && design.reason === null;
  };
  const prior: Chosen = open.includes("fit") && takesPrior(input.request) ? { fit: "prior" } : {};
  const trend = open.includes("covariate") ? orProblem(() => clearTrend(having(prior))) : null;
  if (trend && !(trend instanceof Problem))
    return { ...prior, ...trend, ...(!open.includes("effect") && { effect: input.request.effect }) };
  const yearly: Chosen = { ...prior, model: "gev" };
  return open.includes("model") && !fits(prior) && fits(yearly) ? yearly : prior;
}

export function howBad(input: Input): HowBad {
  const { subject, request } = input;
  const { loaded, worstPosition } = subject;
  const quantity = shownQuantity(loaded, request);
  const fitted = orProblem(() => designOf(input));
  const design = levelOf(fitted, request);
  const [value, time] = [loaded.series.values[worstPosition], momentOf(loaded, worstPosition)];
  const period = fitted instanceof Problem ? null : fitted.periodOf(value);
  const worst = { value, time, period: Number.isFinite(period) ? period : null };
  const worstText = withUnit(measured(value), quantity);
  const when = whenText(loaded, worstPosition);

  if (design.value === null || fitted instanceof Problem) {
    const answer = { ...CARD, lead: worstText, aside: `is the worst so far, ${when}`, sentences: [design.reason!] };
    return { worst, design, answer, cautions: [] };
  }
  const cautions = fitted.cautions(design.period!);
  const kind = extremesName(loaded, request) && CHANGE_OF_PRICE[request.tail];
  const now = fitted.trend ? " now" : "";
  const rarity = worst.period === null ? "" : `:${now} about once in ${periodText(worst.period)}`;
  const answer: Answer = {
    ...CARD,
    lead: withUnit(estimateTexts(design).value, quantity),
    aside: `${kind ? `${kind}, ` : ""}once in ${yearsText(design.period!)} (${intervalText(design)})`,
    sentences: [`The worst so far was ${worstText}, ${when}${rarity}.`],
    closing: [basisText(fitted, request), ...cautions.slice(0, 1).map(({ message }) => message)],
  };
  return { worst, design, answer, cautions };
}

/** For the longest period that the record can speak to. */
function levelOf(design: Design | Problem, { periods }: Request): HowBad["design"] {
  const none = (reason: string): HowBad["design"] => ({ period: null, value: null, lower: null, upper: null, reason });
  if (design instanceof Problem) return none(design.message);
  const within = periods.filter((period) => period <= MOST_RECORDS * design.years);
  if (within.length > 0) return design.level(Math.max(...within));
  const needed = Math.min(...periods) / MOST_RECORDS;
  if (design.years === 0) return none(design.reason!);
  return none(
    `The record is too short for a return level, which needs ${needed === 0.5 ? "half a year" : yearsText(needed)} or more.`,
  );
}

function basisText({ model, years, trend, when }: Design, { fit }: Request): string {
  if (trend) return `This is the level ${when}${trend.covariate === "time" ? ": the fit follows a trend" : ""}.`;
  const data = model === "gpd" ? yearsText(years, 2) : `${grouped(years)} yearly extremes`;
  return `Fitted to ${data}${fit === "prior" ? ", with a prior on the tail" : ""}.`;
}
