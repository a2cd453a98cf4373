import type { Request } from "../../analysis/session/request";
import type { ReturnLevel, ReturnPeriod } from "../../core/return-levels/levels";
import { column, percentText, tableOf, type ColumnOf, type Style, type Table } from "../../display/table";
import { MODEL_NAMES } from "../../options/return-levels";
import { longestOf, type FitSummary, type LevelsEntry } from "./result";
import { styleFor, yearsText } from "./words";

const PROFILE_HINT = "An end of the profile-likelihood interval.";

export function endColumns<Row>({ confidence }: Request, style: Style = "measure"): ColumnOf<Row>[] {
  const share = percentText(confidence);
  return [
    column("lower", `Lower ${share}`, style, { hint: PROFILE_HINT }),
    column("upper", `Upper ${share}`, style, { hint: PROFILE_HINT }),
  ];
}

/** The column of reasons is there only when something is undefined. */
function reasonColumns<Row extends { reason: string | null }>(rows: readonly Row[]): ColumnOf<Row>[] {
  return rows.some(({ reason }) => reason !== null) ? [column("reason", "Why undefined", "text")] : [];
}

export function levelsTable(title: string, levels: readonly ReturnLevel[], request: Request): Table {
  const hint =
    request.model !== "gev"
      ? "The mean time between episodes that pass the level."
      : "One over the chance that a year passes the level.";
  return tableOf(title, levels, [
    column("period", "Period, years", "measure", { hint }),
    column("value", "Level", styleFor(levels)),
    ...endColumns<ReturnLevel>(request, styleFor(levels)),
    ...reasonColumns(levels),
  ]);
}

export function passingTable(passing: readonly ReturnPeriod[], request: Request): Table {
  return tableOf("How often a value is passed", passing, [
    column("value", "Value", "measure"),
    column("period", "Period, years", "measure"),
    ...endColumns<ReturnPeriod>(request),
    ...reasonColumns(passing),
  ]);
}

export function approachesTable({ approaches, levels, fit }: LevelsEntry, request: Request): Table {
  const rows = [
    { method: MODEL_NAMES.gpd, approach: fit.quiet === 0 ? null : approaches.episodes },
    { method: MODEL_NAMES.gev, approach: approaches.yearly },
    { method: "Every exceedance, ignoring clustering", approach: approaches.exceedances },
  ].flatMap(({ method, approach }) => (approach ? [{ method, ...approach }] : []));
  const style = styleFor(fit.reason === null ? levels : rows);
  return tableOf(`The level of ${yearsText(longestOf(levels).period, 6)}, by what is fitted`, rows, [
    column("method", "Fitted to", "text"),
    column("peaks", "Values", "count"),
    column("perYear", "A year", 1),
    column("value", "Level", style),
    ...endColumns<(typeof rows)[number]>(request, style),
    ...reasonColumns(rows),
  ]);
}

export function parametersTable(fit: FitSummary): Table {
  const isPeaks = fit.model === "gpd";
  return tableOf(
    isPeaks ? "Generalised Pareto fit" : "Generalised extreme-value fit",
    [fit],
    [
      isPeaks ? column("u", "Threshold u", "measure") : column("location", "Location μ", "measure"),
      column("scale", "Scale σ", "measure"),
      column("shape", "Shape ξ", 3, { hint: "Above 0 the tail is heavy. Below 0 it has an end." }),
      column("logLikelihood", "Log-likelihood", 2),
    ],
  );
}
