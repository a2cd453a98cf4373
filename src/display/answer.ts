import type { Verdict } from "../core/automatic/types";
import type { Remedy } from "../core/problem";

/** One of the three answers of the first look, or of the two of `estimate`. */
export interface Answer {
  name: "cluster" | "follows" | "worst" | "level" | "limit";
  title: string;
  /** Empty where there is no answer, and the sentences say why. */
  lead: string;
  /** Beside the lead, in smaller type. */
  aside: string;
  verdict?: Verdict;
  sentences: string[];
  /** A sentence in three parts, whose middle the panel makes editable. */
  quiet?: { before: string; time: string; after: string };
  closing?: string[];
  /** Leads to the series that the closing speaks of. */
  action?: Remedy;
}

export function unanswered(card: Pick<Answer, "name" | "title">, why: string): Answer {
  return { ...card, lead: "", aside: "", sentences: [why] };
}

export function sentencesOf({ sentences, quiet, closing = [] }: Answer): string[] {
  return [...sentences, ...(quiet ? [`${quiet.before} ${quiet.time} ${quiet.after}.`] : []), ...closing];
}

/** The whole answer as running text. */
export function answerSentence(answer: Answer): string {
  const { lead, aside } = answer;
  return [lead, aside && `${aside}.`, ...sentencesOf(answer)].filter(Boolean).join(" ");
}
