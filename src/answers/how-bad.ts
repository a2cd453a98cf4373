import type { Request } from "../analysis/session/request";
import { orProblem, Problem } from "../core/problem";
import type { ReturnLevel } from "../core/return-levels/levels";
import { grouped, measured } from "../core/wording";
import type { Answer } from "../display/answer";
import { estimateTexts } from "../display/estimate-text";
import { shownQuantity, withUnit } from "../display/quantity";
import type { Choice, Chosen } from "../options/choices";
import { designOf, type Design } from "../sections/return-levels/design";
import { endsText, periodFigure, yearsText } from "../sections/return-levels/words";
import type { Input } from "../sections/section";
import { momentOf, whenText } from "../series/time/steps";

const CARD = { name: "worst", title: "How bad can it get?" } as const;
/** A level further out than this many times the record rests on the model more than on the data. */
const MOST_RECORDS = 4;

/** The third answer. */
export interface HowBad {
  worst: { value: number; time: string | number; period: number | null };
  design: Omit<ReturnLevel, "period"> & { period: number | null };
  answer: Answer;
}

/** The prior steadies a short record, and yearly extremes are fitted where peaks cannot be. */
export function designChoices(input: Input, open: readonly Choice[]): Chosen {
  const attempt = (chosen: Chosen): Design | Problem =>
    orProblem(() => designOf({ ...input, request: { ...input.request, ...chosen } }));
  const fits: Chosen[] = open.includes("fit") ? [{ fit: "prior" }, {}] : [{}];
  const models: Chosen[] = open.includes("model") ? [{}, { model: "gev" }] : [{}];
  let refused: Chosen | undefined;
  for (const model of models) {
    // A model that takes no prior refuses it.
    const chosen = fits.map((fit) => ({ ...model, ...fit })).find((one) => !isWrongCall(attempt(one))) ?? model;
    const design = attempt(chosen);
    if (!(design instanceof Problem) && design.reason === null) return chosen;
    refused ??= chosen;
  }
  return refused!;
}

function isWrongCall(design: Design | Problem): boolean {
  return design instanceof Problem && design.kind === "usage";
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

  if (design.value === null) {
    const answer = { ...CARD, lead: worstText, aside: `is the worst so far, ${when}`, sentences: [design.reason!] };
    return { worst, design, answer };
  }
  const texts = estimateTexts(design);
  const ends =
    design.lower !== null && design.upper !== null
      ? ` (${texts.lower} to ${texts.upper})`
      : design.lower === null && design.upper === null
        ? ""
        : ` (${endsText(design.lower, design.upper, () => (design.lower === null ? texts.upper : texts.lower))})`;
  const rarity = worst.period === null ? "" : `: about once in ${periodFigure(worst.period)} years`;
  const answer: Answer = {
    ...CARD,
    lead: withUnit(texts.value, quantity),
    aside: `once in ${yearsText(design.period!)}${ends}`,
    sentences: [`The worst so far was ${worstText}, ${when}${rarity}.`],
    closing: [basisText(fitted as Design, request)],
  };
  return { worst, design, answer };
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

function basisText({ model, years }: Design, { fit }: Request): string {
  const data = model === "gpd" ? `the peaks of ${yearsText(years, 2)}` : `${grouped(years)} yearly extremes`;
  return `Fitted to ${data}${fit === "prior" ? ", with a prior that keeps the tail plausible" : ""}.`;
}
