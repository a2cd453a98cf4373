import { Subject } from "../../analysis/session/subject";
import { orProblem, Problem, type Note } from "../../core/problem";
import type { ReturnLevel } from "../../core/return-levels/levels";
import { MODELS } from "../../core/return-levels/models";
import { FEWEST_VALUES } from "../../core/return-levels/sample";
import { DAY, HOUR, MINUTE } from "../../core/time";
import { joined, rounded } from "../../core/wording";
import { spanText } from "../../series/time/steps";
import type { LoadedSeries } from "../../series/types";
import { overSpan } from "../../series/values/durations";
import { answersOf } from "./answers";
import { choiceOf } from "./choices";
import { Fitter } from "./fitting";

/** The levels of the sums over one span. */
export interface Depths {
  steps: number;
  /** Such as "3 days". */
  duration: string;
  levels: ReturnLevel[];
}

const RAIN =
  /rain|precip|prcp|\bp(re|r)c\b|\bppt\b|niederschlag|neerslag|pluie|lluvia|chuva|pioggia|nederb|nedbør|opad/i;
/** A rate does not add up to a depth. */
const RATE = /\/|⁻¹|-1\b|rate|intensit/i;
const DEPTH_UNIT = /(^|[\d ])(mm|in|inch|inches)$/i;
/** Nearly everywhere, it is dry on more days than this. */
const LEAST_DRY_SHARE = 0.25;

const recordBehind = (loaded: LoadedSeries): LoadedSeries => loaded.duration?.record ?? loaded;

/** A sum needs every step, as it was recorded. */
function canSum({ record, request }: Fitter): boolean {
  return !record.loaded.peaks && (request.transform ?? "none") === "none" && !request.dropZeros;
}

/** By its name, or else by dry spells in a unit of depth. */
export function isRain(fitter: Fitter): boolean {
  const { quantity, series } = recordBehind(fitter.record.loaded);
  if (!canSum(fitter) || fitter.record.tail !== "upper") return false;
  if (RATE.test((quantity.unit ?? "").replace(/\/ ?(d|day)$/, ""))) return false;
  if (RAIN.test(quantity.name)) return true;
  const dry = series.values.reduce((count, value) => count + +(value === 0), 0);
  return DEPTH_UNIT.test(quantity.unit ?? "") && dry >= LEAST_DRY_SHARE * series.values.length;
}

const USUAL_DURATIONS = [
  ...[5, 15, 30].map((count) => count * MINUTE),
  ...[1, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 3, 5, 7, 10].map((count) => count * DAY),
];
/** For steps that are longer than those, or have no length. */
const USUAL_STEPS = [1, 2, 3, 6];
const MOST_DURATIONS = 8;

/** One step, and the usual durations that are whole numbers of steps. */
function spansFor({ time }: LoadedSeries): number[] {
  const steps = time ? USUAL_DURATIONS.map((length) => length / time.step) : [];
  const whole = steps.filter((count) => count > 1 && Number.isInteger(count));
  return whole.length < 2 ? USUAL_STEPS : [1, ...whole].slice(0, MOST_DURATIONS);
}

/** Yearly extremes are the custom, and need no threshold for each duration. Peaks serve a record too short for them. */
export function durationsFitter(fitter: Fitter, subject = fitter.subject): Fitter {
  const { model } = choiceOf(fitter.record.loaded, fitter.request);
  const isLong = fitter.maxima.maxima.length >= FEWEST_VALUES;
  const chosen = MODELS[model].takes === "peaks" && isLong ? "gev" : model;
  const request = { ...fitter.request, model: chosen, threshold: undefined, quiet: undefined };
  return new Fitter(subject, request, fitter.session);
}

export function depthsOf(fitter: Fitter): Depths[] {
  const { request } = fitter;
  const record = recordBehind(fitter.record.loaded);
  if (!canSum(fitter)) {
    const message =
      "Depths by duration are sums of a record at steps of time. Choose such a record, with its zeros and without a transform.";
    throw new Problem("usage", "options-clash", message, ["--also"]);
  }
  return spansFor(record).flatMap((steps) => {
    const summed = orProblem(() => overSpan(record, "sum", steps));
    if (summed instanceof Problem) return [];
    const answers = answersOf(durationsFitter(fitter, new Subject(summed, request.tail, null)).chosen(), request);
    return { steps, duration: spanText(record, steps), levels: request.periods.map((period) => answers.level(period)) };
  });
}

/** A longer span holds a shorter one, so its true depth is never less. */
export function crossingNotes(depths: readonly Depths[]): Note[] {
  const crossings = depths.flatMap(({ duration, levels }, i) => {
    const under = (shorter: Depths): ReturnLevel[] =>
      levels.filter(({ value }, j) => value !== null && value < (shorter.levels[j].value ?? -Infinity));
    const shorter = depths.slice(0, i).findLast((one) => under(one).length > 0);
    if (!shorter) return [];
    const periods = joined(under(shorter).map(({ period }) => rounded(period, 6)));
    return `at ${periods} years, the depth of ${duration} is less than that of ${shorter.duration}`;
  });
  if (crossings.length === 0) return [];
  const message = `The curves cross: ${crossings.join("; ")}. True depths cannot do that, but each duration is fitted by itself. Take the greater depth for both.`;
  return [{ code: "durations-cross", message, warning: true }];
}
