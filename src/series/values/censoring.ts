import type { Note } from "../../core/problem";
import type { Tail } from "../../core/series";
import { counted, rounded, quoted } from "../../core/wording";
import type { Censoring } from "../types";

const LEAVE_OUT = { remedy: ["--censored", "missing"], remedyLabel: "Leave them out" };

function cells({ count, example }: Censoring): string {
  return `${counted(count, "value")} such as ${quoted(example)}`;
}

/** A change is made up wherever one of its two values is. A trace is as good as known. */
export function censoredChangeNotes(censoring: readonly Censoring[]): Note[] {
  return censoring
    .filter(({ limit }) => limit !== 0)
    .map((censored) => ({
      code: "censored-changes",
      message: `The changes to and from ${cells(censored)} are not known, and those used here are made up.`,
      warning: true,
      ...LEAVE_OUT,
    }));
}

/** Warns when the tail, or a level in the units of the file, makes the true size of such values matter. */
export function censoredLevelNotes(censoring: readonly Censoring[], tail: Tail, level?: number): Note[] {
  return censoring.flatMap((censored): Note | [] => {
    const { side, limit } = censored;
    const warn = (message: string): Note => ({ code: "censored-extremes", message, warning: true });
    if ((side === "below") === (tail === "lower")) {
      const unknown = `The ${side === "below" ? "lowest" : "highest"} values are not known: the file has ${cells(censored)}.`;
      return warn(`${unknown} Peaks and return levels, and any level beyond that limit, may be wrong.`);
    }
    const isInside = level !== undefined && (side === "below" ? level < limit : level > limit);
    if (!isInside) return [];
    return warn(
      `It is not known on which side of the level ${cells(censored)} lie. Choose a level ${side === "below" ? "above" : "below"} ${rounded(limit, 6)}.`,
    );
  });
}
