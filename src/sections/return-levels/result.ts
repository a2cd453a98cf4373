import type { Request } from "../../analysis/session/request";
import type { Session } from "../../analysis/session/session";
import type { Subject } from "../../analysis/session/subject";
import type { Note } from "../../core/problem";
import { isFit } from "../../core/return-levels/fit";
import type { ReturnLevel } from "../../core/return-levels/levels";
import type { MethodName } from "../../core/return-levels/methods";
import { MODELS, type ModelName } from "../../core/return-levels/models";
import { signedForTail } from "../../core/series";
import { answersOf, longestOf, type Answers, type Passing, type TrendSummary } from "./answers";
import { approachesOf, type Approaches } from "./approaches";
import { crossingNotes, depthsOf, type Depths } from "./durations";
import { Fitter, type Fitting } from "./fitting";
import { comparedMethods, type Compared, type MethodRow } from "./methods";
import { notesOn } from "./notes";
import type { DataRecord } from "./record";

export interface FitSummary {
  model: ModelName;
  method: MethodName;
  /** The threshold, and the quiet time in steps. Null for yearly extremes. */
  u: number | null;
  quiet: number | null;
  /** How many values were fitted. */
  peaks: number;
  years: number;
  valuesPerYear: number;
  /** Under `lp3` these three are the mean, standard deviation and skew of log₁₀ of the values. */
  location: number | null;
  scale: number | null;
  shape: number | null;
  /** Without the penalty of a prior. Null for a fit by moments. */
  logLikelihood: number | null;
  reason: string | null;
}

/** One entry of the command's results, without its series. */
export interface LevelsEntry {
  fit: FitSummary;
  levels: ReturnLevel[];
  passing: Passing[];
  /** Null without a covariate, or without a fit. */
  trend: TrendSummary | null;
  approaches: Approaches;
  /** With `also`: the level of the longest period by every model and method. */
  methods?: MethodRow[];
  /** With `also`: the levels of the sums over spans that suit the step. */
  durations?: Depths[];
  notes: Note[];
}

export interface LevelsResult {
  entry: LevelsEntry;
  fitter: Fitter;
  fitting: Fitting;
  answers: Answers;
  /** Only where the request asks for it. */
  compared?: Compared[];
}

export function levelsResult(subject: Subject, request: Request, session?: Session): LevelsResult {
  const fitter = new Fitter(subject, request, session);
  const fitting = fitter.chosen();
  const answers = answersOf(fitting, request);
  const levels = request.periods.map((period) => answers.level(period));
  const passing = (request.passing ?? []).map((value) => answers.period(value));
  const { approaches, offers, doubts } = approachesOf(fitter, fitting, longestOf(levels));
  const compared = request.also?.includes("methods") ? comparedMethods(fitter) : undefined;
  const durations = request.also?.includes("durations") ? depthsOf(fitter) : null;
  const entry: LevelsEntry = {
    fit: summaryOf(fitting, fitter.record),
    levels,
    passing,
    trend: answers.trend,
    approaches,
    ...(compared && { methods: compared.map(({ row }) => row) }),
    ...(durations && { durations }),
    notes: [...offers, ...notesOn(fitter, fitting, levels, passing), ...doubts, ...crossingNotes(durations ?? [])],
  };
  return { entry, fitter, fitting, answers, compared };
}

function summaryOf(
  { model, method, extremes, attempt, count, years }: Fitting,
  { tail, perYear }: DataRecord,
): FitSummary {
  const fit = isFit(attempt) ? attempt : null;
  const peaks = extremes.takes === "peaks" ? extremes : null;
  return {
    model,
    method,
    u: peaks && peaks.u !== null ? signedForTail(peaks.u, tail) : null,
    quiet: peaks && peaks.quiet.steps,
    peaks: count,
    years,
    valuesPerYear: perYear,
    location: fit && !peaks ? signedForTail(fit.parameters.location, tail) : null,
    scale: fit && fit.parameters.scale,
    shape: fit && (MODELS[model].isLogarithmic ? signedForTail(fit.parameters.shape, tail) : fit.parameters.shape),
    logLikelihood: fit && fit.logLikelihood,
    reason: isFit(attempt) ? null : attempt.reason,
  };
}
