import { adjustmentsText, type Adjustment } from "../../core/adjust/names";
import { levelsAt } from "../../core/level";
import type { Remedy } from "../../core/problem";
import { signedForTail } from "../../core/series";
import type { Request } from "../session/request";
import type { Subject } from "../session/subject";

/** The options that add these adjustments to the call. */
export function adjustingRemedy(subject: Subject, request: Request, names: readonly Adjustment[]): Remedy {
  const adjusted = (): Float64Array => subject.withAdjustments([...subject.adjustments, ...names]).series.values;
  return {
    remedy: ["--adjust", names.join(), ...sameLevelOn(adjusted, subject, request)],
    remedyLabel: `Remove ${adjustmentsText(names)}`,
  };
}

/** A level that was given as a value means nothing on another scale. This gives the one that as many values pass. */
export function sameLevelOn(facingValues: () => Float64Array, subject: Subject, { level }: Request): string[] {
  if (level.by !== "level") return [];
  const values = facingValues();
  const [threshold] = levelsAt(values, [Math.min(values.length - 1, subject.cut(level).level.s)]);
  return ["--level", String(signedForTail(threshold, subject.tail))];
}
