import { MAX_SPAN } from "../../core/estimators";
import { Problem, type Note } from "../../core/problem";
import { grouped } from "../../core/wording";
import type { Request } from "../session/request";
import type { Subject } from "../session/subject";
import { yearsOf } from "../time/clock";
import { spanText, stepScaleOf, stepsIn } from "../time/spans";

/** Serves when there are too few upcrossings for an automatic one. It is the least that lets a series return. */
const FALLBACK_QUIET = 2;

/** The episodes at the chosen level. */
export interface Episodes {
  /** In steps. */
  quiet: number;
  quietTime: string | null;
  count: number;
  perYear: number | null;
  /** Upcrossings per listed episode. */
  crossingsEach: number | null;
  /** η at this level, which allows for episodes that meet by chance. */
  value: number | null;
  lower: number | null;
  upper: number | null;
  reason: string | null;
}

export function automaticQuiet(subject: Subject, confidence: number): number {
  const { k } = subject.automatic(confidence);
  // Windows that overlap share their values, so one storm can lift them all.
  return Math.max(k === null ? FALLBACK_QUIET : k - 1, subject.loaded.duration?.steps ?? 0);
}

/** The steps at or below the level that end an episode. Everything that speaks of episodes takes it from here. */
export function quietOf(subject: Subject, { quiet, confidence }: Request): number {
  if (quiet === undefined) return automaticQuiet(subject, confidence);
  if (quiet === 0) throw zeroQuietProblem();
  const steps = stepsIn(subject.loaded, quiet);
  // A time as it is printed can fall a little short of its one step.
  if (steps > 0.95 && steps <= MAX_SPAN) return Math.round(steps);
  const limit =
    steps < 1 ? `at least the ${spanText(subject.loaded, 1)} between two values` : `at most ${grouped(MAX_SPAN)} steps`;
  throw new Problem("data", "bad-quiet", `The quiet time must be ${limit}, not ${quiet}.`, ["--quiet"]);
}

export function zeroQuietProblem(): Problem {
  const message = "The quiet time must be at least 1 step. Only the levels command takes 0.";
  return new Problem("usage", "bad-quiet", message, ["--quiet"]);
}

/** Says so when the time that was given is no whole number of steps. */
export function quietNotes(subject: Subject, request: Request): Note[] {
  if (typeof request.quiet !== "string") return [];
  const quiet = quietOf(subject, request);
  if (Math.abs(stepsIn(subject.loaded, request.quiet) / quiet - 1) < 0.01) return [];
  const [used, step] = [quiet, 1].map((steps) => spanText(subject.loaded, steps));
  return [
    {
      code: "quiet-rounded",
      message: `The values are ${step} apart, so the quiet time ${request.quiet} is taken as ${used}.`,
    },
  ];
}

/** The name of the estimator that stands for the episodes. */
export function episodesName(subject: Subject, request: Request): string {
  return `episodes:${quietOf(subject, request)}`;
}

/** The rows of the table and the curves of the chart: the episodes, then the estimators that were asked for. */
export function shownEstimators(subject: Subject, request: Request): string[] {
  return [...new Set([episodesName(subject, request), ...request.estimators])];
}

export function episodesOf(subject: Subject, request: Request): Episodes {
  const { loaded } = subject;
  const quiet = quietOf(subject, request);
  const { clusters, meanSize, value, lower, upper, reason } = subject.estimate(episodesName(subject, request), request);
  const count = clusters ?? 0;
  const years = yearsOf(loaded, request.months);
  return {
    quiet,
    quietTime: stepScaleOf(loaded).unit === "step" ? null : spanText(loaded, quiet),
    count,
    perYear: years && count / years,
    crossingsEach: meanSize,
    value,
    lower,
    upper,
    reason,
  };
}
