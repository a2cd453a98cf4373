import { Latest } from "../../analysis/memo";
import type { LevelChoice, Request } from "../../analysis/request";
import type { Subject } from "../../analysis/subject";
import { fitMaxima, fitPeaks, type Fit, type NoFit } from "../../core/return-levels/fit";
import { peaksAbove } from "../../core/return-levels/peaks";
import { bestCandidate, candidateFits, FEWEST_SOUND_PEAKS } from "../../core/return-levels/threshold";
import { signedForTail } from "../../core/series";
import type { Field } from "../../options";
import { AT_THE_LEVEL } from "../../options/return-levels";
import { quietOfPeaks, type Quiet } from "./quiet";
import { yearsOfRecord, type DataRecord, type Years } from "./record";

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
export const FITTING_FIELDS: Field[] = ["model", "threshold", "yearStart", "perYear", "quiet", "level", "confidence"];

const NO_THRESHOLD: NoFit = {
  cause: "no-threshold",
  reason: `No threshold among the most extreme tenth of the values leaves ${FEWEST_SOUND_PEAKS} separate peaks that can be fitted.`,
};

/** Choosing the threshold is most of the work, and the section, the list of episodes and a comparison all need it. */
const chosen = new WeakMap<Subject, Latest<Fit | undefined>>();

export function maximaFitting(record: DataRecord, request: Request): MaximaFitting {
  const years = yearsOfRecord(record, request);
  return { model: "gev", ...years, attempt: fitMaxima(years.maxima), count: years.maxima.length };
}

export function peaksFitting(subject: Subject, record: DataRecord, request: Request): PeaksFitting {
  const quiet = quietOfPeaks(subject, request);
  if (request.threshold !== undefined)
    return fittingAbove(record, givenThreshold(subject, request.threshold, request.level), quiet);
  if (!chosen.has(subject.raw)) chosen.set(subject.raw, new Latest());
  const fit = chosen
    .get(subject.raw)!
    .get([quiet.steps, record.years], () => bestCandidate(candidateFits(record.series, quiet.steps, record.years)));
  return {
    model: "gpd",
    quiet,
    attempt: fit ?? NO_THRESHOLD,
    u: fit?.parameters.location ?? null,
    count: fit?.values.length ?? 0,
  };
}

export function fittingAbove({ series, years }: DataRecord, u: number, quiet: Quiet): PeaksFitting {
  const peaks = peaksAbove(series, u, quiet.steps);
  return { model: "gpd", quiet, u, attempt: fitPeaks(peaks, u, years), count: peaks.length };
}

function givenThreshold({ raw, tail }: Subject, threshold: number | typeof AT_THE_LEVEL, level: LevelChoice): number {
  if (threshold !== AT_THE_LEVEL) return signedForTail(threshold, tail);
  // A value that nothing passes gives an undefined fit, where a cut would refuse it.
  return level.by === "level" ? signedForTail(level.value, tail) : raw.cut(level).threshold;
}
