import { CALENDAR_CYCLES, type Adjustment } from "../core/adjust/names";
import type { Automatic } from "../core/automatic/types";
import { looksLikeReturns } from "../core/explain/returns";
import type { Subject } from "./subject";

export interface Candidate {
  adjustments: readonly Adjustment[];
  automatic: Automatic;
}

export interface Causes {
  raw: Automatic;
  /** Each adjustment that applies, then the combinations that were tried. */
  candidates: Candidate[];
  best: Candidate | null;
}

/** The interval's lower end must rise by more than it moves between two versions of one stationary series. */
const LEAST_RISE = 0.03;
/** The busy season then has three times the extremes of the calm one, which is worth removing whatever it does to η. */
const STRONG_CONCENTRATION = 0.25;
/** Twice the gain in log-likelihood. Heavy tails make it larger by chance than χ² with 2 degrees would. */
const LEAST_VOLATILITY_EVIDENCE = 20;

/** What explains the clustering of a series, starting from its raw values whatever is adjusted in `subject`. */
export function causesOf(subject: Subject, confidence: number): Causes {
  const { raw } = subject;
  const tried = new Map<string, Candidate>();
  const estimate = (adjusted: Subject): Automatic => {
    const { adjustments } = adjusted;
    const key = adjustments.join();
    if (adjusted.adjusted && !tried.has(key))
      tried.set(key, { adjustments, automatic: adjusted.automatic(confidence) });
    return tried.get(key)?.automatic ?? raw.automatic(confidence);
  };
  const isReturns = looksLikeReturns(raw.loaded.series.values) && raw.refusalOf("volatility") === null;
  let best = bestFrom(raw, estimate);
  // A GARCH would follow a season in the spread too, so volatility counts only where it outlasts the other causes.
  // It may then account for them, and they must be seen again.
  if (isReturns && volatilityShows(best)) {
    const calmed = raw.withAdjustments(["volatility"]);
    if (estimate(calmed).value !== null) best = bestFrom(calmed, estimate);
  }
  estimate(subject);

  const names = new Set<Adjustment>([...CALENDAR_CYCLES, ...raw.cycles.map(({ name }) => name), "trend"]);
  if (isReturns) names.add("volatility");
  const singles = [...names].filter((name) => raw.refusalOf(name) === null);
  for (const name of singles) if (!tried.has(name)) estimate(raw.withAdjustments([name]));
  const keys = new Set([...singles, ...tried.keys()]);
  return {
    raw: estimate(raw),
    candidates: [...keys].map((key) => tried.get(key)!),
    best: tried.get(best.adjustments.join()) ?? null,
  };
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
    if (helps(before, after) || (isStrong && (after.value !== null || before.value === null))) {
      return bestFrom(next, estimate);
    }
  }
  return current;
}

function seenIn(subject: Subject): { name: Adjustment; isStrong: boolean }[] {
  const cycles = subject.removableCycles
    .toSorted((a, b) => b.concentration - a.concentration)
    .map(({ name, concentration }) => ({ name, isStrong: concentration > STRONG_CONCENTRATION }));
  const { trend } = subject;
  const isNew = trend && !subject.adjustments.includes("trend") && subject.refusalOf("trend") === null;
  return isNew ? [...cycles, { name: "trend", isStrong: trend.direction !== null }] : cycles;
}

function helps(before: Automatic, after: Automatic): boolean {
  if (after.lower === null) return false;
  const settles = after.verdict === "settled" && before.verdict !== "settled";
  return settles || after.lower >= (before.lower ?? 0) + LEAST_RISE;
}
