import { looksLikeReturns } from "../../core/explain/returns";
import { extremesOf } from "../../core/level";
import type { Note, Remedy } from "../../core/problem";
import { facingTail, unbrokenSeries } from "../../core/series";
import type { Request } from "../session/request";
import type { Subject } from "../session/subject";
import { sameLevelOn } from "./remedy";

/** A price is named as one, or comes on trading days and moves like one. */
export function isPrice({ loaded, timeline }: Subject, { transform = "none" }: Request): boolean {
  if (transform !== "none") return false;
  return loaded.isNamedAsPrice || (timeline.skipsWeekends && looksLikeReturns(changesOf(loaded.series.values, false)));
}

export function wanderingPriceNote(subject: Subject, request: Request): Note {
  const message =
    "A price trends or wanders, so its high values gather in a few periods and η means little. Its changes are what cluster.";
  return { code: "trend", message, warning: true, ...changesRemedy(subject, request) };
}

/** Log-returns, or differences for a price that has been 0 or below. They replace any adjustment of the price. */
export function changesRemedy(subject: Subject, request: Request): Remedy {
  const { values } = subject.loaded.series;
  const isPositive = extremesOf(values).min > 0;
  const transform = isPositive ? "log-returns" : "differences";
  const changes = (): Float64Array => facingTail(unbrokenSeries(changesOf(values, isPositive)), subject.tail).values;
  return {
    remedy: [
      "--transform",
      transform,
      ...(subject.adjusted ? ["--adjust", "none"] : []),
      ...sameLevelOn(changes, subject, request),
    ],
    remedyLabel: `Use ${transform}`,
  };
}

function changesOf(values: Float64Array, inLogs: boolean): Float64Array {
  return values.subarray(1).map((value, p) => (inLogs ? 100 * Math.log(value / values[p]) : value - values[p]));
}
