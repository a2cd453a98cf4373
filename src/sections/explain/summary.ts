import { isWanderingPrice } from "../../analysis/advice/cautions";
import { mayBeSeason } from "../../analysis/advice/trend";
import type { Subject } from "../../analysis/session/subject";
import { adjustmentsText, type Adjustment } from "../../core/adjust/names";
import type { Automatic } from "../../core/automatic/types";
import { capitalised, joined } from "../../core/wording";
import { etaText } from "../../display/statements";
import type { Input } from "../section";
import { hasVolatility, type Candidate } from "./causes";
import { comeAlone, NOTABLE_CHANGE, type Finding } from "./finding";

/** One sentence on why the extremes of the raw series cluster. Away from the section's title, `it` must name them. */
export function summaryOf({ raw, best, explainsMuch }: Finding, { subject, request }: Input, it = "it"): string {
  if (isWanderingPrice(subject, request)) {
    return "The price wanders, so its high values gather in a few periods, and no adjustment mends that: look at its changes.";
  }
  if (best && explainsMuch) return explainedText(raw, best, it);
  if (raw.value === null) return "The record holds too few separate episodes to say why they cluster.";
  if (best?.automatic.verdict === "settled" && best.automatic.value! <= raw.value - NOTABLE_CHANGE) {
    return `The extremes follow ${adjustmentsText(best.adjustments)}, and that hides some of their clustering: without it, ${etaText(best.automatic)}.`;
  }
  if (comeAlone(raw)) return "There is little clustering to explain: at high levels, extremes mostly come alone.";
  const seen = best?.adjustments ?? subject.raw.cycles.map(({ name }) => name);
  return seen.length > 0 ? idleCauseText(raw, seen, best) : noCauseText(subject.raw);
}

function explainedText(raw: Automatic, { adjustments, automatic }: Candidate, it: string): string {
  const several = adjustments.length > 1;
  const explains = `${capitalised(adjustmentsText(adjustments))} ${several ? "explain" : "explains"}`;
  const without = `without ${several ? "them" : "that"}`;
  if (comeAlone(automatic)) {
    return adjustments.join() === "volatility"
      ? `${explains} ${it}: given the recent volatility, large moves come alone.`
      : `${explains} ${it}: ${without}, extremes come alone.`;
  }
  if (automatic.upper! < 1) {
    return `${explains} part of ${it}: ${without}, ${etaText(automatic)}, so some clustering is the series' own.`;
  }
  const against = raw.lower === null ? "" : `, against ${raw.lower.toFixed(2)} with ${several ? "them" : "it"}`;
  return `${explains} part or all of ${it}: ${without}, η is at least ${automatic.lower!.toFixed(2)}${against}.`;
}

function idleCauseText(raw: Automatic, seen: readonly Adjustment[], best: Candidate | null): string {
  const opening = `The extremes follow ${adjustmentsText(seen)}, but removing that`;
  if (best?.automatic.verdict === "settled" && raw.verdict !== "settled") {
    return `${opening} only steadies the estimate: ${etaText(best.automatic)}.`;
  }
  return `${opening} does little to their clustering, which seems to be the series' own.`;
}

function noCauseText(raw: Subject): string {
  if (raw.trend?.direction === null) {
    return "The series stays high or low for long, and the record is too short to tell a trend from a slow swing.";
  }
  if (raw.trend) return "The series has a trend, but removing it leaves the extremes as clustered as they were.";
  const causes = joined(["cycle", "trend", ...(hasVolatility(raw) ? ["change of volatility"] : [])], "or");
  const caveat = mayBeSeason(raw) ? ", though the record is too short to show a season" : "";
  return `No ${causes} stands out from chance, so any clustering seems to be the series' own${caveat}.`;
}
