import { adjust, refusalOf, type Adjusted } from "../../core/adjust/adjust";
import { adjustmentsNamed, isCycle, type Adjustment } from "../../core/adjust/names";
import { automaticEstimate } from "../../core/automatic/estimate";
import type { Automatic, AutomaticContext } from "../../core/automatic/types";
import { crossingsAt, rankedCrossingsAt, type Crossings } from "../../core/crossings";
import { estimateAt, type NamedEstimate } from "../../core/estimate";
import { estimatorNamed } from "../../core/estimators";
import { cyclesIn, longestSpanFor, type SeenCycle } from "../../core/explain/cycles";
import { trendIn, type Trend } from "../../core/explain/trend";
import { extremesOf, levelsAt, topAtQuantile } from "../../core/level";
import { criticalValue } from "../../core/normal";
import { Problem } from "../../core/problem";
import { Ranking } from "../../core/ranking";
import { facingTail, signedForTail, type Series, type Tail } from "../../core/series";
import { evenTimeline, type Timeline } from "../../core/timeline";
import { counted, grouped, rounded } from "../../core/wording";
import { spanText } from "../../series/time/steps";
import type { LoadedSeries } from "../../series/types";
import { gapLengthsOf } from "../advice/gap-lengths";
import { Latest } from "./latest";
import type { LevelChoice, Request } from "./request";
import { summaryOf, type SeriesSummary } from "./series-summary";

/** Each holds a copy of the series. This many cover the one on screen, and those without its cycles and its trend. */
const KEPT_ADJUSTED = 4;
/** A tide has dozens of cycles. The search for more has to end somewhere. */
const MOST_CYCLES = 4;

export type { SeriesSummary };

export interface Level {
  /** In the units and sign of the data. Under an adjustment it keeps the sign, and is on the adjusted scale. */
  u: number;
  adjusted?: true;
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

/** One series, tail and adjustment, ready for estimation, with the costly results that do not depend on the level. */
export class Subject {
  /** Adjusted, and facing its tail: what every estimator sees. `loaded.series` stays in the data's own units. */
  readonly series: Series;
  readonly n: number;
  readonly summary: SeriesSummary;
  readonly timeline: Timeline;
  /** The same series and tail with no adjustment. */
  readonly raw: Subject;
  readonly adjustments: readonly Adjustment[];
  readonly fit: Adjusted | null;
  private readonly adjustedOnes = new Map<string, Subject>();
  private knownRanking: Ranking | undefined;
  private readonly knownCycles = new Latest<SeenCycle[]>();
  private readonly knownWorst = new Latest<number>();
  private readonly knownTrend = new Latest<Trend | null>();
  private readonly latestAutomatic = new Latest<Automatic>();
  private readonly latestCut = new Latest<Cut>();
  private readonly latestEstimates = new Latest<Map<string, NamedEstimate>>();

  constructor(
    readonly loaded: LoadedSeries,
    readonly tail: Tail,
    group: string | null,
    from?: { raw: Subject; adjustments: readonly Adjustment[] },
  ) {
    this.raw = from?.raw ?? this;
    this.adjustments = from?.adjustments ?? [];
    this.summary = from?.raw.summary ?? summaryOf(loaded, group);
    this.n = this.summary.n;
    this.timeline = from?.raw.timeline ?? timelineOf(loaded);
    const context = { isAbsolute: tail === "absolute", seen: from?.raw.cycles.map(({ name }) => name) };
    this.fit = from ? adjust(from.raw.series, this.timeline, from.adjustments, context) : null;
    this.series = this.fit?.series ?? facingTail(loaded.series, tail);
  }

  get adjusted(): boolean {
    return this.fit !== null;
  }

  /** The same series and tail with these adjustments in place of its own. Throws if the record cannot support one. */
  withAdjustments(names: readonly string[]): Subject {
    const { raw, loaded, tail, summary } = this;
    const adjustments = adjustmentsNamed(names);
    if (adjustments.length === 0) return raw;
    const key = adjustments.join();
    const subject = raw.adjustedOnes.get(key) ?? new Subject(loaded, tail, summary.group, { raw, adjustments });
    // A map keeps its order, so the one that was used longest ago comes first.
    raw.adjustedOnes.delete(key);
    raw.adjustedOnes.set(key, subject);
    if (raw.adjustedOnes.size > KEPT_ADJUSTED) raw.adjustedOnes.delete([...raw.adjustedOnes.keys()][0]);
    return subject;
  }

  /** Why the record cannot support an adjustment; null if it can. */
  refusalOf(name: Adjustment): string | null {
    return refusalOf(this.raw.series, this.timeline, name);
  }

  /** A level on `series`, in the units and sign of the data at a position. */
  inDataUnits(threshold: number, position: number): number {
    return signedForTail(this.fit ? this.fit.restored(threshold, position) : threshold, this.tail);
  }

  /** The cycles that the extremes of `series` follow. */
  get cycles(): readonly SeenCycle[] {
    return this.knownCycles.get(null, () => cyclesIn(this.series.values, this.timeline));
  }

  /** Those among them that are not adjusted yet, and can be. */
  get removableCycles(): readonly SeenCycle[] {
    return this.cycles
      .filter(({ name }) => !this.adjustments.includes(name) && this.refusalOf(name) === null)
      .slice(0, Math.max(0, MOST_CYCLES - this.adjustments.filter(isCycle).length));
  }

  /** This subject with those removed as well; itself when there are none. */
  get withoutCycles(): Subject {
    const names = this.removableCycles.map(({ name }) => name);
    return names.length === 0 ? this : this.withAdjustments([...this.adjustments, ...names]);
  }

  /** The slow change in `series`, judged without its cycles, which could hide or mimic one. */
  get trend(): Trend | null {
    return this.knownTrend.get(null, () => trendIn(this.withoutCycles.series.values));
  }

  /** Where the most extreme value of the record first stands, whatever is adjusted. */
  get worstPosition(): number {
    const { values } = this.raw.series;
    return this.raw.knownWorst.get(null, () => values.indexOf(extremesOf(values).max));
  }

  get ranking(): Ranking {
    return (this.knownRanking ??= new Ranking(this.series));
  }

  get automaticContext(): AutomaticContext {
    return {
      longestSpan: longestSpanFor(this.cycles),
      gapLengths: gapLengthsOf(this.loaded),
      spanText: (steps) => spanText(this.loaded, steps),
    };
  }

  automatic(confidence: number): Automatic {
    return this.latestAutomatic.get(confidence, () =>
      automaticEstimate(this.series, confidence, this.automaticContext),
    );
  }

  /** The level at s, as `Level.u` gives it. */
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
      const crossings =
        this.knownRanking && top !== null
          ? rankedCrossingsAt(this.knownRanking, top)
          : crossingsAt(this.series, threshold, () => this.ranking);
      const exceedances = crossings.exceedances.positions.length;
      if (top === null) this.checkInRange(choice.value, exceedances);
      const s = top ?? exceedances;
      const quantile = choice.by === "quantile" ? choice.value : (this.n - s) / this.n;
      const upcrossings = crossings.upcrossings.positions.length;
      const level = { u: signedForTail(threshold, this.tail), s, quantile, exceedances, upcrossings };
      return { level: this.adjusted ? { ...level, adjusted: true } : level, threshold, crossings };
    });
  }

  /** The card, the table and the notes all ask for the episodes, which are counted once. */
  estimate(name: string, { level, confidence }: Pick<Request, "level" | "confidence">): NamedEstimate {
    const known = this.latestEstimates.get([level, confidence], () => new Map());
    if (!known.has(name))
      known.set(name, estimateAt(this.cut(level).crossings, estimatorNamed(name), criticalValue(confidence)));
    return known.get(name)!;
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
    const subject = `${none ? "No" : "Every"} ${this.adjusted ? "adjusted " : ""}${this.tail === "absolute" ? "absolute value" : "value"}`;
    const verb = this.tail === "lower" ? "falls below" : "exceeds";
    const nearest = rounded(signedForTail(none ? max : min, this.tail), 6);
    const message = `${subject} of "${this.summary.column}" ${verb} ${u}; the ${wantsLower ? "largest" : "smallest"} is ${nearest}. Choose a ${wantsLower ? "lower" : "higher"} level.`;
    throw new Problem("data", "level-out-of-range", message, ["--level"]);
  }
}

function timelineOf({ timeline, time, series }: LoadedSeries): Timeline {
  if (timeline) return timeline;
  return time
    ? { places: time.times, step: time.step, isDated: true, skipsWeekends: false }
    : evenTimeline(series.values.length);
}
