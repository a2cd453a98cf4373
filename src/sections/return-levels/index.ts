import { isFit } from "../../core/return-levels/fit";
import { signedForTail } from "../../core/series";
import { rounded } from "../../core/wording";
import { text, type Block, type Control } from "../../display/blocks";
import { NO_COVARIATE, type Extra } from "../../options/return-levels";
import { fold, type Section } from "../section";
import { quantileChart, returnLevelChart, thresholdCharts } from "./charts";
import { covariateIn } from "./choices";
import { comparedLevels } from "./compared";
import { durationBlocks } from "./duration-blocks";
import { isRain } from "./durations";
import { FITTING_FIELDS, movingOf } from "./fitting";
import { withLevelAsThreshold } from "./level-as-threshold";
import { methodBlocks } from "./method-blocks";
import { movingChart, trendText } from "./moving";
import { levelsResult, type LevelsResult } from "./result";
import { clusteringText, methodText, openingText, riskText } from "./sentences";
import { heldAt, levelsTable, parametersTable, passingTable } from "./tables";
import { thresholdFigure } from "./words";

export const returnLevels: Section<LevelsResult> = {
  name: "return-levels",
  title: "Return levels",
  takesPeaks: true,
  needs: [...FITTING_FIELDS, "periods", "passing", "also"],
  compute: ({ subject, request, session }) => levelsResult(subject, request, session),

  present(result, { request }, extent) {
    const { entry, fitter, fitting } = result;
    const fit = isFit(fitting.attempt) ? fitting.attempt : null;
    const moving = movingOf(fitting);
    const extra = (name: Extra, title: string, content: () => Block[]): Block[] =>
      request.also?.includes(name) ? content() : [fold(extent, name, title, content)];
    const clustering = clusteringText(result);
    const table = {
      ...levelsTable(`Return levels${heldAt(result)}`, entry.levels, result),
      footnote: riskText(result),
    };
    return [
      text(fit ? openingText(result, fit) : `No return levels. ${entry.fit.reason}`, "lead"),
      moving !== null && text(trendText(moving, result)),
      moving !== null && { kind: "action", label: "Fit without the covariate", options: ["--covariate", NO_COVARIATE] },
      { kind: "notes", notes: entry.notes },
      { kind: "controls", controls: controlsOf(result) },
      fit !== null && {
        kind: "row",
        blocks: [
          { kind: "table", name: "levels", table },
          moving ? movingChart(moving, fitter.record) : returnLevelChart(result, fit),
        ],
      },
      fit !== null && entry.passing.length > 0 && { kind: "table", name: "passing", table: passingTable(result) },
      fit !== null && text(methodText(result), "small"),
      ...(entry.durations || isRain(fitter)
        ? extra("durations", "Depth against duration", () => durationBlocks(result))
        : []),
      ...extra("methods", "Compare the methods", () => [
        ...methodBlocks(result),
        ...(clustering === "" ? [] : [text(clustering)]),
      ]),
      (fit !== null || fitting.extremes.takes === "peaks") &&
        fold(extent, "check", "Check the fit", () => checks(result)),
    ];
  },

  command: {
    name: "levels",
    description: "return levels, such as the 100-year flood",
    json: ({ entry }) => entry,
    reread: withLevelAsThreshold,
    takesZeroQuiet: true,
  },
  compared: comparedLevels,
};

function checks(result: LevelsResult): Block[] {
  const { entry, fitter, fitting } = result;
  const { attempt, extremes } = fitting;
  const ofThreshold = extremes.takes === "peaks" ? thresholdCharts(extremes, fitting, fitter) : [];
  const { perYear, loaded } = fitter.record;
  const isByDates = fitter.request.perYear === undefined && loaded.peaks?.kind !== "yearly";
  const control = { flag: "--per-year", placeholder: `${rounded(perYear, 5)} (dates)`, size: 13 };
  const year: Block[] = isByDates ? [{ kind: "controls", controls: [control] }] : [];
  if (!isFit(attempt)) return [...year, { kind: "row", blocks: ofThreshold }];
  const ofCovariate = entry.trend ? [returnLevelChart(result, attempt)] : [];
  return [
    ...year,
    { kind: "table", name: "parameters", table: parametersTable(entry.fit, fitter.record) },
    { kind: "row", blocks: [...ofCovariate, quantileChart(attempt, fitter.record), ...ofThreshold] },
  ];
}

/** The quiet time is the whole page's, and is set on its first card. */
function controlsOf({ entry, fitter: { record, request }, fitting: { extremes } }: LevelsResult): Control[] {
  const { loaded, tail } = record;
  const isYearlyList = loaded.peaks?.kind === "yearly";
  const hasCovariate = covariateIn(request) !== null;
  const peaks = extremes.takes === "peaks" && extremes;
  const threshold = peaks && peaks.u !== null && signedForTail(thresholdFigure(peaks.u, record), tail);
  const controls: (Control | false)[] = [
    { flag: "--model", placeholder: "Automatic" },
    { flag: "--fit", placeholder: "Automatic" },
    peaks && {
      flag: "--threshold",
      placeholder: threshold === false ? "automatic" : `${threshold} (automatic)`,
      size: 15,
    },
    !peaks && loaded.time !== null && !isYearlyList && { flag: "--year-start" },
    { flag: "--covariate", placeholder: "time, or a column", size: 15 },
    hasCovariate && { flag: "--effect" },
    hasCovariate && { flag: "--at", placeholder: entry.trend ? rounded(entry.trend.at) : "", size: 6 },
    !isYearlyList && request.perYear !== undefined && { flag: "--per-year", size: 10 },
    { flag: "--periods", size: 15 },
    { flag: "--passing", size: 10 },
  ];
  return controls.filter((control) => control !== false);
}
