import { Latest } from "../../analysis/session/latest";
import type { LevelChoice, Request } from "../../analysis/session/request";
import type { Session } from "../../analysis/session/session";
import type { Subject } from "../../analysis/session/subject";
import { extremesOf } from "../../core/level";
import { isFit, type Fit } from "../../core/return-levels/fit";
import { METHODS } from "../../core/return-levels/methods";
import { MODELS } from "../../core/return-levels/models";
import type { MovingFit } from "../../core/return-levels/moving-fit";
import { peaksAbove } from "../../core/return-levels/peaks";
import { FEWEST_VALUES, peaksSample, yearlySample, type NoFit } from "../../core/return-levels/sample";
import { bestCandidate, candidateFits, FEWEST_SOUND_PEAKS, halfwayUp } from "../../core/return-levels/threshold";
import { signedForTail } from "../../core/series";
import { counted, grouped, listed } from "../../core/wording";
import type { Field } from "../../options";
import { AT_THE_LEVEL } from "../../options/return-levels";
import { choiceOf, covariateIn, type Choice } from "./choices";
import { covariateOf, type YearlyCovariate } from "./covariate";
import { quietOfPeaks, type Peaks, type Quiet } from "./quiet";
import { recordOf, type DataRecord } from "./record";
import { MOST_EXTREME, valueText } from "./words";
import { yearRanges, yearsOfRecord, type Years } from "./years";

/** The options that decide a fit. */
export const FITTING_FIELDS: Field[] = [
  "model",
  "fit",
  "covariate",
  "effect",
  "at",
  "threshold",
  "yearStart",
  "perYear",
  "quiet",
  "level",
  "confidence",
];

export interface Maxima extends Years {
  takes: "yearly";
  /** Null for a steady fit. */
  covariate: YearlyCovariate | null;
}

export type Extremes = Peaks | Maxima;

export interface Fitting<Of extends Extremes = Extremes> extends Choice {
  extremes: Of;
  /** How many values are fitted, and the length of the record that they stand for. */
  count: number;
  years: number;
  attempt: Fit | NoFit;
}

/** The first look, its card, the section and the list of episodes all ask for the same extremes and the same fit. */
const known = new WeakMap<Subject, Known>();
type Known = { threshold: Latest<Fit | undefined>; maxima: Latest<Maxima>; chosen: Latest<Fitting> };

/** The fits of one series under one request. Each kind of extremes is found when it is first needed. */
export class Fitter {
  readonly record: DataRecord;
  private readonly known: Known;
  private knownPeaks: Peaks | undefined;

  constructor(
    readonly subject: Subject,
    readonly request: Request,
    /** Without it, there is no other column to take a covariate from. */
    readonly session?: Session,
  ) {
    this.record = recordOf(subject, request);
    this.known = known.get(subject.raw) ?? { threshold: new Latest(), maxima: new Latest(), chosen: new Latest() };
    known.set(subject.raw, this.known);
  }

  get peaks(): Peaks {
    return (this.knownPeaks ??= peaksOf(this, this.known));
  }

  get maxima(): Maxima {
    const { known, record, request } = this;
    const key = [request.yearStart, request.perYear];
    return known.maxima.get(key, () => ({ takes: "yearly", covariate: null, ...yearsOfRecord(record, request) }));
  }

  /** The fit that the request asks for. */
  chosen(): Fitting {
    const { subject, record, request, session } = this;
    return this.known.chosen.get([subject.adjustments, FITTING_FIELDS.map((field) => request[field])], () => {
      const choice = choiceOf(record.loaded, request);
      const name = covariateIn(request);
      if (name === null) return this.fit(choice);
      return this.fit(choice, { ...this.maxima, covariate: covariateOf(name, record, this.maxima, request, session) });
    });
  }

  fit(choice: Choice, extremes: Extremes = MODELS[choice.model].takes === "peaks" ? this.peaks : this.maxima): Fitting {
    const count = (extremes.takes === "peaks" ? extremes.values : extremes.maxima).length;
    const years = extremes.takes === "peaks" ? this.record.years : count;
    return { ...choice, extremes, count, years, attempt: attemptOf(choice, extremes, this.record) };
  }
}

function attemptOf(choice: Choice, extremes: Extremes, record: DataRecord): Fit | NoFit {
  const [model, method] = [MODELS[choice.model], METHODS[choice.method]];
  const sign = record.tail === "lower" ? -1 : 1;
  if (extremes.takes === "peaks") {
    const { u, values } = extremes;
    return u === null ? noThreshold(record) : method.fit(model, peaksSample(values, u, record.years, sign));
  }
  const { maxima, covariate, calm, nameOf } = extremes;
  if (calm.length > 0) {
    const reason = `The list has no peak in ${counted(calm.length, "year")} (${listed(yearRanges(calm, nameOf))}), so the yearly extremes are not all known.`;
    return { cause: "unknown-years", reason };
  }
  return covariate ? method.fitMoving!(model, maxima, covariate) : method.fit(model, yearlySample(maxima, sign));
}

export type Moving = { fit: MovingFit; covariate: YearlyCovariate; years: Years };

/** Null without a covariate, or without a fit. */
export function movingOf({ extremes, attempt }: Fitting): Moving | null {
  if (extremes.takes === "peaks" || !extremes.covariate || !isFit(attempt)) return null;
  return { fit: attempt as MovingFit, covariate: extremes.covariate, years: extremes };
}

function peaksOf({ subject, record, request }: Fitter, { threshold }: Known): Peaks {
  const { series, years, loaded } = record;
  const quiet = quietOfPeaks(subject, request);
  if (request.threshold !== undefined)
    return peaksBeyond(record, givenThreshold(subject, request.threshold, request.level), quiet);
  if (loaded.peaks?.kind === "over-threshold") return peaksBeyond(record, justUnder(series.values), quiet);
  const fit = threshold.get([quiet.steps, years], () => bestCandidate(candidateFits(series, quiet.steps, years)));
  return { takes: "peaks", quiet, u: fit?.u ?? null, values: fit?.values ?? new Float64Array() };
}

export function peaksBeyond({ series }: DataRecord, u: number, quiet: Quiet): Peaks {
  return { takes: "peaks", quiet, u, values: peaksAbove(series, u, quiet.steps) };
}

/** A list does not say its threshold. Half a step under the least peak suits both rounded and exact values. */
function justUnder(values: Float64Array): number {
  const { min } = extremesOf(values);
  return 2 * min - (halfwayUp(values, min) ?? min + 1);
}

function givenThreshold({ raw, tail }: Subject, threshold: number | typeof AT_THE_LEVEL, level: LevelChoice): number {
  if (threshold !== AT_THE_LEVEL) return signedForTail(threshold, tail);
  // A value that nothing passes gives an undefined fit, where a cut would refuse it.
  return level.by === "level" ? signedForTail(level.value, tail) : raw.cut(level).threshold;
}

function noThreshold(record: DataRecord): NoFit {
  const { values } = record.series;
  const top = extremesOf(values).max;
  const tied = values.reduce((count, value) => count + +(value === top), 0);
  const reason =
    tied >= FEWEST_VALUES
      ? `The ${MOST_EXTREME[record.tail]} value, ${valueText(top, record)}, is shared by ${grouped(tied)} of the ${grouped(values.length)} values, as at a floor or a cap, so this side has no tail to fit.`
      : `No threshold among the most extreme tenth of the values leaves ${FEWEST_SOUND_PEAKS} separate peaks that can be fitted. Set a threshold, or a shorter quiet time.`;
  return { cause: "no-threshold", reason };
}
