import { changesRemedy, isPrice } from "../../analysis/advice/prices";
import type { Request } from "../../analysis/session/request";
import type { Subject } from "../../analysis/session/subject";
import type { Note } from "../../core/problem";
import { trendOfMaxima } from "../../core/return-levels/yearly-trend";

/** The yearly extremes are asked first: they are what the levels are about, and may move while the middle does not. */
export function trendNotes(subject: Subject, request: Request, maxima: Float64Array): Note[] {
  const { raw } = subject;
  const ofMaxima = trendOfMaxima(maxima);
  const trend = ofMaxima ? { of: "extremes", direction: ofMaxima } : raw.trend;
  if (!trend) return [];
  const rises = (trend.direction === "up") !== (raw.tail === "lower");
  const change =
    trend.direction === null
      ? "The series stays high or low for long spells"
      : trend.of === "middle"
        ? `The series ${rises ? "rises" : "falls"} over the record`
        : `The extremes grow ${trend.direction === "up" ? "stronger" : "weaker"} over the record`;
  const today = { up: ", and may be too mild for its end", down: ", and may be too severe for its end" };
  const price = isPrice(raw, request);
  const advice = price ? "Analyse the changes of a price." : "Fit a steady stretch of it, and compare.";
  // A threshold that was set for the price would mean nothing for its changes.
  const remedy = price && request.threshold === undefined ? changesRemedy(subject, request) : {};
  const message = `${change}, so no level has one return period. The levels are an average over the record${trend.direction ? today[trend.direction] : ""}. ${advice}`;
  return [{ code: "trend", message, warning: true, ...remedy }];
}
