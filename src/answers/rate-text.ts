import type { Episodes } from "../analysis/results/episodes";
import type { Request } from "../analysis/session/request";
import type { Subject } from "../analysis/session/subject";
import { rounded } from "../core/wording";
import { spanText } from "../series/time/steps";
import { hasYearlyRate } from "../series/time/years";

/** "1.6 a year", or where the record is too short for that, "one in 25 days" followed by `afterSpan`. */
export function rateText(
  { loaded, n }: Subject,
  { months }: Request,
  { count, perYear }: Episodes,
  afterSpan = "",
): string | null {
  if (hasYearlyRate(loaded, months)) return `${rounded(perYear!, 2)} a ${months ? "season" : "year"}`;
  return count > 1 ? `one in ${spanText(loaded, Math.round(n / count))}${afterSpan}` : null;
}
