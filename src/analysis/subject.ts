import { automaticEstimate } from "../core/automatic/estimate";
import type { Automatic } from "../core/automatic/types";
import { crossingsAt, type Crossings } from "../core/crossings";
import { extremesOf, levelsAt, topAtQuantile } from "../core/level";
import { Problem } from "../core/problem";
import { Ranking } from "../core/ranking";
import { facingTail, signedForTail, type Series, type Tail } from "../core/series";
import { counted, grouped, rounded } from "../core/wording";
import type { LoadedSeries } from "../input/types";
import { Latest } from "./memo";
import type { LevelChoice } from "./request";

const FEWEST_VALUES = 10;

export interface SeriesSummary {
  column: string;
  group: string | null;
  rows: number;
  missing: number;
  n: number;
  segments: number;
  min: number;
  max: number;
  first: number;
  last: number;
}

export interface Level {
  /** In the units and sign of the data. */
  u: number;
  s: number;
  quantile: number;
  exceedances: number;
  upcrossings: number;
}

export interface Cut {
  level: Level;
  /** The level on the analysed series, which differs from `level.u` in sign for the lower tail. */
  threshold: number;
  crossings: Crossings;
}

/** One series and tail, ready for estimation, with the costly results that do not depend on the level. */
export class Subject {
  readonly series: Series;
  readonly n: number;
  readonly summary: SeriesSummary;
  private knownRanking: Ranking | undefined;
  private readonly latestAutomatic = new Latest<Automatic>();
  private readonly latestCut = new Latest<Cut>();

  constructor(
    readonly loaded: LoadedSeries,
    readonly tail: Tail,
    group: string | null,
  ) {
    const { column, rows, missing, series } = loaded;
    const { values, bounds } = series;
    const n = (this.n = values.length);
    if (n < FEWEST_VALUES) {
      const message = `"${column}" leaves ${counted(n, "value")}, and an estimate needs at least ${FEWEST_VALUES}, ideally thousands. Use a longer series or widen the filters.`;
      throw new Problem("data", "too-few-values", message);
    }
    const { min, max } = extremesOf(values);
    if (min === max) {
      const message = `Every analysed value of "${column}" is ${rounded(min, 6)}, so it has no extremes. Choose another column or transform.`;
      throw new Problem("data", "constant", message, ["--column", "--transform"]);
    }
    const segments = bounds.length - 1;
    this.summary = { column, group, rows, missing, n, segments, min, max, first: values[0], last: values[n - 1] };
    this.series = facingTail(series, tail);
  }

  get ranking(): Ranking {
    return (this.knownRanking ??= new Ranking(this.series));
  }

  automatic(confidence: number): Automatic {
    return this.latestAutomatic.get(confidence, () => automaticEstimate(this.series, confidence));
  }

  /** The level at s, in the units and sign of the data. */
  levelAt(s: number): number {
    return signedForTail(this.ranking.levelAt(s), this.tail);
  }

  /** Reads the ranking if there is one. Otherwise a selection is cheaper than making it. */
  thresholdsAt(tops: number[]): number[] {
    const ranking = this.knownRanking;
    return ranking ? tops.map((s) => ranking.levelAt(s)) : levelsAt(this.series.values, tops);
  }

  cut(choice: LevelChoice): Cut {
    return this.latestCut.get(choice, () => {
      const top = choice.by === "level" ? null : this.topFor(choice);
      const threshold = top === null ? signedForTail(choice.value, this.tail) : this.thresholdsAt([top])[0];
      const crossings = crossingsAt(this.series, threshold, () => this.ranking);
      const exceedances = crossings.exceedances.positions.length;
      if (top === null) this.checkInRange(choice.value, exceedances);
      const s = top ?? exceedances;
      const quantile = choice.by === "quantile" ? choice.value : (this.n - s) / this.n;
      const upcrossings = crossings.upcrossings.positions.length;
      const level = { u: signedForTail(threshold, this.tail), s, quantile, exceedances, upcrossings };
      return { level, threshold, crossings };
    });
  }

  private topFor({ by, value }: LevelChoice): number {
    const s = by === "top" ? value : topAtQuantile(this.n, value);
    if (s >= 1 && s < this.n) return s;
    const size = `"${this.summary.column}" has ${counted(this.n, "value")}`;
    const message =
      by === "top"
        ? `${size}, so s can be at most ${grouped(this.n - 1)}. Choose a smaller s.`
        : `${size}, too few to leave one above the ${value} quantile. Choose a lower quantile or a longer series.`;
    throw new Problem("data", "level-out-of-range", message, [`--${by}`]);
  }

  private checkInRange(u: number, exceedances: number): void {
    if (exceedances > 0 && exceedances < this.n) return;
    const { min, max } = extremesOf(this.series.values);
    const none = exceedances === 0;
    const wantsLower = none !== (this.tail === "lower");
    const subject = `${none ? "No" : "Every"} ${this.tail === "absolute" ? "absolute value" : "value"}`;
    const verb = this.tail === "lower" ? "falls below" : "exceeds";
    const nearest = rounded(signedForTail(none ? max : min, this.tail), 6);
    const message = `${subject} of "${this.summary.column}" ${verb} ${u}; the ${wantsLower ? "largest" : "smallest"} is ${nearest}. Choose a ${wantsLower ? "lower" : "higher"} level.`;
    throw new Problem("data", "level-out-of-range", message, ["--level"]);
  }
}
