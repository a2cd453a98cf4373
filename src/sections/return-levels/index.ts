import { spanText } from "../../series/time/steps";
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
import { methodBlocks } from "./methods";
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
  if (!isFit(attempt)) return [{ kind: "row", blocks: ofThreshold }];
  const ofCovariate = entry.trend ? [returnLevelChart(result, attempt)] : [];
  return [
    { kind: "table", name: "parameters", table: parametersTable(entry.fit, fitter.record) },
    { kind: "row", blocks: [...ofCovariate, quantileChart(attempt, fitter.record), ...ofThreshold] },
  ];
}

function controlsOf({ entry, fitter: { record, request }, fitting: { extremes } }: LevelsResult): Control[] {
  const { loaded, tail, perYear } = record;
  const automatic = (value: string | null): string => (value === null ? "automatic" : `${value} (automatic)`);
  const isYearlyList = loaded.peaks?.kind === "yearly";
  const hasCovariate = covariateIn(request) !== null;
  const peaks = extremes.takes === "peaks" && extremes;
  const controls: (Control | false)[] = [
    { flag: "--model", placeholder: "Automatic" },
    { flag: "--fit", placeholder: "Automatic" },
    peaks && {
      flag: "--threshold",
      placeholder: automatic(peaks.u === null ? null : String(signedForTail(thresholdFigure(peaks.u, record), tail))),
      size: 16,
    },
    peaks &&
      !loaded.peaks && { flag: "--quiet", placeholder: automatic(spanText(loaded, peaks.quiet.steps)), size: 20 },
    !peaks && loaded.time !== null && !isYearlyList && { flag: "--year-start" },
    (!peaks || request.covariate !== undefined) && {
      flag: "--covariate",
      placeholder: hasCovariate ? request.covariate : `${NO_COVARIATE}, time or a column`,
      size: 19,
    },
    hasCovariate && { flag: "--effect" },
    hasCovariate && { flag: "--at", placeholder: entry.trend ? rounded(entry.trend.at) : "", size: 8 },
    !isYearlyList && {
      flag: "--per-year",
      placeholder: request.perYear ? "" : `${rounded(perYear, 5)} (dates)`,
      size: 13,
    },
    { flag: "--periods", size: 16 },
    { flag: "--passing", size: 10 },
  ];
  return controls.filter((control) => control !== false);
}
