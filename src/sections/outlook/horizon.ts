import type { Request } from "../../analysis/session/request";
import type { Subject } from "../../analysis/session/subject";
import { automaticHorizon } from "../../core/outlook/outcomes";
import { Problem, type Note } from "../../core/problem";
import { counted } from "../../core/wording";
import { paceOf, spanText, stepScaleOf, stepsIn } from "../../series/time/steps";
import type { LoadedSeries } from "../../series/types";

const ROUND_COUNTS = [1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 75].concat(
  [1e2, 1e3, 1e4, 1e5, 1e6].flatMap((power) => [1, 1.5, 2, 3, 5, 7.5].map((digits) => digits * power)),
);
const ROUND_TIMES = Object.entries({
  second: [1, 2, 5, 10, 15, 20, 30, 45],
  minute: [1, 2, 3, 5, 10, 15, 20, 30, 45],
  hour: [1, 2, 3, 4, 6, 8, 12, 18, 36],
  day: [1, 2, 3, 4, 5, 10],
  week: [1, 2, 3, 4, 5, 6],
  month: [2, 3, 4, 6, 9, 18],
  year: ROUND_COUNTS.filter((count) => count <= 100),
}).flatMap(([unit, counts]) => counts.map((count) => counted(count, unit)));
/** Three months are 91.3 days, and 91 steps may go by that name. */
const NAMED_WITHIN = 0.01;

/** The steps that the outlook looks ahead. */
export function horizonOf(subject: Subject, { within, horizon, level }: Request): number {
  const { loaded } = subject;
  if (within === undefined) {
    if (horizon === undefined) return automaticHorizon(subject.cut(level).crossings);
    return Math.max(1, Math.round(horizon / paceOf(loaded).stepLength));
  }
  const steps = stepsIn(loaded, within, "--within");
  // A time as it is printed can fall a little short of its one step.
  if (steps > 0.95) return Math.round(steps);
  const message = `The horizon must be at least the ${spanText(loaded, 1)} between two values, not ${within}.`;
  throw new Problem("data", "bad-horizon", message, ["--within"]);
}

/** Says so when the time that was given is no whole number of steps. */
export function horizonNotes({ loaded }: Subject, { within }: Request, steps: number): Note[] {
  if (within === undefined || Math.abs(stepsIn(loaded, within) / steps - 1) < NAMED_WITHIN) return [];
  const message = `The values are ${spanText(loaded, 1)} apart, so the horizon ${within} is taken as ${spanText(loaded, steps)}.`;
  return [{ code: "horizon-rounded", message }];
}

/** The horizon that was given, or else the automatic one as a span that people use, such as 6 hours or 5 weeks. In steps. */
export function roundedHorizon(subject: Subject, request: Request): number {
  const exact = horizonOf(subject, request);
  if (request.within !== undefined || request.horizon !== undefined) return exact;
  const distance = (steps: number): number => Math.abs(Math.log(steps / exact));
  const nearest = (spans: number[]): number => spans.reduce((a, b) => (distance(b) < distance(a) ? b : a), Infinity);
  const named = nearest([...roundTimes(subject.loaded).keys()].filter((steps) => steps >= 2));
  return distance(named) <= Math.log(1.5) ? named : nearest(ROUND_COUNTS);
}

/** "5 weeks" where the steps make a round time, and otherwise as `spanText`. */
export function horizonText(loaded: LoadedSeries, steps: number): string {
  const time = roundTimes(loaded).get(steps);
  return time === undefined ? spanText(loaded, steps) : `${stepScaleOf(loaded).exact ? "" : "about "}${time}`;
}

/** By their steps. There are none where people count the steps themselves. */
function roundTimes(loaded: LoadedSeries): Map<number, string> {
  if (["step", "trading day"].includes(stepScaleOf(loaded).unit)) return new Map();
  return new Map(
    ROUND_TIMES.flatMap((time): [number, string][] => {
      const steps = stepsIn(loaded, time);
      return Math.abs(Math.round(steps) / steps - 1) < NAMED_WITHIN ? [[Math.round(steps), time]] : [];
    }),
  );
}
