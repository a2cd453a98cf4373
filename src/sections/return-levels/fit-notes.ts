import type { Request } from "../../analysis/session/request";
import { extremesOf } from "../../core/level";
import type { Note } from "../../core/problem";
import { isFit, type Fit } from "../../core/return-levels/fit";
import type { ReturnLevel, ReturnPeriod } from "../../core/return-levels/levels";
import { MODELS } from "../../core/return-levels/models";
import type { NoFit } from "../../core/return-levels/sample";
import { FEWEST_SOUND_PEAKS, halfwayUp } from "../../core/return-levels/threshold";
import { signedForTail } from "../../core/series";
import { counted, rounded, listed } from "../../core/wording";
import { changeTo } from "./choices";
import type { Fitting } from "./fitting";
import type { DataRecord } from "./record";
import { MOST_EXTREME, valueText, yearsText } from "./words";
import { yearRanges, type Years } from "./years";

/** Below this shape, maximum likelihood loses its usual properties (Smith, 1985). */
const LEAST_REGULAR_SHAPE = -0.5;
/** Above this shape the model has no mean. */
export const HEAVIEST_USUAL_SHAPE = 1;
/** The longest period that a record is commonly trusted for, in lengths of that record. */
export const FARTHEST_REACH = 4;
/** Two equal extremes come by rounding alone. */
const FEWEST_TIED = 3;

/** The cautions that the fit itself gives. */
export function fitNotes(fitting: Fitting, record: DataRecord, request: Request): Note[] {
  const { attempt, extremes, model } = fitting;
  const notes = extremes.takes === "yearly" ? leftOutNotes(extremes) : halfStepNotes(attempt, record, request);
  if (extremes.takes === "yearly" && typeof request.threshold === "number")
    notes.push({
      code: "threshold-unused",
      message: "The threshold is not used: only the peaks of episodes have one.",
    });
  if (!isFit(attempt)) return notes;
  const warn = (code: string, message: string): void => void notes.push({ code, message, warning: true });
  const shape = MODELS[model].isLogarithmic ? 0 : attempt.parameters.shape;
  if (shape < LEAST_REGULAR_SHAPE && attempt.logLikelihood !== null) {
    warn(
      "short-tail",
      `The tail is very short (shape ${rounded(shape, 2)}). Below −0.5 the theory behind the intervals fails, so take them as rough.`,
    );
  }
  if (shape > HEAVIEST_USUAL_SHAPE) {
    warn(
      "heavy-tail",
      `The fitted tail is so heavy (shape ${rounded(shape, 2)}) that it has no mean, and the levels soar with the period. Often that means that mild and severe events are of different kinds, or that a value is an error.`,
    );
  }
  const top = attempt.values.at(-1)!;
  if (attempt.reduced(top) === Infinity) {
    warn(
      "ends-too-soon",
      `The fitted tail ends before ${valueText(top, record)}, which the record holds, so the levels of long periods are too mild. A fit by likelihood cannot do that.`,
    );
  }
  const noun = extremes.takes === "peaks" ? "peak" : "year";
  if (fitting.count < FEWEST_SOUND_PEAKS) {
    warn(
      "few-peaks",
      `The fit rests on ${counted(fitting.count, noun)} only. With fewer than ${FEWEST_SOUND_PEAKS}, the intervals are rough too.`,
    );
  }
  const values = extremes.takes === "peaks" ? attempt.values : extremes.maxima.toSorted();
  return [
    ...notes,
    ...unseenNotes(values, record, request),
    ...tiedNotes(values, extremes.takes === "peaks" ? "episode" : "year", record),
  ];
}

function leftOutNotes({ leftOut, firstMonth, nameOf }: Years): Note[] {
  if (leftOut.length === 0) return [];
  const which = `${firstMonth === null ? "by number: " : ""}${listed(yearRanges(leftOut, nameOf), 40)}`;
  const message = `Left out for holding under 80% of a year's values: ${counted(leftOut.length, "year")} (${which}).`;
  return [{ code: "years-left-out", message }];
}

/** A gauge often fails in the very flood that matters, and that year is then left out. */
function unseenNotes(values: Float64Array, record: DataRecord, request: Request): Note[] {
  const { series, tail } = record;
  const top = extremesOf(series.values).max;
  if (top <= values.at(-1)!) return [];
  const message = `The ${MOST_EXTREME[tail]} value of the record, ${valueText(top, record)}, lies in a year that is left out, so the levels may be too mild. The peaks of episodes include it.`;
  const remedy = { remedy: changeTo("gpd", request), remedyLabel: "Use the peaks of episodes" };
  return [{ code: "record-left-out", message, warning: true, ...remedy }];
}

function halfStepNotes(attempt: Fit | NoFit, { series, tail }: DataRecord, { threshold }: Request): Note[] {
  if (threshold === undefined || !isFit(attempt)) return [];
  const [u, peaks] = [attempt.u!, attempt.values];
  if (!peaks.some((peak, i) => peak === peaks[i - 1]) || !series.values.includes(u)) return [];
  const halfway = rounded(signedForTail(halfwayUp(series.values, u)!, tail), 12);
  const message = `The values are rounded, and the threshold is one of them, which makes the levels a little too mild. Half a step further, at ${halfway}, it keeps the same peaks without that bias.`;
  return [{ code: "rounded-threshold", message, remedy: ["--threshold", halfway], remedyLabel: `Use ${halfway}` }];
}

function tiedNotes(values: Float64Array, noun: string, record: DataRecord): Note[] {
  const { tail } = record;
  const countOf = (value: number): number => values.lastIndexOf(value) - values.indexOf(value) + 1;
  const top = values.at(-1)!;
  const tied = countOf(top);
  if (tied < FEWEST_TIED || tied <= countOf(values.at(-1 - tied)!)) return [];
  const message = `The ${MOST_EXTREME[tail]} value, ${valueText(top, record)}, is reached in ${counted(tied, noun)}. If that is the limit of the sensor, the true extremes went further, and the levels are too mild.`;
  return [{ code: "tied-maxima", message, warning: true }];
}

export function farNotes(
  { attempt, years }: Fitting,
  levels: readonly ReturnLevel[],
  passing: readonly ReturnPeriod[],
): Note[] {
  const isFar = (period: number | null): boolean => period !== null && period > FARTHEST_REACH * years;
  const far = levels.map(({ period }) => period).filter(isFar);
  if (!isFit(attempt) || (far.length === 0 && !passing.some(({ period }) => isFar(period)))) return [];
  const reach =
    far.length > 0
      ? `From ${yearsText(Math.min(...far), 6)} on, the levels reach more than ${FARTHEST_REACH} times as far, and rest`
      : `A period of more than ${FARTHEST_REACH} times that rests`;
  const message = `The record is ${yearsText(years, 2)} long. ${reach} on the model more than on the data.`;
  return [{ code: "far-beyond-record", message, warning: true }];
}

/** The model knows nothing of the floor that a flow, a speed or a price has. */
export function belowZeroNotes(levels: readonly ReturnLevel[], least: number): Note[] {
  const firstNegative = (part: "value" | "lower"): ReturnLevel | undefined =>
    levels.find((level) => (level[part] ?? 0) < 0);
  const negative = firstNegative("value");
  const first = negative ?? firstNegative("lower");
  if (least < 0 || !first) return [];
  const message = `The ${negative ? "level" : "lower end for the level"} of ${yearsText(first.period, 6)} is negative, though no value of the record is. If they cannot be, read it as zero.`;
  return [{ code: "below-zero", message, ...(negative && { warning: true }) }];
}
