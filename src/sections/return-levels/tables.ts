import type { Request } from "../../analysis/session/request";
import type { ReturnLevel } from "../../core/return-levels/levels";
import { MODELS } from "../../core/return-levels/models";
import { capitalised } from "../../core/wording";
import { ofQuantity, titled } from "../../display/quantity";
import { column, percentText, tableOf, type ColumnOf, type Table } from "../../display/table";
import type { Passing } from "./answers";
import { movingOf } from "./fitting";
import type { DataRecord } from "./record";
import type { FitSummary, LevelsResult } from "./result";
import { whenText } from "./words";

export function endColumns<Row>({ confidence }: Request): ColumnOf<Row>[] {
  const share = percentText(confidence);
  return [column("lower", `Lower ${share}`, "estimate"), column("upper", `Upper ${share}`, "estimate")];
}

export function levelColumns<Row>({ quantity }: DataRecord, request: Request): ColumnOf<Row>[] {
  return [column("value", titled(quantity, "Level"), "estimate"), ...endColumns<Row>(request)];
}

/** The column of reasons is there only when something is undefined. */
export function reasonColumns<Row extends { reason: string | null }>(rows: readonly Row[]): ColumnOf<Row>[] {
  return rows.some(({ reason }) => reason !== null) ? [column("reason", "Why undefined", "text")] : [];
}

/** " in 1981", where the figures hold at one value of a covariate. */
export function heldAt({ fitting }: Pick<LevelsResult, "fitting">): string {
  const covariate = movingOf(fitting)?.covariate;
  return covariate ? ` ${whenText(covariate, covariate.at)}` : "";
}

export function levelsTable(title: string, levels: readonly ReturnLevel[], { fitter, fitting }: LevelsResult): Table {
  const hint =
    fitting.extremes.takes === "peaks"
      ? "The mean time between episodes that pass the level."
      : "One over the chance that a year passes the level.";
  const table = tableOf(title, levels, [
    column("period", "Period, years", "measure", { hint }),
    ...levelColumns<ReturnLevel>(fitter.record, fitter.request),
    ...reasonColumns(levels),
  ]);
  return ofQuantity(table, fitter.record.quantity);
}

export function passingTable(result: LevelsResult): Table {
  const { entry, fitter, fitting } = result;
  const covariate = movingOf(fitting)?.covariate;
  const before: ColumnOf<Passing>[] = covariate
    ? [
        column("periodBefore", `Period ${whenText(covariate, covariate.values[0])}`, 1, {
          hint: "At the covariate of the first year. A dash means that the fitted tail then ended before the value.",
        }),
        column("likelier", "Times as likely", 1, {
          of: ({ period, periodBefore }) => (period && periodBefore ? periodBefore / period : null),
        }),
      ]
    : [];
  return tableOf(`How often a value is passed${heldAt(result)}`, entry.passing, [
    column("value", titled(fitter.record.quantity, "Value"), "measure"),
    column("period", "Period, years", "estimate"),
    ...endColumns<Passing>(fitter.request),
    ...before,
    ...reasonColumns(entry.passing),
  ]);
}

export function parametersTable(fit: FitSummary, { quantity }: DataRecord): Table {
  const { law, takes, isLogarithmic, shapes } = MODELS[fit.model];
  const parameters: ColumnOf<FitSummary>[] = isLogarithmic
    ? [column("location", "Mean of log₁₀", 4), column("scale", "Standard deviation", 4), column("shape", "Skew", 3)]
    : [
        takes === "peaks"
          ? column("u", titled(quantity, "Threshold u"), "measure")
          : column("location", titled(quantity, "Location μ"), "measure"),
        column("scale", titled(quantity, "Scale σ"), "measure"),
        ...(shapes
          ? [column<FitSummary>("shape", "Shape ξ", 3, { hint: "Above 0 the tail is heavy. Below 0 it has an end." })]
          : []),
      ];
  const likelihood = fit.logLikelihood === null ? [] : [column<FitSummary>("logLikelihood", "Log-likelihood", 2)];
  return tableOf(`${capitalised(law)} fit`, [fit], [...parameters, ...likelihood]);
}
