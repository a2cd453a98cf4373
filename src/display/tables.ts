import type { Diagnosis } from "../analysis/results/diagnosis";
import type { LevelEstimates, TestedEstimate } from "../analysis/results/estimates";
import { counted } from "../core/wording";
import type { Decision, Quantity } from "../input/types";
import type { ColumnSummary } from "../series/types";
import { ofQuantity } from "./quantity";
import { INTERVAL_CAVEAT, levelText } from "./statements";
import { column, percentText, tableOf, type ColumnOf, type Table } from "./table";

export function estimatesTable(
  { level, estimates, quantity }: LevelEstimates & { quantity?: Quantity },
  confidence: number,
  labels?: string[],
): Table {
  const symbol = estimates.some(({ index }) => index === "theta") ? "Estimate" : "η";
  const interval = `the ${percentText(confidence)} interval`;
  const test: ColumnOf<TestedEstimate>[] = [
    column("z", "z", 2, { hint: "The distance from the tested value η₀, in standard errors" }),
    column("p", "p", "p", { hint: "The two-sided p-value of the test that η = η₀" }),
  ];
  const modelTest: ColumnOf<TestedEstimate>[] = [
    column("fitStatistic", "Fit χ²", 2, {
      hint: "The information-matrix test of the K-gaps model",
      of: (estimate) => estimate.test?.statistic,
    }),
    column("fitP", "Fit p", "p", {
      hint: "A small p says that the K-gaps model does not fit: raise K or the level. A large p proves nothing",
      of: (estimate) => estimate.test?.p,
    }),
  ];
  const columns: ColumnOf<TestedEstimate>[] = [
    column("estimator", "Estimator", "text"),
    ...(labels
      ? [column<TestedEstimate>("words", "In words", "text", { of: (row) => labels[estimates.indexOf(row)] })]
      : []),
    column("value", symbol, 4, { hint: "The estimate at this level: 1 means no clustering" }),
    column("lower", "Lower", 4, { hint: `The lower end of ${interval}` }),
    column("upper", "Upper", 4, { hint: `The upper end of ${interval}` }),
    column("se", "se", 4, { hint: "The standard error" }),
    ...(estimates.some((estimate) => "z" in estimate) ? test : []),
    ...(estimates.some((estimate) => estimate.test) ? modelTest : []),
    column("clusters", "Clusters", "count", { hint: "The clusters that this estimator finds" }),
    column("meanSize", "Mean size", 2, { hint: "Upcrossings per cluster; for θ, exceedances per cluster" }),
    ...(estimates.some(({ reason }) => reason) ? [column<TestedEstimate>("reason", "Note", "text")] : []),
  ];
  const footnote = `Lower and Upper are the ends of ${interval}. ${INTERVAL_CAVEAT}`;
  const { u, s, quantile } = level;
  const table = {
    ...tableOf(levelText(level, quantity), estimates, columns, footnote),
    constants: { u, s, quantile, confidence },
  };
  return quantity ? ofQuantity(table, quantity) : table;
}

export function diagnosisTable({ cells, advice }: Diagnosis): Table {
  const columns = [
    column("k", "k", "count"),
    column("quantile", "Quantile", "text"),
    column("u", "u", "measure"),
    column("r", "r", "count"),
    column("p", "p(k)", 4),
    column("chance", "Chance", 4),
    ...(cells.some(({ reason }) => reason) ? [column("reason", "Note", "text")] : []),
  ];
  return tableOf("Upcrossings followed by another k to r − 1 values later", cells, columns, advice);
}

/** One k of the diagnostic as a matrix, with what chance would give in brackets. */
export function diagnosisMatrix({ grid, cells }: Diagnosis, k: number): Table {
  const ofK = cells.filter((cell) => cell.k === k);
  const columns = grid.quantiles.map((quantile) =>
    column<number>(String(quantile), `q = ${quantile}`, 3, {
      of(r) {
        const { p, chance } = ofK.find((cell) => cell.r === r && cell.quantile === quantile)!;
        return p === null || chance === null ? "no upcrossing" : `${p.toFixed(3)} (${chance.toFixed(2)})`;
      },
    }),
  );
  const title = `k = ${k}: p(k), and in brackets what chance alone would give`;
  return tableOf(title, grid.r, [column<number>("r", "r", "count", { of: (r) => r }), ...columns]);
}

export function decisionsTable(decisions: readonly Decision[]): Table {
  return tableOf("How the file was read", decisions, [
    column("label", "Decision", "text"),
    column("value", "Value", "text", { of: ({ value, overridden }) => (overridden ? `${value} (as set)` : value) }),
  ]);
}

export function columnsTable(columns: ColumnSummary[], rows: number): Table {
  return tableOf(`Columns, over ${counted(rows, "data row")}`, columns, [
    column("position", "#", "count"),
    column("name", "Name", "text"),
    column("role", "Holds", "text"),
    column("valid", "Valid", "count"),
    column("missing", "Missing", "count"),
    column("min", "Minimum", "measure"),
    column("max", "Maximum", "measure"),
  ]);
}
