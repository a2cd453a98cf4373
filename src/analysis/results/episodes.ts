import { MAX_SPAN } from "../../core/estimators";
import { orProblem, Problem, type Note } from "../../core/problem";
import { counted, grouped } from "../../core/wording";
import { durationOf, momentOf, spanText, stepScaleOf, stepsIn } from "../../series/time/steps";
import { yearsOf } from "../../series/time/years";
import type { Request } from "../session/request";
import type { Subject } from "../session/subject";

/** Serves when there are too few upcrossings for an automatic one. It is the least that lets a series return. */
const FALLBACK_QUIET = 2;
/** Doubling the quiet time moves η by little, so a lull in an episode may last this many times what was named. */
const TOLERATED_STRETCH = 2;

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

/** Says so where the quiet time that is counted differs from the one that is named. */
export function quietNotes(subject: Subject, request: Request): Note[] {
  const uneven = unevenQuietNotes(subject, request);
  if (uneven.length > 0 || typeof request.quiet !== "string") return uneven;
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

/** The estimators count values. Dropped zeros, joined gaps and irregular steps let a few values cover a long time. */
function unevenQuietNotes(subject: Subject, request: Request): Note[] {
  const { loaded } = subject;
  const { exact } = stepScaleOf(loaded);
  if (!loaded.time || loaded.peaks || (exact && request.gaps !== "join" && !request.dropZeros)) return [];
  // Return levels take a level that nothing passes, and say so themselves.
  if (orProblem(() => subject.cut(request.level)) instanceof Problem) return [];
  const quiet = quietOf(subject, request);
  const longest = longestLull(subject, request, quiet);
  // Among even steps only a joined gap makes a lull too long, and a short one does no harm.
  if (exact && longest.duration <= TOLERATED_STRETCH * (quiet + 2) * durationOf(loaded, 0, 0)) return [];
  const cause = exact
    ? `${request.dropZeros ? "Zeros are dropped" : "Gaps are joined"},`
    : "The values are unevenly spaced,";
  const isTime = typeof request.quiet === "string";
  const effect =
    longest.duration > 0
      ? ` Extremes as far apart as ${momentOf(loaded, longest.from)} and ${momentOf(loaded, longest.to)} follow each other in one episode.`
      : "";
  const remedy = request.dropZeros ? " Keep the zeros to count it in time." : "";
  const message = `${cause} so the quiet time${isTime ? ` ${request.quiet}` : ""} is counted as ${counted(quiet, "value")}, and not in time.${effect}${remedy}`;
  return [{ code: "quiet-in-values", message, ...(isTime && { warning: true }) }];
}

/** The two neighbouring exceedances of one episode that lie furthest apart in time. */
function longestLull(
  subject: Subject,
  request: Request,
  quiet: number,
): { from: number; to: number; duration: number } {
  const { positions } = subject.cut(request.level).crossings.exceedances;
  const { bounds } = subject.series;
  const { times } = subject.loaded.time!;
  let [from, to] = [0, 0];
  for (let i = 1, segment = 1; i < positions.length; i++) {
    const [before, p] = [positions[i - 1], positions[i]];
    while (bounds[segment] <= before) segment++;
    if (p - before <= quiet && p < bounds[segment] && times[p] - times[before] > times[to] - times[from])
      [from, to] = [before, p];
  }
  return { from, to, duration: to > from ? durationOf(subject.loaded, from, to) : 0 };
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
