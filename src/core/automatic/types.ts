export type Verdict = "settled" | "sensitive" | "insufficient";

/** The estimate of η that needs no tuning. Its numbers lie within [0, 1], and are null when the verdict is "insufficient". */
export interface Automatic {
  value: number | null;
  lower: number | null;
  upper: number | null;
  /** Upcrossings less than k steps apart count as one cluster: it ends after k − 1 steps without an exceedance. */
  k: number | null;
  verdict: Verdict;
  /** The data cannot rule out η = 1, and `value` may well run low. Say "η is at least `lower`", and do not lead with `value`. */
  lowerBoundOnly: boolean;
  /** What episodes are like as the level rises and how far to trust it, in one or two plain sentences. */
  explanation: string;
  /** The levels that were used, by ascending s: `episodes:r` at each, with r = k − 1, and the curve that leads from them to s = 0. */
  fit: { s: number; observed: number; fitted: number }[];
}

/** What is known about a series beyond its values. */
export interface AutomaticContext {
  /** The most that k may be, so that it does not swallow a known cycle. Dependence beyond it becomes a doubt. */
  longestSpan?: number;
  /** Words a number of steps in the file's own time, such as "13 days". By default "13 steps". */
  spanText?: (steps: number) => string;
  /** The steps that are missing after each segment but the last. Without them no echo is followed across a gap. */
  gapLengths?: ArrayLike<number>;
}

/** The range of s over which a curve is flat, and its mean there. */
export interface FlatStretch {
  from: number;
  to: number;
  mean: number;
}
