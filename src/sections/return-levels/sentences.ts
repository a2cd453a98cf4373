import { automaticQuiet } from "../../analysis/results/episodes";
import type { Request } from "../../analysis/session/request";
import type { Subject } from "../../analysis/session/subject";
import { spanText } from "../../analysis/time/spans";
import type { Fit } from "../../core/return-levels/fit";
import { periodOf } from "../../core/return-levels/levels";
import { signedForTail } from "../../core/series";
import { counted, measured, rounded } from "../../core/wording";
import { percentText } from "../../display/table";
import { MONTH_NAMES } from "../../options/return-levels";
import type { MaximaFitting, PeaksFitting } from "./fitting";
import type { DataRecord } from "./record";
import { longestOf, type LevelsResult } from "./result";
import { BEYOND, digitsFor, endsText, levelFigure, MOST_EXTREME, periodFigure, quantityOf, yearsText } from "./words";

/** The usual life of a building's mortgage, and the span in which flood risk is commonly put. */
const PLANNING_YEARS = 30;

export function openingText({ entry, record, fitting }: LevelsResult, fit: Fit, request: Request): string {
  const level = longestOf(entry.levels);
  const { name, unit } = quantityOf(record.loaded.column, request);
  const digits = digitsFor(level);
  const write = (value: number): string => levelFigure(value, digits) + unit;
  const answer =
    level.value === null
      ? level.reason!
      : `Once in ${yearsText(level.period, 6)}: ${name} ${BEYOND[record.tail]} ${write(level.value)} (${percentText(request.confidence)} interval: ${endsText(level.lower, level.upper, write)}).`;
  const top = fit.values.at(-1)!;
  const period = periodOf(fit, top);
  const length =
    fitting.model === "gev" && fitting.leftOutCount > 0
      ? `The record has ${counted(entry.fit.years, "whole year")}, and their`
      : `The record is ${yearsText(entry.fit.years, 2)} long, and its`;
  const extreme = `${MOST_EXTREME[record.tail]} value, ${measured(signedForTail(top, record.tail), digits + 1)}${unit},`;
  return `${answer} ${length} ${extreme} ${period === null ? "lies at the end of the fitted tail" : `comes once in ${periodFigure(period)} years by this fit`}.`;
}

export function riskText({ entry }: LevelsResult): string {
  const { period, value } = longestOf(entry.levels);
  if (value === null || period < PLANNING_YEARS) return "";
  const chance =
    entry.fit.model === "gpd" ? -Math.expm1(-PLANNING_YEARS / period) : 1 - (1 - 1 / period) ** PLANNING_YEARS;
  return `The chance that the ${rounded(period, 6)}-year level is passed within ${PLANNING_YEARS} years is ${rounded(100 * chance, 2)}%.`;
}

export function peaksText({ u, quiet, count }: PeaksFitting, { loaded, tail }: DataRecord, request: Request): string {
  if (u === null) return "";
  const beyond = `${BEYOND[tail]} ${measured(signedForTail(u, tail), 6)}`;
  const fitted =
    quiet.steps === 0
      ? `The fit takes all ${counted(count, "value")} ${beyond}.`
      : `The fit takes the peaks of ${counted(count, "episode")} ${beyond}. An episode ends after ${spanText(loaded, quiet.steps)} without such a value.`;
  const chosen =
    request.threshold === undefined
      ? " The threshold is chosen for the closest fit of the tail, apart from the level of η."
      : "";
  return `${fitted}${chosen}`;
}

/** Says why the quiet time is not that of the first screen, and that an adjustment leaves the levels alone. */
export function quietText({ quiet }: PeaksFitting, subject: Subject, request: Request): string {
  if (quiet.without === null) return "";
  const onScreen = automaticQuiet(subject, request.confidence);
  const found = `The quiet time is found with ${quiet.without} removed`;
  if (onScreen === quiet.steps) return subject.adjusted ? `${found}.` : "";
  return `${found}, since a cycle distorts it; η uses ${spanText(subject.loaded, onScreen)}.`;
}

export const UNADJUSTED = "The values are fitted as recorded, without the adjustment.";

export function maximaText({ count, firstMonth }: MaximaFitting, { tail, perYear }: DataRecord): string {
  const years =
    firstMonth === null ? `A year is ${counted(perYear, "row")}.` : `Years start in ${MONTH_NAMES[firstMonth - 1]}.`;
  return `The fit takes the ${MOST_EXTREME[tail]} value of each of ${counted(count, "year")}. ${years}`;
}

export function clusteringText({ entry: { approaches, fit } }: LevelsResult): string {
  const { episodes, exceedances } = approaches;
  if (!episodes || !exceedances || fit.quiet === 0) return "";
  if (episodes.peaks === exceedances.peaks)
    return "Each episode is a single exceedance, so clustering changes nothing here.";
  const rates = `${measured(episodes.perYear, 3)} episodes a year hold ${measured(exceedances.perYear, 3)} exceedances a year.`;
  return `${rates} To ignore clustering is to count each exceedance as an event of its own: ${rounded(exceedances.peaks / episodes.peaks, 3)} times as many events as there are.`;
}

export const INTERVAL_CAVEAT =
  "The intervals show sampling noise. They assume that the model holds beyond the record, and that the future is like the past.";
