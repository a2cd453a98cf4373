import type { Request } from "../../analysis/session/request";
import type { Note } from "../../core/problem";
import { isFit } from "../../core/return-levels/fit";
import type { ReturnLevel } from "../../core/return-levels/levels";
import { MODELS } from "../../core/return-levels/models";
import { rounded } from "../../core/wording";
import { answersOf } from "./answers";
import { changeTo } from "./choices";
import { HEAVIEST_USUAL_SHAPE } from "./fit-notes";
import { peaksBeyond, type Fitter, type Fitting } from "./fitting";
import type { DataRecord } from "./record";
import { levelText, yearsText } from "./words";

/** One way to find the level of the longest period. */
export interface Approach extends ReturnLevel {
  /** How many values were fitted, and how many that is a year. */
  peaks: number;
  perYear: number;
}

/** Each is null where it has no fit. With a covariate there is only `yearly`. */
export type Approaches = Record<"episodes" | "yearly" | "exceedances", Approach | null>;

/** Checks the chosen fit against the other kind of extremes, which is fitted by likelihood, or with the prior if it is. */
export function approachesOf(
  fitter: Fitter,
  chosen: Fitting,
  longest: ReturnLevel,
): { approaches: Approaches; offers: Note[]; doubts: Note[] } {
  const { record, request } = fitter;
  const approach = (fitting: Fitting | null): Approach | null => {
    if (!fitting || !isFit(fitting.attempt)) return null;
    const level = fitting === chosen ? longest : answersOf(fitting, request).level(longest.period);
    return { ...level, peaks: fitting.count, perYear: fitting.count / fitting.years };
  };
  const { extremes } = chosen;
  if (extremes.takes === "yearly" && (extremes.covariate || record.loaded.peaks?.kind === "yearly")) {
    return { approaches: { episodes: null, yearly: approach(chosen), exceedances: null }, offers: [], doubts: [] };
  }
  const method = chosen.method === "prior" ? "prior" : "likelihood";
  const other = fitter.fit({ model: extremes.takes === "peaks" ? "gev" : "gpd", method });
  const [episodes, yearly] = extremes.takes === "peaks" ? [chosen, other] : [other, chosen];
  const approaches = {
    episodes: approach(episodes),
    yearly: approach(yearly),
    exceedances: approach(everyExceedance(fitter, method)),
  };
  return {
    approaches,
    offers: noFitNotes(chosen, other, request),
    doubts: disagreementNotes(approaches, other, record),
  };
}

function everyExceedance(fitter: Fitter, method: Fitting["method"]): Fitting | null {
  const { u } = fitter.peaks;
  if (u === null || fitter.record.loaded.peaks) return null;
  return fitter.fit({ model: "gpd", method }, peaksBeyond(fitter.record, u, { steps: 0, without: null }));
}

function noFitNotes({ attempt }: Fitting, other: Fitting, request: Request): Note[] {
  if (isFit(attempt) || !isFit(other.attempt)) return [];
  const name = MODELS[other.model].label.toLowerCase();
  const message = `This model has no fit, but the ${name} have one.`;
  return [{ code: "other-model", message, remedy: changeTo(other.model, request), remedyLabel: `Use the ${name}` }];
}

/** From here on, the two models' periods differ by a tenth or less, so that their levels can be compared. */
const SHORTEST_COMPARED = 5;

/** The estimate with the wider interval often strays out of the narrower one by chance, so only the reverse counts. */
function disagreementNotes({ episodes, yearly }: Approaches, unchosen: Fitting, record: DataRecord): Note[] {
  if (!episodes || !yearly || episodes.value === null || episodes.period < SHORTEST_COMPARED) return [];
  const width = ({ lower, upper }: ReturnLevel): number => (upper ?? Infinity) - (lower ?? -Infinity);
  const [narrow, wide] = width(episodes) <= width(yearly) ? [episodes, yearly] : [yearly, episodes];
  if (narrow.value! >= (wide.lower ?? -Infinity) && narrow.value! <= (wide.upper ?? Infinity)) return [];
  const message = `The two models disagree on the level of ${yearsText(episodes.period, 6)}: ${levelText(episodes, record)} from the peaks of episodes, and ${levelText(yearly, record)} from the yearly extremes. Check the fit of each, and until then plan for the more extreme.${doubtOf(unchosen)}`;
  return [{ code: "models-disagree", message, warning: true }];
}

/** The chosen model has notes of its own. The other's fault would go unseen. */
function doubtOf({ model, attempt }: Fitting): string {
  if (!isFit(attempt) || attempt.parameters.shape <= HEAVIEST_USUAL_SHAPE) return "";
  return ` The tail fitted to the ${MODELS[model].label.toLowerCase()} is so heavy (shape ${rounded(attempt.parameters.shape, 2)}) that it has no mean, which is a reason to doubt that one.`;
}
