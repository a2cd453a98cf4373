import { isWanderingPrice } from "../../analysis/advice/cautions";
import type { Automatic } from "../../core/automatic/types";
import type { Input } from "../section";
import { bestCauseOf, type Candidate } from "./causes";

/** A smaller change of η, or of its lower end, would not change anyone's reading. */
export const NOTABLE_CHANGE = 0.1;
/** Under 1.25 crossings an episode for certain, or about 1.05 as far as can be told. */
const ALONE_AT_LEAST = 0.8;
const ALONE_ESTIMATE = 0.95;

export interface Finding {
  raw: Automatic;
  best: Candidate | null;
  /** Whether removing the best changes the answer enough to say so on the first screen. */
  explainsMuch: boolean;
}

export function findingOf({ subject, request }: Input): Finding {
  const raw = subject.raw.automatic(request.confidence);
  // No curve explains a price that wanders, however well it fits.
  const best = isWanderingPrice(subject, request) ? null : bestCauseOf(subject, request.confidence);
  return { raw, best, explainsMuch: best !== null && !comeAlone(raw) && rises(raw, best.automatic) };
}

export function comeAlone({ value, lower, lowerBoundOnly }: Automatic): boolean {
  return value !== null && (lower! >= ALONE_AT_LEAST || (!lowerBoundOnly && value >= ALONE_ESTIMATE));
}

function rises(before: Automatic, after: Automatic): boolean {
  if (after.value === null) return false;
  if (before.value === null || comeAlone(after)) return true;
  const byValue = after.lowerBoundOnly ? 0 : after.value - before.value;
  return Math.max(byValue, after.lower! - before.lower!) >= NOTABLE_CHANGE;
}
