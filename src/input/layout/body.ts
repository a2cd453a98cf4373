import { type CellKind, isDatum, kindOf, prevailingKind, spread } from "../cells/kind";
import { vagueDate } from "../cells/vague-date";
import { namesCoordinate } from "../vocabulary";
import type { HeadRow } from "./head";

/** What the data rows of a block look like. */
export interface Body {
  /** Typical rows. */
  rows: readonly HeadRow[];
  /** For each cell of a typical row. */
  kinds: CellKind[];
  /** The number of cells up to the last that is ever filled. */
  width: number;
}

export function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell.trim() !== "") + 1;
}

const ROWS_TO_JUDGE = 200;

/** Rows are typical when they have the number of cells that holds the most data. Undefined when no row holds any. */
export function findBody(block: readonly HeadRow[]): Body | undefined {
  const content = block.filter((row) => !row.isComment && /\p{Nd}/u.test(row.text));
  const byLength = new Map<number, { rows: HeadRow[]; kinds: CellKind[][]; data: number }>();
  for (const row of spread(content, ROWS_TO_JUDGE)) {
    const kinds = row.cells.map(kindOf);
    const data = kinds.filter(isDatum).length;
    if (data === 0) continue;
    const group = byLength.get(kinds.length) ?? { rows: [], kinds: [], data: 0 };
    group.rows.push(row);
    group.kinds.push(kinds);
    group.data += data;
    byLength.set(kinds.length, group);
  }
  const [largest] = [...byLength.values()].sort((a, b) => b.data - a.data);
  if (!largest) return undefined;
  // In a short file, the first quarter may be settings that have numbers.
  const skipped = Math.floor((largest.kinds.length + 2) / 4);
  const later = largest.kinds.slice(skipped);
  return {
    rows: largest.rows,
    kinds: later[0].map((_, column) => prevailingKind(later.map((kinds) => kinds[column]))),
    width: Math.max(...largest.rows.map(({ cells }) => filledWidth(cells))),
  };
}

/** Fewer are likelier the first days of a few stations, in a row of settings. */
export const FEWEST_DATES_ACROSS = 7;

/** A header of dates, over rows that have none. */
export function hasDatesAcross(cells: readonly string[], { kinds }: Body): boolean {
  if (kinds.includes("date")) return false;
  const dates = cells.filter((cell, column) => kinds[column] === "number" && kindOf(cell) === "date");
  return new Set(dates).size >= FEWEST_DATES_ACROSS;
}

/** A dated row needs its date. Any other needs mostly data where the body has data. */
function fitsBody({ cells, isComment }: HeadRow, body: Body): boolean {
  if (isComment || hasDatesAcross(cells, body)) return false;
  const kinds = cells.map(kindOf);
  const dateColumn = body.kinds.indexOf("date");
  if (dateColumn >= 0) {
    const hasDate = kinds[dateColumn] === "date" || HIDDEN_CELL.test(cells[dateColumn] ?? "");
    // A list of floods may begin with one of which only the year is known.
    const hasYear =
      cells.slice(0, dateColumn + 1).some(vagueDate) &&
      kinds.filter(isDatum).length > 1 &&
      kinds.every((kind, column) => kind !== "word" || !isDatum(body.kinds[column]));
    return (hasDate || hasYear) && (cells.length > 1 || body.width === 1);
  }
  // A header may hold numbers (",0,1" or "year,1,2"), but then not over the first column.
  const isNamedFirst = kinds[0] === "word" || (kinds[0] === "blank" && cells[1]?.trim() === "0");
  if (isDatum(body.kinds[0]) && isNamedFirst) return false;
  const inDataColumns = kinds.filter((_, column) => isDatum(body.kinds[column]));
  const data = inDataColumns.filter(isDatum).length;
  const words = inDataColumns.filter((kind) => kind === "word").length;
  return data > 0 && data >= words && cells.length * 2 > body.width;
}

/** A spreadsheet shows hashes for a cell that is too narrow, and may save them. */
const HIDDEN_CELL = /^#{3,}$/;
const FAILED_VALUE =
  /(^|[\s<>~])-?\d+[.,]\d+\W*$|^[-+]?(inf|infinity|∞)$|^(about|approx\.?|ca\.?) ?-?\d+$|^\d+e$|^trace$|^#{3,}$/i;

/** A data row without a plain value: "NA", or "about 12.5". */
function isValueless({ cells, isComment }: HeadRow, body: Body): boolean {
  const filled = cells.filter((cell, column) => isDatum(body.kinds[column]) && cell.trim() !== "");
  const isFailedValue = (cell: string): boolean =>
    kindOf(cell) === "missing" ? !/^(-+|m|mm)$/i.test(cell.trim()) : FAILED_VALUE.test(cell.trim());
  return !isComment && filled.length > 0 && filled.every(isFailedValue);
}

/** A data row whose date cannot be read. A header of numbers has no digit over the dates. */
function isMisdated({ cells, isComment }: HeadRow, { kinds }: Body): boolean {
  const isAlike = (cell: string, column: number): boolean =>
    kinds[column] === "date"
      ? ["word", "clock"].includes(kindOf(cell)) && /\d(?!\d*\p{L}+$)/u.test(cell)
      : kindOf(cell) === kinds[column];
  return (
    !isComment &&
    kinds.includes("date") &&
    kinds.includes("number") &&
    cells.length === kinds.length &&
    cells.every(isAlike)
  );
}

/** The index of the first data row of the block that begins at `start`. */
export function firstDataRow(head: readonly HeadRow[], start: number, body: Body): number {
  let first = head.findIndex((row, i) => i >= start && fitsBody(row, body));
  if (first < 0) return head.indexOf(body.rows[0]);
  // A place under its own names may stand above years, or a count that no latitude reaches.
  const hasDecimals = ({ cells }: HeadRow): boolean => /\d[.,]\d/.test(cells[0]);
  const isPlace = first > 0 && namesCoordinate(head[first - 1].cells[0]) && hasDecimals(head[first]);
  if (isPlace && parseInt(head[head.length - 1].cells[0]) > 90 && !head.slice(first + 1).some(hasDecimals))
    return first + 1;
  while (first > 0 && (isValueless(head[first - 1], body) || isMisdated(head[first - 1], body))) first--;
  return first;
}
