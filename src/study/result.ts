import type { Index } from "../core/estimators/method";
import { processNamed } from "../core/simulation/processes";
import { AUTOMATIC, curveCell, indexMeasuredBy, truthFor, type Plan } from "../core/simulation/study";
import { figuresOf, settledCount, type CellFigures, type Tally } from "../core/simulation/tally";
import { differences, printedCells, type PrintedCell } from "./paper";

export interface StudyCell extends CellFigures {
  estimator: string;
  index: Index;
  quantile: number;
  /** For `auto`: the share of replications with the verdict "settled". */
  settledShare?: number;
  printed?: PrintedCell;
  /** The figures that differ from the printed ones beyond Monte Carlo error. */
  differs?: string[];
}

export interface StudyCurve {
  estimator: string;
  s: number[];
  mean: (number | null)[];
  rmse: (number | null)[];
}

export interface StudyResult {
  process: string;
  eta: number | null;
  theta: number | null;
  n: number;
  /** Those done so far. */
  replications: number;
  seed: number;
  confidence: number;
  /** The table of the paper that this reproduces. */
  table?: number;
  cells: StudyCell[];
  curves?: StudyCurve[];
}

/** One result for a study of one's own, or one for each of the paper's tables that the plan serves. */
export function resultsOf(plan: Plan, tables: number[], tally: Tally, replications: number): StudyResult[] {
  const process = processNamed(plan.process);
  const cells = plan.cells.map(({ estimator, quantile }, cell): StudyCell => ({
    estimator,
    index: indexMeasuredBy(estimator),
    quantile,
    ...figuresOf(tally, cell, truthFor(process, estimator), replications),
    ...(estimator === AUTOMATIC && { settledShare: settledCount(tally, cell) / replications }),
  }));
  const { n, seed, confidence } = plan;
  const common = { process: plan.process, eta: process.eta, theta: process.theta, n, replications, seed, confidence };
  if (tables.length > 0) {
    return tables.flatMap((table) => {
      const printed = printedCells([table]);
      if (printed[0].process !== plan.process) return [];
      return [{ ...common, table, cells: printed.map((cell) => besidePrinted(cells, cell)) }];
    });
  }
  const s = plan.curves.tops;
  const curves = plan.curves.estimators.map((estimator, curve): StudyCurve => {
    const truth = truthFor(process, estimator);
    const points = s.map((_, point) => figuresOf(tally, curveCell(plan, curve, point), truth, replications));
    return { estimator, s, mean: points.map(({ mean }) => mean), rmse: points.map(({ rmse }) => rmse) };
  });
  return [{ ...common, cells, ...(curves.length > 0 && { curves }) }];
}

function besidePrinted(cells: StudyCell[], printed: PrintedCell): StudyCell {
  const ours = cells.find(
    ({ estimator, quantile }) => estimator === printed.estimator && quantile === printed.quantile,
  )!;
  return { ...ours, printed, differs: differences(ours, printed) };
}
