import { isWanderingPrice } from "../../analysis/advice/cautions";
import { wanderingPriceNote } from "../../analysis/advice/prices";
import { adjustingRemedy } from "../../analysis/advice/remedy";
import type { Note } from "../../core/problem";
import { yearsSpanned } from "../../series/time/years";
import type { Input } from "../section";

/** From about one season to two years, a record cannot tell a season from a lasting change. */
const SEASON_LONG = [1 / 4, 2];

/** What else could make η differ through time. */
export function cautionsOn(input: Input, changed: boolean): Note[] {
  const { subject, request } = input;
  if (isWanderingPrice(subject, request)) return [wanderingPriceNote(subject, request)];
  return [...trendNotes(input, changed), ...(changed ? seasonalStretchNotes(input) : [])];
}

function trendNotes({ subject, request }: Input, changed: boolean): Note[] {
  const trend = subject.adjustments.includes("trend") ? null : subject.trend;
  if (!trend || (!trend.direction && !changed)) return [];
  const cause = trend.direction
    ? `A trend makes the level ${trend.direction === "up" ? "easier" : "harder"} to reach as time goes on.`
    : "The series drifts slowly, so the level is easier to reach at some times than at others.";
  const effect = changed
    ? "That alone could be the cause of this change."
    : "That alone can move η between windows, or hide a change.";
  const warning = { code: "change-trend", warning: true };
  const refusal = subject.refusalOf("trend");
  if (refusal !== null) return [{ ...warning, message: `${cause} ${effect} It cannot be removed. ${refusal}` }];
  const message = `${cause} ${effect} Remove the trend to see whether the clustering itself has changed.`;
  return [{ ...warning, message, ...adjustingRemedy(subject, request, ["trend"]) }];
}

function seasonalStretchNotes({ subject }: Input): Note[] {
  const spanned = yearsSpanned(subject.loaded);
  if (spanned < SEASON_LONG[0] || spanned >= SEASON_LONG[1]) return [];
  const message = "The record is shorter than two years, so this may be a change of season that comes back each year.";
  return [{ code: "change-season", message, warning: true }];
}
