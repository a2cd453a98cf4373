import { changesRemedy, isPrice } from "../../analysis/advice/prices";
import type { Request } from "../../analysis/session/request";
import { extremesOf } from "../../core/level";
import type { Note, Remedy } from "../../core/problem";
import type { EffectName } from "../../core/return-levels/effects";
import { METHODS } from "../../core/return-levels/methods";
import { momentsOf } from "../../core/return-levels/methods/moments";
import { FEWEST_VALUES } from "../../core/return-levels/sample";
import { FEWEST_SOUND_PEAKS } from "../../core/return-levels/threshold";
import { trendOfMaxima } from "../../core/return-levels/yearly-trend";
import { measured } from "../../core/wording";
import { TIME } from "../../options/return-levels";
import type { Input } from "../section";
import { canMove } from "./choices";
import { Fitter, movingOf, type Fitting, type Moving } from "./fitting";
import { perYearOf } from "./record";
import { isRanked } from "./years";

/** Extremes that vary by less than this share of their size are moved much alike by a shift and by a scaling. */
const LEAST_VARIATION_TO_SCALE = 0.25;
/** As strict as the test of ranks, which must agree. */
const CLEAR_P = 0.01;

/** Rain and flow have a true zero and vary widely, so they change in proportion. */
function effectFor({ maxima: { maxima }, subject }: Fitter): EffectName {
  const { centre, spread } = momentsOf(maxima);
  return subject.summary.min >= 0 && spread > LEAST_VARIATION_TO_SCALE * Math.abs(centre) ? "scale" : "shift";
}

/**
 * The options that fit a trend in time, where one is so clear that today's level is the answer. Null where the request
 * has settled the matter. In a short record a slow swing passes for a trend, and so does the volatility of a market.
 */
export function clearTrend({ subject, request }: Input): Pick<Request, "model" | "covariate" | "effect"> | null {
  const { model = "gev", fit = "likelihood", transform = "none" } = request;
  const isSettled = [request.covariate, request.threshold].some((given) => given !== undefined);
  if (isSettled || !canMove(model) || !METHODS[fit].fitMoving) return null;
  if (transform !== "none" || isPrice(subject.raw, request) || perYearOf(subject.loaded, request) === null) return null;
  const steady = new Fitter(subject, request);
  const { maxima } = steady.maxima;
  if (maxima.length < FEWEST_SOUND_PEAKS || isRanked(steady.record) || trendOfMaxima(maxima) === null) return null;
  const options = { model, covariate: TIME, effect: effectFor(steady) };
  const moving = movingOf(new Fitter(subject, { ...request, ...options }).chosen());
  return moving && moving.fit.p < CLEAR_P ? options : null;
}

export function trendNotes(fitter: Fitter, fitting: Fitting): Note[] {
  const { extremes } = fitting;
  if (extremes.takes === "peaks" || !extremes.covariate) return unfittedNotes(fitter, fitting);
  const moving = movingOf(fitting);
  return moving ? [...beyondNotes(moving), ...remainingNotes(moving)] : [];
}

/** The yearly extremes are asked first: they are what the levels are about, and may move while the middle does not. */
function unfittedNotes(fitter: Fitter, fitting: Fitting): Note[] {
  const { subject, request } = fitter;
  const { raw } = subject;
  const ofMaxima = trendOfMaxima(fitter.maxima.maxima);
  const trend = ofMaxima ? { of: "extremes", direction: ofMaxima } : subject.loaded.peaks ? null : raw.trend;
  if (!trend || isRanked(fitter.record)) return [];
  const rises = (trend.direction === "up") !== (raw.tail === "lower");
  const change =
    trend.direction === null
      ? "The series stays high or low for long spells"
      : trend.of === "middle"
        ? `The series ${rises ? "rises" : "falls"} over the record`
        : `The extremes grow ${trend.direction === "up" ? "stronger" : "weaker"} over the record`;
  const today = { up: ", and may be too mild for its end", down: ", and may be too severe for its end" };
  const price = isPrice(raw, request);
  const canFit =
    trend.direction !== null && fitter.maxima.maxima.length >= FEWEST_VALUES && fitter.maxima.calm.length === 0;
  const advice = price
    ? "Analyse the changes of a price."
    : canFit
      ? "Fit the trend for the levels at its end."
      : "Fit a steady stretch of it, and compare.";
  // A threshold that was set for the price would mean nothing for its changes.
  const forPrice = (): Partial<Remedy> => (request.threshold === undefined ? changesRemedy(subject, request) : {});
  const remedy = price ? forPrice() : canFit ? trendRemedy(fitter, fitting) : {};
  const message = `${change}, so no level has one return period. The levels are an average over the record${trend.direction ? today[trend.direction] : ""}. ${advice}`;
  return [{ code: "trend", message, warning: true, ...remedy }];
}

function trendRemedy(fitter: Fitter, { model, method }: Fitting): Remedy {
  const remedy = [
    ...(canMove(model) ? [] : ["--model", "gev"]),
    ...(METHODS[method].fitMoving ? [] : ["--fit", "likelihood"]),
    ...["--covariate", TIME, "--effect", effectFor(fitter)],
  ];
  return { remedy, remedyLabel: "Fit the trend" };
}

function beyondNotes({ covariate }: Moving): Note[] {
  const { min, max } = extremesOf(covariate.values);
  if (covariate.at >= min && covariate.at <= max) return [];
  const [from, to] = [min, max].map((end) => (covariate.quantity ? measured(end) : String(end)));
  const message = `The levels are for ${covariate.textOf(covariate.at)}, beyond the record's ${from} to ${to}. The slope describes the record, and nothing here shows that it goes on.`;
  return [{ code: "beyond-covariate", message, warning: true }];
}

function remainingNotes({ fit, covariate, years }: Moving): Note[] {
  const left = trendOfMaxima(years.maxima.map((value, i) => fit.carried(value, covariate.values[i], covariate.at)));
  if (left === null) return [];
  const message = `Apart from the covariate, the extremes still grow ${left === "up" ? "stronger" : "weaker"} over the record, so the levels are an average over it.`;
  const remedy = covariate.quantity && { remedy: ["--covariate", TIME], remedyLabel: "Use time as the covariate" };
  return [{ code: "trend", message, warning: true, ...remedy }];
}
