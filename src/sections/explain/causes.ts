import { Latest } from "../../analysis/session/latest";
import type { Subject } from "../../analysis/session/subject";
import { CALENDAR_CYCLES, type Adjustment } from "../../core/adjust/names";
import type { Automatic } from "../../core/automatic/types";
import { looksLikeReturns } from "../../core/explain/returns";

export interface Candidate {
  adjustments: readonly Adjustment[];
  automatic: Automatic;
}

interface Causes {
  /** Each adjustment that was tried on the way, by its names. */
  tried: Map<string, Candidate>;
  best: Candidate | null;
}

/** The interval's lower end must rise by more than it moves between two versions of one stationary series. */
const LEAST_RISE = 0.03;
/** The busy season then has three times the extremes of the calm one, which is worth removing whatever it does to η. */
const STRONG_CONCENTRATION = 0.25;
/** Twice the gain in log-likelihood. Heavy tails make it larger by chance than χ² with 2 degrees would. */
const LEAST_VOLATILITY_EVIDENCE = 20;

/** Kept for each raw series, since the level and the adjustments on screen change and these do not. */
const known = new WeakMap<Subject, Latest<Causes>>();

/** The adjustments that best account for the clustering of the raw series, whatever is adjusted in `subject`. */
export function bestCauseOf({ raw }: Subject, confidence: number): Candidate | null {
  return causesOf(raw, confidence).best;
}

/** Each adjustment that applies, then the combinations that were tried, and the one that `subject` has. */
export function candidatesOf(subject: Subject, confidence: number): Candidate[] {
  const { raw } = subject;
  const { tried } = causesOf(raw, confidence);
  const names = new Set<Adjustment>([...CALENDAR_CYCLES, ...raw.cycles.map(({ name }) => name), "trend"]);
  if (hasVolatility(raw)) names.add("volatility");
  const singles = [...names].filter((name) => raw.refusalOf(name) === null);
  for (const name of singles)
    if (!tried.has(name)) tried.set(name, candidateOf(raw.withAdjustments([name]), confidence));
  const all = [...new Set([...singles, ...tried.keys()])].map((key) => tried.get(key)!);
  return subject.adjusted && !tried.has(subject.adjustments.join()) ? [...all, candidateOf(subject, confidence)] : all;
}

/** Only returns are offered a GARCH, which would take the true echoes out of anything else. */
export function hasVolatility(raw: Subject): boolean {
  return looksLikeReturns(raw.loaded.series.values) && raw.refusalOf("volatility") === null;
}

function candidateOf(subject: Subject, confidence: number): Candidate {
  return { adjustments: subject.adjustments, automatic: subject.automatic(confidence) };
}

function causesOf(raw: Subject, confidence: number): Causes {
  if (!known.has(raw)) known.set(raw, new Latest());
  return known.get(raw)!.get(confidence, () => searched(raw, confidence));
}

function searched(raw: Subject, confidence: number): Causes {
  const tried = new Map<string, Candidate>();
  const estimate = (subject: Subject): Automatic => {
    if (subject.adjusted) tried.set(subject.adjustments.join(), candidateOf(subject, confidence));
    return subject.automatic(confidence);
  };
  let best = bestFrom(raw, estimate);
  // A GARCH would follow a season in the spread too, so volatility counts only where it outlasts the other causes.
  // It may then account for them, and they must be seen again.
  if (hasVolatility(raw) && volatilityShows(best)) {
    const calmed = raw.withAdjustments(["volatility"]);
    if (estimate(calmed).value !== null) best = bestFrom(calmed, estimate);
  }
  return { tried, best: tried.get(best.adjustments.join()) ?? null };
}

function volatilityShows(subject: Subject): boolean {
  const { fit } = subject.withAdjustments([...subject.adjustments, "volatility"]);
  return fit !== null && fit.volatilityEvidence > LEAST_VOLATILITY_EVIDENCE;
}

/** Adds one cause that is seen at a time, while that helps. Only what is seen is tried, or noise would choose. */
function bestFrom(current: Subject, estimate: (subject: Subject) => Automatic): Subject {
  const before = estimate(current);
  for (const { name, isStrong } of seenIn(current)) {
    const next = current.withAdjustments([...current.adjustments, name]);
    const after = estimate(next);
    if (helps(before, after) || (isStrong && !harms(before, after))) {
      return bestFrom(next, estimate);
    }
  }
  return current;
}

function seenIn(subject: Subject): { name: Adjustment; isStrong: boolean }[] {
  const cycles = subject.removableCycles
    .toSorted((a, b) => b.concentration - a.concentration)
    .map(({ name, concentration }) => ({ name, isStrong: concentration > STRONG_CONCENTRATION }));
  // A slow swing is no trend: a curve would fit it, and say nothing of the time to come.
  const isNew =
    subject.trend?.direction && !subject.adjustments.includes("trend") && subject.refusalOf("trend") === null;
  return isNew ? [...cycles, { name: "trend", isStrong: true }] : cycles;
}

/** A settled estimate may well be lower: a short busy time cuts off echoes, and so hides clustering. */
function harms(before: Automatic, after: Automatic): boolean {
  return after.verdict !== "settled" && (after.lower ?? 0) < (before.lower ?? 0) - LEAST_RISE;
}

function helps(before: Automatic, after: Automatic): boolean {
  if (after.lower === null) return false;
  const settles = after.verdict === "settled" && before.verdict !== "settled";
  return settles || after.lower >= (before.lower ?? 0) + LEAST_RISE;
}
