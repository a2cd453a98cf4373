import { type CellKind, isDatum, kindOf, prevailingKind, spread } from "../cells/kind";
import type { HeadRow } from "./head";

/** What the data rows look like, judged apart from whatever stands above and below them. */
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

/** The body has the number of cells whose rows hold the most data. Undefined when no row holds any. */
export function findBody(head: readonly HeadRow[]): Body | undefined {
  const content = head.filter((row) => !row.isComment && /\p{Nd}/u.test(row.text));
  const byLength = new Map<number, { rows: HeadRow[]; kinds: CellKind[][]; data: number }>();
  for (const row of spread(content, 200)) {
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
  const later = largest.kinds.slice(Math.floor((largest.kinds.length + 2) / 4));
  return {
    rows: largest.rows,
    kinds: later[0].map((_, column) => prevailingKind(later.map((kinds) => kinds[column]))),
    width: Math.max(...largest.rows.map(({ cells }) => filledWidth(cells))),
  };
}

function fitsBody({ cells, isComment }: HeadRow, body: Body): boolean {
  if (isComment) return false;
  const kinds = cells.map(kindOf);
  const dateColumn = body.kinds.indexOf("date");
  if (dateColumn >= 0) return kinds[dateColumn] === "date" && (cells.length > 1 || body.width === 1);
  // A header may hold numbers (",0,1" or "year,1,2"), but then not over the first column.
  if (isDatum(body.kinds[0]) && (kinds[0] === "word" || (kinds[0] === "blank" && cells[1]?.trim() === "0")))
    return false;
  const inDataColumns = kinds.filter((_, column) => isDatum(body.kinds[column]));
  const data = inDataColumns.filter(isDatum).length;
  return data > 0 && data >= inDataColumns.filter((kind) => kind === "word").length && cells.length * 2 > body.width;
}

function isRowOfNames({ cells }: HeadRow, body: Body): boolean {
  return filledWidth(cells) >= body.width && cells.slice(0, body.width).every((cell) => kindOf(cell) === "word");
}

const FAILED_VALUE = /(^|[\s<>~])-?\d+[.,]\d+\W*$|^[-+]?(inf|infinity|∞)$|^(about|approx\.?|ca\.?|[<>~]) ?-?\d+$/i;

/** A data row without a readable value: "NA", or "about 12.5". */
function isValueless({ cells, isComment }: HeadRow, body: Body): boolean {
  const filled = cells.filter((cell, column) => isDatum(body.kinds[column]) && cell.trim() !== "");
  const isFailedValue = (cell: string): boolean =>
    kindOf(cell) === "missing" ? !/^(-+|m|mm)$/i.test(cell.trim()) : FAILED_VALUE.test(cell.trim());
  return !isComment && filled.length > 0 && filled.every(isFailedValue);
}

const MOST_METADATA_ROWS = 40;

/** The index of the first data row. */
export function firstDataRow(head: readonly HeadRow[], body: Body): number {
  const nextFit = (from: number): number => head.findIndex((row, i) => i >= from && fitsBody(row, body));
  let first = nextFit(0);
  if (first < 0) return head.indexOf(body.rows[0]);
  // Metadata such as "Elevation,38" can pass for data; the header that follows gives it away.
  for (let i = first + 1; body.width > 1 && i < Math.min(head.length, first + MOST_METADATA_ROWS); i++) {
    if (head[i].isComment || !isRowOfNames(head[i], body)) continue;
    const above = head.slice(0, first).findLast((row) => isRowOfNames(row, body));
    const isSetOff = filledWidth(head[i - 1].cells) === 0 && above?.text !== head[i].text;
    const next = nextFit(i);
    const rowsBelow = head.length - next;
    if ((!above || isSetOff) && next > 0 && rowsBelow > i - first) first = next;
  }
  while (first > 0 && isValueless(head[first - 1], body)) first--;
  return first;
}
