import { curvesIn } from "../analysis/plots/curves";
import { automaticQuiet, quietOf } from "../analysis/results/episodes";
import type { Request } from "../analysis/session/request";
import type { Subject } from "../analysis/session/subject";
import type { Automatic } from "../core/automatic/types";
import { grouped } from "../core/wording";
import type { Answer } from "../display/answer";
import { etaText, intervalText } from "../display/statements";
import { spanText } from "../series/time/steps";

/** The curve on which the paper reads η off the DAX returns. */
const PAPER_BLOCK_LENGTH = 7;
/** Beyond this factor between their quiet times, the limit's levels lie off the curve, and would seem to contradict it. */
const ALIKE_QUIET = 2;

/** The answer as the level rises. */
export interface InLimit {
  automatic: Automatic;
  /** The same, where its levels belong on the chart of the episodes. */
  drawn?: Automatic;
  answer: Answer;
}

export function inLimit(subject: Subject, request: Request): InLimit {
  const automatic = subject.automatic(request.confidence);
  const ratio = automaticQuiet(subject, request.confidence) / quietOf(subject, request);
  const otherQuiet = automatic.k !== null && ratio !== 1;
  const answer: Answer = {
    name: "limit",
    title: "As the level rises",
    lead: etaText(automatic),
    aside: intervalText(automatic, request.confidence),
    verdict: automatic.verdict,
    sentences: [automatic.explanation, ...(otherQuiet ? ["The limit finds its own quiet time."] : [])],
  };
  return { automatic, drawn: Math.max(ratio, 1 / ratio) <= ALIKE_QUIET ? automatic : undefined, answer };
}

/** What the paper would read off its flat stretch. Null where that curve has none. */
export function paperReading(subject: Subject): string | null {
  const name = `blocks:${PAPER_BLOCK_LENGTH}`;
  const [{ flat }] = curvesIn(subject, [name], { axis: "log" }).curves;
  const span = spanText(subject.loaded, PAPER_BLOCK_LENGTH);
  return (
    flat &&
    `The paper's recipe gives η ≈ ${flat.mean.toFixed(2)}, if a cluster spans at most ${span}: ${name} is flat from s = ${grouped(flat.from)} to ${grouped(flat.to)}.`
  );
}
