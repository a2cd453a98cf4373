import type { Verdict } from "../core/automatic/types";

/** One of the two answers that an analysis opens with. */
export interface Answer {
  name: "level" | "limit";
  title: string;
  lead: string;
  /** Beside the lead, in smaller type. */
  aside: string;
  verdict?: Verdict;
  sentences: string[];
  /** A sentence in three parts, whose middle the panel makes editable. */
  quiet?: { before: string; time: string; after: string; automatic: boolean };
}

export function sentencesOf({ sentences, quiet }: Answer): string[] {
  if (!quiet) return sentences;
  return [...sentences, `${quiet.before} ${quiet.time} ${quiet.after}${quiet.automatic ? " (automatic)" : ""}.`];
}
