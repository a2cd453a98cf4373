import type { Request } from "../../analysis/session/request";
import type { Subject } from "../../analysis/session/subject";
import type { Note } from "../../core/problem";
import { isFit } from "../../core/return-levels/fit";
import type { ReturnLevel, ReturnPeriod } from "../../core/return-levels/levels";
import type { Model } from "../../core/return-levels/shape";
import { signedForTail } from "../../core/series";
import { rounded } from "../../core/wording";
import { MODEL_NAMES } from "../../options/return-levels";
import { answersOf, type Answers } from "./answers";
import { belowZeroNotes, farPeriodNotes, fitNotes, HEAVIEST_USUAL_SHAPE } from "./fit-notes";
import { fittingAbove, maximaFitting, peaksFitting, type Fitting, type PeaksFitting } from "./fitting";
import { quietNotesOf } from "./quiet";
import { recordOf, type DataRecord } from "./record";
import { recordNotes } from "./record-notes";
import { trendNotes } from "./trend";
import { digitsFor, levelFigure, yearsText } from "./words";

/** One way to find the level of the longest period. */
export interface Approach extends ReturnLevel {
  /** How many values were fitted, and how many that is a year. */
  peaks: number;
  perYear: number;
}

export interface FitSummary {
  model: Model;
  u: number | null;
  quiet: number | null;
  peaks: number;
  years: number;
  valuesPerYear: number;
  location: number | null;
  scale: number | null;
  shape: number | null;
  logLikelihood: number | null;
  reason: string | null;
}

/** One entry of the command's results, without its series. */
export interface LevelsEntry {
  fit: FitSummary;
  levels: ReturnLevel[];
  passing: ReturnPeriod[];
  /** Each is null where it has no fit. */
  approaches: Record<"episodes" | "yearly" | "exceedances", Approach | null>;
  notes: Note[];
}

export interface LevelsResult {
  entry: LevelsEntry;
  record: DataRecord;
  fitting: Fitting;
  peaks: PeaksFitting;
  answers: Answers;
}

export function levelsResult(subject: Subject, request: Request): LevelsResult {
  const record = recordOf(subject, request);
  const peaks = peaksFitting(subject, record, request);
  const maxima = maximaFitting(record, request);
  const everyExceedance =
    peaks.u === null ? null : fittingAbove(record, peaks.u, { ...peaks.quiet, steps: 0 }, request);
  const fitting = request.model === "gev" ? maxima : peaks;
  const answers = answersOf(fitting.attempt, record.tail, request.confidence);
  const fit = summaryOf(fitting, record);
  const levels = request.periods.map((period) => answers.level(period));

  const longest = longestOf(levels);
  const approach = (other: Fitting | null): Approach | null => {
    if (!other || !isFit(other.attempt)) return null;
    const level =
      other === fitting ? longest : answersOf(other.attempt, record.tail, request.confidence).level(longest.period);
    return { ...level, peaks: other.count, perYear: other.model === "gev" ? 1 : other.count / record.years };
  };
  const approaches = { episodes: approach(peaks), yearly: approach(maxima), exceedances: approach(everyExceedance) };
  const passing = (request.passing ?? []).map((value) => answers.period(value));
  const unchosen = fitting === peaks ? maxima : peaks;
  const notes = [
    ...noFitNotes(fitting, unchosen),
    ...trendNotes(subject, request, maxima.maxima),
    ...recordNotes(record, request),
    ...fitNotes(fitting, record, request, fit.years),
    ...farPeriodNotes(passing, request, fit.years),
    ...(fitting === peaks ? quietNotesOf(subject, request) : []),
    ...disagreementNotes(approaches, unchosen),
    ...(record.tail === "lower" ? belowZeroNotes(levels, subject.summary.min) : []),
  ];
  return { entry: { fit, levels, passing, approaches, notes }, record, fitting, peaks, answers };
}

export function longestOf(levels: readonly ReturnLevel[]): ReturnLevel {
  return levels.reduce((longest, level) => (level.period > longest.period ? level : longest));
}

function summaryOf(fitting: Fitting, { tail, years, perYear }: DataRecord): FitSummary {
  const { model, attempt, count } = fitting;
  const parameters = isFit(attempt) ? attempt.parameters : null;
  return {
    model,
    u: model === "gpd" && fitting.u !== null ? signedForTail(fitting.u, tail) : null,
    quiet: model === "gpd" ? fitting.quiet.steps : null,
    peaks: count,
    years: model === "gpd" ? years : count,
    valuesPerYear: perYear,
    location: model === "gev" && parameters ? signedForTail(parameters.location, tail) : null,
    scale: parameters?.scale ?? null,
    shape: parameters?.shape ?? null,
    logLikelihood: parameters?.logLikelihood ?? null,
    reason: isFit(attempt) ? null : attempt.reason,
  };
}

function noFitNotes({ attempt }: Fitting, other: Fitting): Note[] {
  if (isFit(attempt) || !isFit(other.attempt)) return [];
  const name = MODEL_NAMES[other.model].toLowerCase();
  const message = `This model has no fit, but the ${name} have one.`;
  return [{ code: "other-model", message, remedy: ["--model", other.model], remedyLabel: `Use the ${name}` }];
}

/** From here on, the two models' periods differ by a tenth or less, so that their levels can be compared. */
const SHORTEST_COMPARED = 5;

/** The estimate with the wider interval often strays out of the narrower one by chance, so only the reverse counts. */
function disagreementNotes({ episodes, yearly }: LevelsEntry["approaches"], unchosen: Fitting): Note[] {
  if (!episodes || !yearly || episodes.value === null || episodes.period < SHORTEST_COMPARED) return [];
  const width = ({ lower, upper }: ReturnLevel): number => (upper ?? Infinity) - (lower ?? -Infinity);
  const [narrow, wide] = width(episodes) <= width(yearly) ? [episodes, yearly] : [yearly, episodes];
  if (narrow.value! >= (wide.lower ?? -Infinity) && narrow.value! <= (wide.upper ?? Infinity)) return [];
  const [byEpisodes, byYears] = [episodes, yearly].map((level) => levelFigure(level.value!, digitsFor(narrow)));
  const message = `The two models disagree on the level of ${yearsText(episodes.period, 6)}: ${byEpisodes} from the peaks of episodes, and ${byYears} from the yearly extremes. Check the fit of each, and until then plan for the more extreme.${doubtOf(unchosen)}`;
  return [{ code: "models-disagree", message, warning: true }];
}

/** The chosen model has notes of its own. The other's fault would go unseen. */
function doubtOf({ model, attempt }: Fitting): string {
  if (!isFit(attempt) || attempt.parameters.shape <= HEAVIEST_USUAL_SHAPE) return "";
  return ` The tail fitted to the ${MODEL_NAMES[model].toLowerCase()} is so heavy (shape ${rounded(attempt.parameters.shape, 2)}) that it has no mean, which is a reason to doubt that one.`;
}
