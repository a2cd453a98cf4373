import { looksLikeReturns } from "../../core/explain/returns";
import type { Trend } from "../../core/explain/trend";
import type { Note } from "../../core/problem";
import { YEAR } from "../../core/time";
import { capitalised } from "../../core/wording";
import type { Request } from "../session/request";
import type { Subject } from "../session/subject";
import { adjustingRemedy, sameLevelOn } from "./remedy";

export function trendNotes(subject: Subject, request: Request): Note[] {
  const { trend, adjustments } = subject;
  if (trend === null) return [];
  const warn = (code: string, message: string, remedy = {}): Note[] => [{ code, message, warning: true, ...remedy }];
  const change = trendText(subject, trend);
  if (adjustments.includes("trend")) {
    return warn("trend-remains", `With the trend removed, ${change}. Some of the clustering may come from that.`);
  }
  const opening = `${capitalised(change)}, and that looks like clustering.`;
  if (trend.direction === null) {
    return warn("trend", `${opening} The record is too short to tell a trend from a slow swing.`);
  }
  const refusal = subject.refusalOf("trend");
  if (refusal !== null) return warn("trend", `${opening} It cannot be removed. ${refusal}`);
  if (isDriftingVolatility(subject, request, trend)) {
    return warn("volatility-drifts", opening, adjustingRemedy(subject, request, ["volatility"]));
  }
  const caveat = mayBeSeason(subject) ? " The record is too short to tell a trend from the swing of the seasons." : "";
  return warn("trend", `${opening}${caveat}`, adjustingRemedy(subject, request, ["trend"]));
}

/** In the data's own terms, whichever tail is analysed. */
function trendText({ tail }: Subject, { of, direction }: Trend): string {
  if (direction === null) return "the series stays high or low for long";
  if (of === "extremes") return `extremes become steadily ${direction === "up" ? "more" : "less"} frequent`;
  const rises = (direction === "up") !== (tail === "lower");
  return `the ${tail === "absolute" ? "size of the values" : "series"} ${rises ? "rises" : "falls"} over the record`;
}

/** Whether the record has dates, and too few years for its yearly cycle to be told. */
export function mayBeSeason(subject: Subject): boolean {
  const { isDated, places } = subject.timeline;
  return isDated && places[places.length - 1] - places[0] < 2 * YEAR && subject.refusalOf("year") !== null;
}

/** The changes of a price grow and shrink with its volatility, which no smooth curve follows. */
function isDriftingVolatility(subject: Subject, { transform = "none" }: Request, { of }: Trend): boolean {
  if (transform === "none" || of !== "extremes" || subject.adjustments.includes("volatility")) return false;
  return looksLikeReturns(subject.loaded.series.values);
}

/** A GARCH takes an echo for a rise in volatility, and removes it. */
export function volatilityNotes(subject: Subject, request: Request): Note[] {
  const { adjustments, loaded } = subject;
  if (!adjustments.includes("volatility") || looksLikeReturns(loaded.series.values)) return [];
  const message =
    "These values do not look like returns. Removing volatility then removes true echoes too, and η comes out too high.";
  const others = adjustments.filter((name) => name !== "volatility");
  const level = sameLevelOn(() => subject.withAdjustments(others).series.values, subject, request);
  const remedy = { remedy: ["--adjust", ["none", ...others].join(), ...level], remedyLabel: "Leave volatility in" };
  return [{ code: "not-returns", message, warning: true, ...remedy }];
}
