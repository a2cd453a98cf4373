import { Latest } from "../../analysis/session/latest";
import type { LevelChoice, Request } from "../../analysis/session/request";
import type { Subject } from "../../analysis/session/subject";
import { extremesOf } from "../../core/level";
import { fitMaxima, fitPeaks, type Fit, type NoFit } from "../../core/return-levels/fit";
import { peaksAbove } from "../../core/return-levels/peaks";
import { USUAL_SHAPES, type ShapePrior } from "../../core/return-levels/prior";
import { bestCandidate, candidateFits, FEWEST_SOUND_PEAKS, LARGEST_SHARE } from "../../core/return-levels/threshold";
import { signedForTail } from "../../core/series";
import { grouped, measured } from "../../core/wording";
import type { Field } from "../../options";
import { AT_THE_LEVEL } from "../../options/return-levels";
import { quietOfPeaks, type Quiet } from "./quiet";
import { yearsOfRecord, type DataRecord, type Years } from "./record";
import { MOST_EXTREME } from "./words";

export interface PeaksFitting {
  model: "gpd";
  attempt: Fit | NoFit;
  /** On the series that faces the tail. Null when none could be chosen. */
  u: number | null;
  quiet: Quiet;
  count: number;
}

export interface MaximaFitting extends Years {
  model: "gev";
  attempt: Fit | NoFit;
  count: number;
}

export type Fitting = PeaksFitting | MaximaFitting;

/** The options that decide a fit. */
export const FITTING_FIELDS: Field[] = [
  "model",
  "fit",
  "threshold",
  "yearStart",
  "perYear",
  "quiet",
  "level",
  "confidence",
];

/** Choosing the threshold is most of the work, and the section, the list of episodes and a comparison all need it. */
const chosen = new WeakMap<Subject, Latest<Fit | undefined>>();

function priorOf({ fit }: Request): ShapePrior | null {
  return fit === "prior" ? USUAL_SHAPES : null;
}

export function fittingOf(subject: Subject, record: DataRecord, request: Request): Fitting {
  return request.model === "gev" ? maximaFitting(record, request) : peaksFitting(subject, record, request);
}

export function maximaFitting(record: DataRecord, request: Request): MaximaFitting {
  const years = yearsOfRecord(record, request);
  return { model: "gev", ...years, attempt: fitMaxima(years.maxima, priorOf(request)), count: years.maxima.length };
}

export function peaksFitting(subject: Subject, record: DataRecord, request: Request): PeaksFitting {
  const quiet = quietOfPeaks(subject, request);
  if (request.threshold !== undefined)
    return fittingAbove(record, givenThreshold(subject, request.threshold, request.level), quiet, request);
  if (!chosen.has(subject.raw)) chosen.set(subject.raw, new Latest());
  const fit = chosen
    .get(subject.raw)!
    .get([quiet.steps, record.years], () => bestCandidate(candidateFits(record.series, quiet.steps, record.years)));
  if (!fit) return { model: "gpd", quiet, attempt: noThreshold(record), u: null, count: 0 };
  const u = fit.parameters.location;
  return {
    model: "gpd",
    quiet,
    attempt: fitPeaks(fit.values, u, record.years, priorOf(request)),
    u,
    count: fit.values.length,
  };
}

export function fittingAbove({ series, years }: DataRecord, u: number, quiet: Quiet, request: Request): PeaksFitting {
  const peaks = peaksAbove(series, u, quiet.steps);
  return { model: "gpd", quiet, u, attempt: fitPeaks(peaks, u, years, priorOf(request)), count: peaks.length };
}

function givenThreshold({ raw, tail }: Subject, threshold: number | typeof AT_THE_LEVEL, level: LevelChoice): number {
  if (threshold !== AT_THE_LEVEL) return signedForTail(threshold, tail);
  // A value that nothing passes gives an undefined fit, where a cut would refuse it.
  return level.by === "level" ? signedForTail(level.value, tail) : raw.cut(level).threshold;
}

function noThreshold({ series: { values }, tail }: DataRecord): NoFit {
  const top = extremesOf(values).max;
  const tied = values.reduce((count, value) => count + +(value === top), 0);
  const reason =
    tied > LARGEST_SHARE * values.length
      ? `The ${MOST_EXTREME[tail]} value, ${measured(signedForTail(top, tail), 6)}, is shared by ${grouped(tied)} of the ${grouped(values.length)} values, so this side has no tail to fit.`
      : `No threshold among the most extreme tenth of the values leaves ${FEWEST_SOUND_PEAKS} separate peaks that can be fitted. Set a threshold, or a shorter quiet time.`;
  return { cause: "no-threshold", reason };
}
