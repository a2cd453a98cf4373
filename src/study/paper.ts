import type { CellFigures } from "../core/simulation/tally";
import paperTables from "./paper-tables.json";

const PAPER_REPLICATIONS = 5000;

export const TABLE_PRESETS: Record<string, number[]> = {
  tables: [1, 2, 3, 4, 5, 6],
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((table) => [`table-${table}`, [table]])),
};

/** Tables 1–3 print the mean interval, and Tables 4–6 the variance and MESE. */
export interface PrintedCell {
  table: number;
  process: string;
  estimator: string;
  quantile: number;
  bias: number;
  rmse: number;
  meanLower?: number;
  meanUpper?: number;
  variance?: number;
  mese?: number;
}

export function printedCells(tables: number[]): PrintedCell[] {
  return paperTables.cells.filter(({ table }) => tables.includes(table));
}

/**
 * The figures that differ from the printed ones by more than Monte Carlo error. For the bias that is five standard
 * errors of the difference between two studies, plus 0.0005; for the others, twice as much.
 */
export function differences(ours: CellFigures, printed: PrintedCell): string[] {
  if (ours.variance === null) return [];
  const theirs = PAPER_REPLICATIONS * (1 - ours.undefinedShare);
  const tolerance = 5 * Math.sqrt(ours.variance / ours.defined + ours.variance / theirs) + 0.0005;
  return (["bias", "rmse", "meanLower", "meanUpper"] as const).filter((figure) => {
    const [own, paper] = [ours[figure], printed[figure]];
    return own !== null && paper !== undefined && Math.abs(own - paper) > (figure === "bias" ? 1 : 2) * tolerance;
  });
}
