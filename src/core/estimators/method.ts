import type { Tracker } from "../counts/cluster-counts";
import type { Crossings } from "../crossings";
import type { Ranking } from "../ranking";

/** Why an estimate, or only its interval, does not exist. */
export const REASONS = {
  "no-upcrossings": "No upcrossing at this level. Choose another level.",
  "no-exceedances": "No value exceeds this level. Choose a lower level.",
  "no-whole-block": "No segment is as long as one block. Choose a smaller r.",
  "no-upcrossing-in-block": "No upcrossing falls in a whole block. Choose another level or a smaller r.",
  "no-exceedance-in-block": "No exceedance falls in a whole block. Choose a lower level or a smaller r.",
  "no-quiet-block": "Every block exceeds the level. Choose a higher level or a smaller r.",
  "no-quiet-time":
    "The series never stays at or below the level for longer than the quiet time. Choose a higher level or a shorter quiet time.",
  "no-counted-upcrossing":
    "No upcrossing at this level has a whole quiet time of data before it. Choose another level or a shorter quiet time.",
  "no-episode-start": "No episode starts after a whole quiet time. Choose another level or a shorter quiet time.",
  "no-distance": "No segment holds two exceedances. Choose a lower level.",
  "no-positive-gap": "No gap between exceedances is longer than K. Choose a higher level or a smaller K.",
  "no-long-distance": "No distance between exceedances is longer than D. Choose a higher level or a smaller D.",
  "several-segments":
    "Gaps in the data cut the long distances that this estimator rests on. Join them (--gaps join), or choose another estimator.",
  "no-line": "Too few different distances between exceedances to fit a line. Choose another level.",
  "no-two-blocks": "The series holds fewer than two whole blocks. Choose a smaller b.",
  "one-maximum": "Every window holds the largest value. Choose a smaller b.",
  "no-variance": "No interval: the blocks are too few or too alike to measure the spread. Choose a smaller b.",
  "no-error-formula": "No interval: this estimator has no formula for its spread.",
  "no-curvature": "No standard error: the likelihood does not curve downward at the estimate.",
  "equal-clusters": "No interval: every cluster has the same size, so the estimated spread is zero.",
  "no-spread": "No interval: too few exceedances to measure the spread.",
} as const;

export type Reason = keyof typeof REASONS;

/** Whether the model behind an estimate fits. A small p says that it does not. */
export interface ModelTest {
  statistic: number | null;
  p: number | null;
}

/** What an estimator measures: the upcrossings index or the extremal index. */
export type Index = "eta" | "theta";

export interface MethodInfo {
  index: Index;
  /** One plain sentence for a tooltip. */
  description: string;
  parameter?: { symbol: string; least: number; usual: number };
}

/**
 * An estimator is a few counts and a formula on them. `count` fills the counts at one level and `track` follows them
 * down every level; both feed the same formula.
 */
export interface Method<Counts> extends MethodInfo {
  count(crossings: Crossings, parameter: number): Counts;
  /** Without `withErrors`, counts that only `standardError` reads may be left out. */
  track(ranking: Ranking, parameter: number, withErrors: boolean): Tracker<Counts>;
  /** For a formula too slow to apply at every s: its work at one level, in steps of a plain loop. */
  workAtLevel?(exceedances: number): number;
  whyUndefined(counts: Counts): Reason | null;
  value(counts: Counts): number;
  standardError(counts: Counts, value: number): number | Reason;
  /** Replaces value ± z·se. */
  interval?(counts: Counts, value: number, z: number, se: number): [number, number];
  /** The same, for an interval that needs no standard error. */
  likelihoodInterval?(this: void, counts: Counts, value: number, z: number): [number, number];
  test?(crossings: Crossings, parameter: number, value: number | null): ModelTest;
  /** How many values of a segment lie too near its edges to count in full. */
  lostAtEdges?(length: number, parameter: number): number;
  /** For estimators that find clusters: how many, and the marks in them. */
  clusters?(counts: Counts, crossings: Crossings, parameter: number): { clusters: number; marks: number };
}
