export type Verdict = "settled" | "sensitive" | "insufficient";

/** The estimate of η that needs no tuning. Its numbers lie within [0, 1], and are null when the verdict is "insufficient". */
export interface Automatic {
  value: number | null;
  lower: number | null;
  upper: number | null;
  /** Upcrossings less than k steps apart count as one cluster: it ends after k − 1 steps without an exceedance. */
  k: number | null;
  verdict: Verdict;
  /** What the number means and how far to trust it, in plain words. */
  explanation: string;
  /** The levels that were used, by ascending s: `runs:k` at each, and the curve that leads from them to s = 0. */
  fit: { s: number; observed: number; fitted: number }[];
}

/** The automatic estimate if the span of a cluster were fixed at k. */
export interface SpanEstimate {
  k: number;
  value: number;
  lower: number;
  upper: number;
}

/** The range of s over which a curve is flat, and its mean there. */
export interface FlatStretch {
  from: number;
  to: number;
  mean: number;
}
