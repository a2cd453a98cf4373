import { grouped, rounded } from "../core/wording";
import { column, percentText, tableOf, type ColumnOf, type Mark, type Table } from "../display/table";
import type { StudyCell, StudyResult } from "../study/result";

const RANKED = ["bias", "variance", "rmse"] as const;

/** Best and worst are judged among the estimators of one index at one quantile. */
function rankOf(cell: StudyCell, figure: (typeof RANKED)[number], cells: StudyCell[]): Mark | undefined {
  const sizes = cells
    .filter((other) => other.quantile === cell.quantile && other.index === cell.index && other[figure] !== null)
    .map((other) => Math.abs(other[figure]!));
  const [own, least, most] = [cell[figure], Math.min(...sizes), Math.max(...sizes)];
  if (own === null || least === most) return undefined;
  if (Math.abs(own) === least) return "best";
  return Math.abs(own) === most ? "worst" : undefined;
}

function noteOn(cell: StudyCell, cells: StudyCell[]): string {
  const rank = rankOf(cell, "rmse", cells);
  return [
    rank && `${rank} RMSE`,
    cell.differs?.length && `differs from the paper (${cell.differs.join(", ")})`,
    cell.settledShare !== undefined && `settled in ${Math.round(100 * cell.settledShare)}%`,
    cell.reason,
  ]
    .filter(Boolean)
    .join("; ");
}

export function studyTable(result: StudyResult): Table {
  const { process, eta, n, replications, seed, confidence, table, cells } = result;
  type Figure = "bias" | "variance" | "rmse" | "mese" | "meanLower" | "meanUpper";
  const figure = (key: Figure, label: string, digits: number, hint: string, error?: string): ColumnOf<StudyCell>[] => [
    column(key, label, digits, { hint }),
    ...(error ? [column<StudyCell>(error, "±", digits, { hint: `The Monte Carlo standard error of ${label}` })] : []),
    ...(cells[0].printed?.[key] === undefined
      ? []
      : [
          column<StudyCell>(`${key}Paper`, "Paper", digits, {
            hint: "As printed",
            of: ({ printed }) => printed?.[key],
          }),
        ]),
  ];
  const interval = `${percentText(confidence)} interval`;
  const columns: ColumnOf<StudyCell>[] = [
    column("estimator", "Estimator", "text"),
    column("quantile", "Quantile", "text"),
    ...(eta === null ? [column<StudyCell>("mean", "Mean", 4, { hint: "The mean estimate" })] : []),
    ...figure("bias", "Bias", 4, "The mean estimate less the true value", "biasError"),
    ...figure("variance", "Variance", 5, "The variance of the estimates"),
    ...figure("rmse", "RMSE", 4, "The root mean squared error", "rmseError"),
    ...figure("mese", "MESE", 2, "The size of the bias, in standard deviations of the estimate"),
    ...figure("meanLower", "Mean lower", 4, `The mean lower end of the ${interval}`),
    ...figure("meanUpper", "Mean upper", 4, `The mean upper end of the ${interval}`),
    column("coverage", "Coverage", "percent", { hint: `How often the ${interval} holds the true value` }),
    column("coverageError", "±", "percent", { hint: "The Monte Carlo standard error of Coverage" }),
    column("undefinedShare", "Undefined", "percent", { hint: "Replications without an estimate, which are left out" }),
    column("note", "Note", "text", { of: (cell) => noteOn(cell, cells) }),
  ];
  const truth = eta === null ? "η unknown" : `η = ${rounded(eta)}`;
  const title = `${table ? `Table ${table}: ` : ""}${process} (${truth}), ${grouped(replications)} samples of ${grouped(n)}, seed ${seed}`;
  const marks = cells.map((cell) =>
    columns.map(({ key }): Mark | undefined => {
      if (cell.differs?.some((name) => `${name}Paper` === key)) return "differs";
      const ranked = RANKED.find((name) => name === key);
      return ranked && rankOf(cell, ranked, cells);
    }),
  );
  const footnote =
    "± is the Monte Carlo standard error. An estimate without an interval counts as one of zero width. Best and worst are judged within a quantile.";
  return { ...tableOf(title, cells, columns, footnote), marks };
}

export function studyCurvesTable({ process, curves = [] }: StudyResult): Table {
  const rows = curves.flatMap(({ estimator, s, mean, rmse }) =>
    s.map((top, i) => ({ estimator, s: top, mean: mean[i], rmse: rmse[i] })),
  );
  return tableOf(`Mean and RMSE against s, ${process}`, rows, [
    column("estimator", "Estimator", "text"),
    column("s", "s", "count"),
    column("mean", "Mean", 4),
    column("rmse", "RMSE", 4),
  ]);
}
