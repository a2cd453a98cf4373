import type { Compared, ComparedSeries } from "../analysis/comparison";
import type { Diagnosis } from "../analysis/diagnosis";
import type { LevelEstimates, TestedEstimate } from "../analysis/estimates";
import type { ClusterPage } from "../analysis/events";
import type { Spans } from "../analysis/headline";
import type { Meaning } from "../sections/meaning/meaning";
import { counted, rounded } from "../core/wording";
import type { ColumnSummary, Decision } from "../input/types";
import { INTERVAL_CAVEAT, levelText } from "./statements";
import { column, percentText, tableOf, type ColumnOf, type Table } from "./table";

export function estimatesTable({ level, estimates }: LevelEstimates, confidence: number): Table {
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
  return tableOf(levelText(level), estimates, columns, footnote);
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
  return tableOf("Upcrossings followed by another k to r − 1 steps later", cells, columns, advice);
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

export function clustersTable({ estimator, total, rows }: ClusterPage): Table {
  return tableOf(`${counted(total, "cluster")} by ${estimator}`, rows, [
    column("cluster", "Cluster", "count", { hint: "Its number in time order" }),
    column("start", "Start", "text", { hint: "Its first value beyond the level" }),
    column("end", "End", "text", { hint: "Its last value beyond the level" }),
    column("upcrossings", "Upcrossings", "count", { hint: "How often the series crosses the level" }),
    column("exceedances", "Exceedances", "count", { hint: "How many values lie beyond the level" }),
    column("peak", "Peak", "measure", { hint: "Its most extreme value" }),
    column("peakTime", "Peak time", "text"),
    column("firstLine", "First line", "count", { hint: "Where it starts in the file" }),
    column("lastLine", "Last line", "count", { hint: "Where it ends in the file" }),
  ]);
}

export function sizesTable({ estimator, sizes }: ClusterPage): Table {
  return tableOf(`Cluster sizes by ${estimator}`, sizes, [
    column("size", "Upcrossings", "count"),
    column("clusters", "Clusters", "count"),
    column("share", "Share", "percent"),
  ]);
}

export function meaningTable({ unit, horizon, rows }: Meaning): Table {
  const span = `${rounded(horizon)} ${unit}${horizon === 1 ? "" : "s"}`;
  const columns = [
    column("basis", "Using", "text"),
    column("eta", "η", 2),
    column("meanSize", "Upcrossings per cluster", 2, { hint: "1/η" }),
    column("spacing", `${unit[0].toUpperCase()}${unit.slice(1)}s between clusters`, "measure", {
      hint: "n/(ηN) steps, with N upcrossings in n values",
    }),
    column("quietChance", `Chance of no upcrossing in ${span}`, "percent", { hint: "exp(−ηTN/n), for T steps" }),
  ];
  const footnote = "These are long-run averages at this level, over the periods that the data cover.";
  return tableOf("What the clustering means", rows, columns, footnote);
}

export function spansTable({ estimates }: Spans): Table {
  return tableOf("η against the span k", estimates, [
    column("k", "k", "count"),
    column("value", "η", 4),
    column("lower", "Lower", 4),
    column("upper", "Upper", 4),
  ]);
}

export function comparisonTable({ estimator, quantile, rows }: Compared, confidence: number): Table {
  const columns: ColumnOf<ComparedSeries>[] = [
    column("label", "Series", "text"),
    column("n", "n", "count", { hint: "The number of values", of: ({ result }) => result?.n }),
    column("automatic", "η", 2, { hint: "The automatic estimate", of: ({ result }) => result?.automatic.value }),
    column("automaticLower", "Lower", 2, { of: ({ result }) => result?.automatic.lower }),
    column("automaticUpper", "Upper", 2, { of: ({ result }) => result?.automatic.upper }),
    column("k", "k", "count", { hint: "The span of a cluster", of: ({ result }) => result?.automatic.k }),
    column("verdict", "Verdict", "text", { of: ({ result }) => result?.automatic.verdict }),
    column("u", "u", "measure", { hint: "The level at this quantile", of: ({ result }) => result?.level.u }),
    column("upcrossings", "Upcrossings", "count", { of: ({ result }) => result?.level.upcrossings }),
    column("value", estimator, 3, { of: ({ result }) => result?.estimate.value }),
    column("lower", "Lower", 3, { of: ({ result }) => result?.estimate.lower }),
    column("upper", "Upper", 3, { of: ({ result }) => result?.estimate.upper }),
    column("reason", "Note", "text", { of: ({ result, reason }) => reason ?? result?.estimate.reason }),
  ];
  const title = `The automatic η, and ${estimator} at quantile ${rounded(quantile, 6)}`;
  return tableOf(
    title,
    rows,
    columns,
    `Lower and Upper end the ${percentText(confidence)} intervals. ${INTERVAL_CAVEAT}`,
  );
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
