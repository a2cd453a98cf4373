import type { Request } from "../../analysis/session/request";
import { spanText } from "../../analysis/time/spans";
import { isFit } from "../../core/return-levels/fit";
import { rounded } from "../../core/wording";
import { text, type Block, type Control } from "../../display/blocks";
import { fold, type Section } from "../section";
import { quantileChart, returnLevelChart, thresholdCharts } from "./charts";
import { comparedLevels } from "./compared";
import { FITTING_FIELDS } from "./fitting";
import { withLevelAsThreshold } from "./level-as-threshold";
import { levelsResult, type LevelsResult } from "./result";
import {
  clusteringText,
  INTERVAL_CAVEAT,
  maximaText,
  openingText,
  peaksText,
  quietText,
  riskText,
  UNADJUSTED,
} from "./sentences";
import { approachesTable, levelsTable, parametersTable, passingTable } from "./tables";

export const returnLevels: Section<LevelsResult> = {
  name: "return-levels",
  title: "Return levels",
  takesPeaks: true,
  needs: [...FITTING_FIELDS, "periods", "passing"],
  compute: ({ subject, request }) => levelsResult(subject, request),

  present(result, { subject, request }, extent) {
    const { entry, record, fitting } = result;
    const { attempt } = fitting;
    const fit = isFit(attempt) ? attempt : null;
    const method =
      fitting.model === "gpd"
        ? [peaksText(fitting, record, request), quietText(fitting, subject, request)]
        : [maximaText(fitting, record)];
    if (subject.adjusted) method.push(UNADJUSTED);
    const clustering = clusteringText(result);
    const approaches = approachesTable(entry, request);
    const checks = (): Block[] => [
      ...(fit ? [{ kind: "table", name: "parameters", table: parametersTable(entry.fit) } as const] : []),
      {
        kind: "row",
        blocks: [
          ...(fit ? [quantileChart(fit, record)] : []),
          ...(fitting.model === "gpd" ? thresholdCharts(fitting, record, request) : []),
        ],
      },
    ];
    return [
      text(fit ? openingText(result, fit, request) : `No return levels. ${entry.fit.reason}`, "lead"),
      { kind: "notes", notes: entry.notes },
      { kind: "controls", controls: controlsOf(result, request) },
      fit !== null && text(method.filter(Boolean).join(" ")),
      fit !== null && {
        kind: "row",
        blocks: [
          {
            kind: "table",
            name: "levels",
            table: {
              ...levelsTable("Return levels", entry.levels, request),
              footnote: `${riskText(result)} ${INTERVAL_CAVEAT}`.trim(),
            },
          },
          returnLevelChart(result, fit, request),
        ],
      },
      fit !== null &&
        entry.passing.length > 0 && { kind: "table", name: "passing", table: passingTable(entry.passing, request) },
      clustering !== "" && text(clustering),
      approaches.rows.length > +(fit !== null) && { kind: "table", name: "approaches", table: approaches },
      (fit !== null || fitting.model === "gpd") && fold(extent, "check", "Check the fit", checks),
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

function controlsOf({ entry: { fit }, record, peaks }: LevelsResult, request: Request): Control[] {
  const automatic = (value: string | null): string => (value === null ? "automatic" : `${value} (automatic)`);
  const ofModel: Control[] =
    fit.model === "gpd"
      ? [
          { flag: "--threshold", placeholder: automatic(fit.u === null ? null : rounded(fit.u, 6)), size: 16 },
          { flag: "--quiet", placeholder: automatic(spanText(record.loaded, peaks.quiet.steps)), size: 24 },
        ]
      : record.loaded.time
        ? [{ flag: "--year-start" }]
        : [];
  return [
    { flag: "--model" },
    { flag: "--fit" },
    ...ofModel,
    { flag: "--per-year", placeholder: request.perYear ? "" : `${rounded(fit.valuesPerYear, 5)} (dates)`, size: 13 },
    { flag: "--periods", size: 16 },
    { flag: "--passing", size: 10 },
  ];
}
