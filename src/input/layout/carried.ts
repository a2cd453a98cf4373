import type { Note } from "../../core/problem";
import { listed, quoted } from "../../core/wording";
import { isDatum, kindOf } from "../cells/kind";
import { namesSeries } from "../vocabulary";

/** A key, a year, a month and a day at most. */
const MOST_COLUMNS = 4;
const isTime = (cell: string): boolean => kindOf(cell) === "date" || /^\s*(1[6-9]|2[01])\d\d\s*$/.test(cell);

/** The first columns, where a time or a label stands only in the first of its rows, as merged cells leave it. */
export function carriedColumns(rows: readonly string[][], names: readonly string[]): number[] {
  const columns: number[] = [];
  for (let column = 0; column < Math.min(MOST_COLUMNS, rows[0].length - 2); column++) {
    const filled = rows.flatMap((row, i) => (row[column]?.trim() ? i : []));
    const alone = filled.filter((i) => i === 0 || !rows[i + 1]?.[column]?.trim());
    if (filled[0] !== 0 || filled.length === rows.length || alone.length < 0.9 * filled.length) break;
    columns.push(column);
  }
  return columns.some((column) => isTime(rows[0][column]) || namesSeries(names[column])) ? columns : [];
}

/** Fills those columns downward in the rows that hold data, in place, over any number of calls. */
export function carrier(columns: readonly number[]): (rows: readonly string[][]) => void {
  const above: string[] = [];
  return (rows) => {
    for (const column of columns) {
      for (const row of rows) {
        if (row[column]?.trim()) above[column] = row[column];
        else if (row.slice(columns.length).some((cell) => isDatum(kindOf(cell)))) row[column] = above[column] ?? "";
      }
    }
  };
}

export function carriedNotes(columns: readonly number[], names: readonly string[]): Note[] {
  if (columns.length === 0) return [];
  const message = `A blank in ${listed(columns.map((column) => quoted(names[column])))} was read as the cell above it.`;
  return [{ code: "carried-down", message }];
}
