import Papa from "papaparse";
import type { PathColumns } from "../analysis/plots/curves";
import type { Cell, Table } from "../display/table";

const ROWS_PER_CHUNK = 10_000;
/** Spreadsheets run text that starts like this, even after blanks. An apostrophe in front keeps it text. */
const FORMULA_START = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

function csvLines(rows: Cell[][]): string {
  return `${Papa.unparse(rows, { newline: "\n", escapeFormulae: FORMULA_START })}\n`;
}

/** Columns that tell the results apart when several share one file. */
export interface Labels {
  keys: string[];
  cells: Cell[];
  withHeader: boolean;
}

const UNLABELLED: Labels = { keys: [], cells: [], withHeader: true };

export function* tableCsv({ columns, rows, constants = {} }: Table, labels = UNLABELLED): Generator<string> {
  if (labels.withHeader)
    yield csvLines([[...labels.keys, ...columns.map(({ key }) => key), ...Object.keys(constants)]]);
  for (let from = 0; from < rows.length; from += ROWS_PER_CHUNK) {
    const chunk = rows.slice(from, from + ROWS_PER_CHUNK);
    yield csvLines(chunk.map((row) => [...labels.cells, ...row, ...Object.values(constants)]));
  }
}

/** Excel reads a CSV file as UTF-8 only after a byte-order mark. Plain ASCII goes without, since some tools trip on one. */
export function byteOrderMarkFor({ columns, rows, constants = {} }: Table): string {
  const texts = [columns.map(({ key }) => key), Object.values(constants), ...rows];
  return texts.some((row) => row.some((cell) => typeof cell === "string" && /\P{ASCII}/u.test(cell))) ? "\uFEFF" : "";
}

/** Numbers need no quoting, so long runs of them skip the library. */
function* numberLines(count: number, line: (index: number) => string): Generator<string> {
  for (let from = 0; from < count; from += ROWS_PER_CHUNK) {
    let chunk = "";
    for (let i = from; i < Math.min(count, from + ROWS_PER_CHUNK); i++) chunk += `${line(i)}\n`;
    yield chunk;
  }
}

/** `line` gives the rest of each row, in order, and holds only numbers and dates. */
export function* labelledLines(
  keys: string[],
  count: number,
  line: (index: number) => string,
  labels = UNLABELLED,
): Generator<string> {
  if (labels.withHeader) yield csvLines([[...labels.keys, ...keys]]);
  const prefix = labels.cells.length > 0 ? csvLines([[...labels.cells, ""]]).slice(0, -1) : "";
  yield* numberLines(count, (i) => prefix + line(i));
}

export function pathCsv({ tops, levelAt, columns }: PathColumns, labels?: Labels): Iterable<string> {
  const line = (i: number): string => {
    let cells = `${tops[i]},${levelAt(tops[i])}`;
    for (const { values } of columns) cells += Number.isNaN(values[i]) ? "," : `,${values[i]}`;
    return cells;
  };
  return labelledLines(["s", "u", ...columns.map(({ name }) => name)], tops.length, line, labels);
}

export function* sampleCsv(values: Float64Array): Generator<string> {
  yield "t,value\n";
  yield* numberLines(values.length, (i) => `${i + 1},${values[i]}`);
}
