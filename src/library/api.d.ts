// The library's whole public surface. It imports nothing, so that it ships as it stands.

/** An array or a typed array in time order, oldest first. NaN is a gap. */
export type Values = ArrayLike<number>;

/** The options of both functions. Each is the command line's flag of that name. */
export interface SeriesOptions {
  /** Log-returns and returns are in percent. Default "none". */
  transform?: "none" | "log-returns" | "returns" | "differences";
  /** Removes zeros after the transform, without making gaps. */
  dropZeros?: boolean;
  /** Default "upper". */
  tail?: "upper" | "lower" | "absolute";
  /** "split" starts a new segment after each gap, and "join" closes it. Default "split". */
  gaps?: "split" | "join";
  /** Removes a cycle of P steps, a trend or volatility before η and the quiet time are estimated. */
  adjust?: readonly (`cycle:${number}` | "trend" | "volatility")[];
  /** The level as a quantile. Give at most one of `quantile`, `top` and `level`. */
  quantile?: number;
  /** The level with this many values beyond it. */
  top?: number;
  /** The level itself. */
  level?: number;
  /** How many values in a row within the level end an episode. Default: automatic. */
  quiet?: number;
  /** Of every interval. Default 0.95. */
  confidence?: number;
}

/** The level is by default the 0.95 quantile. */
export interface EstimateOptions extends SeriesOptions {
  /** Names such as "runs:4", "blocks:7" or "theta-kgaps:1". */
  estimators?: readonly string[];
  /** A value of η to test. It adds `z` and `p` to each estimate. */
  null?: number;
}

/** Here `quantile`, `top` or `level` sets the threshold, and `quiet: 0` takes every exceedance as a peak. */
export interface ReturnLevelOptions extends EstimateOptions {
  /** Values per year: 365 for daily values, 252 for trading days, 1 for yearly extremes. */
  perYear: number;
  /** "gpd" fits the peaks of episodes, and "gev" the extreme of each `perYear` values. Default "gpd". */
  model?: "gpd" | "gev";
  /** The threshold of "gpd", in the units of the values. Default: automatic. */
  threshold?: number;
  /** In years. Default 2, 5, 10, 25, 50 and 100. */
  periods?: readonly number[];
  /** Values whose return periods are wanted. */
  passing?: readonly number[];
}

/** What does not exist is null, and `reason` says why. */
export interface Interval {
  lower: number | null;
  upper: number | null;
  reason: string | null;
}

/** A guess that was made, or a caution about a result. */
export interface Note {
  code: string;
  message: string;
  /** The result may be wrong. */
  warning?: boolean;
  /** Command-line options that deal with it, such as ["--threshold", "30.1"]. */
  remedy?: string[];
}

export interface Series {
  /** Always "value". */
  column: string;
  /** Always null. */
  group: string | null;
  /** How many values were given, and how many of them were NaN. */
  rows: number;
  missing: number;
  /** These describe the series after the transform. */
  n: number;
  segments: number;
  min: number;
  max: number;
  first: number;
  last: number;
}

export interface EstimateResult {
  series: Series;
  /** The level u has s values beyond it, or fewer where they tie. */
  level: { u: number; s: number; quantile: number; exceedances: number; upcrossings: number };
  /** One for each estimator. They are not clipped to [0, 1]. */
  estimates: (Interval & {
    estimator: string;
    value: number | null;
    se: number | null;
    z?: number | null;
    p?: number | null;
    /** The information-matrix test, for "theta-kgaps:K". */
    test?: { statistic: number | null; p: number | null };
  })[];
  /** η as the level rises, without tuning. Its numbers are null when the verdict is "insufficient". */
  automatic: {
    value: number | null;
    lower: number | null;
    upper: number | null;
    /** Upcrossings less than k steps apart count as one cluster. */
    k: number | null;
    verdict: "settled" | "sensitive" | "insufficient";
    /** The data cannot rule out η = 1: report `lower`, and not `value`. */
    lowerBoundOnly: boolean;
    explanation: string;
  };
  /** The episodes at the level, and η there. `quietTime` and `perYear` need dates, and are null. */
  episodes: Interval & {
    quiet: number;
    quietTime: string | null;
    count: number;
    perYear: number | null;
    value: number | null;
  };
  notes: Note[];
}

/** The level that is passed once in `period` years, with its profile-likelihood interval. */
export interface ReturnLevel extends Interval {
  period: number;
  value: number | null;
}

export interface ReturnLevelResult {
  series: Series;
  /** Without a fit the parameters are null, and `reason` says why. For the lower tail, scale and shape are of −X. */
  fit: {
    model: "gpd" | "gev";
    /** The threshold and the quiet time in steps. Null for "gev". */
    u: number | null;
    quiet: number | null;
    /** How many values were fitted. */
    peaks: number;
    years: number;
    /** Null for "gpd". */
    location: number | null;
    scale: number | null;
    shape: number | null;
    logLikelihood: number | null;
    reason: string | null;
  };
  levels: ReturnLevel[];
  /** For each value of the option `passing`, its period in years and the ends of that period. */
  passing: (Interval & { value: number; period: number | null })[];
  /** The level of the longest period by each model, and by ignoring clustering. Null where there is no fit. */
  approaches: Record<"episodes" | "yearly" | "exceedances", ReturnLevel | null>;
  notes: Note[];
}

/**
 * Estimates how the extremes of a series cluster, as `upcrossings estimate --json` does.
 * @throws An Error with a string `code`, for values or options that cannot be used.
 * @example estimate(values, { quantile: 0.9, estimators: ["runs:4"] }).estimates[0].value
 */
export function estimate(values: Values, options?: EstimateOptions): EstimateResult;

/**
 * Estimates the levels that are passed once in so many years, as `upcrossings levels --json` does.
 * @throws An Error with a string `code`, for values or options that cannot be used.
 * @example returnLevels(values, { perYear: 365, periods: [100] }).levels[0].value
 */
export function returnLevels(values: Values, options: ReturnLevelOptions): ReturnLevelResult;
