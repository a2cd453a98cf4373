import { automaticQuiet } from "../../analysis/results/episodes";
import { spanText } from "../../series/time/steps";
import type { Fit } from "../../core/return-levels/fit";
import { periodOf } from "../../core/return-levels/levels";
import { METHODS } from "../../core/return-levels/methods";
import { MODELS } from "../../core/return-levels/models";
import { MONTH_NAMES } from "../../core/time";
import { counted, measured, rounded } from "../../core/wording";
import { percentText } from "../../display/table";
import { longestOf } from "./answers";
import type { Fitter, Maxima } from "./fitting";
import type { Peaks } from "./quiet";
import type { LevelsResult } from "./result";
import { heldAt } from "./tables";
import {
  BEYOND,
  intervalText,
  levelText,
  MOST_EXTREME,
  periodText,
  thresholdText,
  valueText,
  yearsText,
} from "./words";

/** The usual life of a building's mortgage, and the span in which flood risk is commonly put. */
const PLANNING_YEARS = 30;

export function openingText(result: LevelsResult, fit: Fit): string {
  const { entry, fitting, fitter } = result;
  const { record, request } = fitter;
  const { extremes } = fitting;
  const level = longestOf(entry.levels);
  const when = heldAt(result);
  const answer =
    level.value === null
      ? level.reason!
      : `Once in ${yearsText(level.period, 6)}${when && `,${when}`}: ${record.quantity.name} ${BEYOND[record.tail]} ${levelText(level, record)} (${percentText(request.confidence)} interval: ${intervalText(level)}).`;
  const top = extremes.takes === "yearly" ? Math.max(...extremes.maxima) : fit.values.at(-1)!;
  const period = periodOf(fit, top);
  const length =
    extremes.takes === "yearly" && extremes.leftOut.length > 0
      ? `The record has ${counted(fitting.years, "whole year")}, and their`
      : `The record is ${yearsText(fitting.years, 2)} long, and its`;
  const rarity =
    period === null
      ? "lies at or beyond the end of the fitted tail"
      : `comes once in ${periodText(period)} by this fit`;
  return `${answer} ${length} ${MOST_EXTREME[record.tail]} value, ${valueText(top, record)}, ${rarity}.`;
}

export function riskText({ entry }: LevelsResult): string {
  const { period, value } = longestOf(entry.levels);
  if (entry.trend) return "The intervals show sampling noise. They assume that the model holds beyond the record.";
  const caveat =
    "The intervals show sampling noise. They assume that the model holds beyond the record, and that the future is like the past.";
  if (value === null || period < PLANNING_YEARS) return caveat;
  const chance = entry.fit.u === null ? 1 - (1 - 1 / period) ** PLANNING_YEARS : -Math.expm1(-PLANNING_YEARS / period);
  return `The chance that the ${rounded(period, 6)}-year level is passed within ${PLANNING_YEARS} years is ${rounded(100 * chance, 2)}%. ${caveat}`;
}

/** What is fitted, and how. */
export function methodText({ fitting, fitter }: LevelsResult): string {
  const { extremes, model, method } = fitting;
  const [taken, ...more] = extremes.takes === "peaks" ? peaksText(extremes, fitter) : maximaText(extremes, fitter);
  return [
    `The ${MODELS[model].law} model is fitted to ${taken}, by ${METHODS[method].words}.`,
    ...more,
    model === "lp3" &&
      "This is the station-skew fit of Bulletin 17B. It is not 17C: it has no regional skew, historic floods or screening of low outliers.",
    fitter.subject.adjusted && "The values are fitted as recorded, without the adjustment.",
  ]
    .filter(Boolean)
    .join(" ");
}

function peaksText({ u, quiet, values }: Peaks, fitter: Fitter): string[] {
  const { record, request } = fitter;
  const beyond = `${BEYOND[record.tail]} ${thresholdText(u!, record)}`;
  if (record.loaded.peaks) {
    const guess = "The list does not give its threshold, so it is put half a step short of the mildest peak.";
    const isGuessed = request.threshold === undefined && record.loaded.peaks.kind === "over-threshold";
    return [`the ${counted(values.length, "listed peak")} ${beyond}`, isGuessed ? guess : ""];
  }
  if (quiet.steps === 0) return [`all ${counted(values.length, "value")} ${beyond}`];
  return [
    `the peaks of ${counted(values.length, "episode")} ${beyond}`,
    `An episode ends after ${spanText(record.loaded, quiet.steps)} without such a value.`,
    quietText(quiet, fitter),
  ];
}

/** Says why the automatic quiet time is not that of η. */
function quietText(quiet: Peaks["quiet"], { subject, request }: Fitter): string {
  if (quiet.without === null) return "";
  const ofEta = automaticQuiet(subject, request.confidence);
  const found = `The quiet time is found with ${quiet.without} removed`;
  if (ofEta === quiet.steps) return subject.adjusted ? `${found}.` : "";
  return `${found}, since a cycle distorts it; η uses ${spanText(subject.loaded, ofEta)}.`;
}

function maximaText({ maxima, firstMonth }: Maxima, { record: { tail, perYear, loaded } }: Fitter): string[] {
  if (loaded.peaks?.kind === "yearly") return [`the ${counted(maxima.length, "listed yearly extreme")}`];
  return [
    `the ${MOST_EXTREME[tail]} value of each of ${counted(maxima.length, "year")}`,
    firstMonth === null ? `A year is ${counted(perYear, "row")}.` : `Years start in ${MONTH_NAMES[firstMonth - 1]}.`,
  ];
}

export function clusteringText({ entry: { approaches, fit }, fitter: { record } }: LevelsResult): string {
  const { episodes, exceedances } = approaches;
  if (!episodes || !exceedances || fit.quiet === 0) return "";
  if (episodes.peaks === exceedances.peaks)
    return "Each episode is a single exceedance, so clustering changes nothing here.";
  const rates = `${measured(episodes.perYear, 3)} episodes a year hold ${measured(exceedances.perYear, 3)} exceedances a year.`;
  const ignoring = `To ignore clustering is to count ${rounded(exceedances.peaks / episodes.peaks, 3)} times as many events as there are`;
  return exceedances.value === null
    ? `${rates} ${ignoring}.`
    : `${rates} ${ignoring}, which would put the level of ${yearsText(exceedances.period, 6)} at ${levelText(exceedances, record)} (${intervalText(exceedances)}).`;
}
