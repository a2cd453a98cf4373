import Papa from "papaparse";
import type { PathColumns } from "../analysis/curves";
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

export function* tableCsv({ columns, rows }: Table, labels = UNLABELLED): Generator<string> {
  if (labels.withHeader) yield csvLines([[...labels.keys, ...columns.map(({ key }) => key)]]);
  for (let from = 0; from < rows.length; from += ROWS_PER_CHUNK) {
    yield csvLines(rows.slice(from, from + ROWS_PER_CHUNK).map((row) => [...labels.cells, ...row]));
  }
}

/** Numbers need no quoting, so long runs of them skip the library. */
function* numberLines(count: number, line: (index: number) => string): Generator<string> {
  for (let from = 0; from < count; from += ROWS_PER_CHUNK) {
    let chunk = "";
    for (let i = from; i < Math.min(count, from + ROWS_PER_CHUNK); i++) chunk += `${line(i)}\n`;
    yield chunk;
  }
}

export function* pathCsv({ tops, levelAt, columns }: PathColumns, labels = UNLABELLED): Generator<string> {
  if (labels.withHeader) yield csvLines([[...labels.keys, "s", "u", ...columns.map(({ name }) => name)]]);
  const prefix = labels.cells.length > 0 ? csvLines([[...labels.cells, ""]]).slice(0, -1) : "";
  yield* numberLines(tops.length, (i) => {
    let line = `${prefix}${tops[i]},${levelAt(tops[i])}`;
    for (const { values } of columns) line += Number.isNaN(values[i]) ? "," : `,${values[i]}`;
    return line;
  });
}

export function* sampleCsv(values: Float64Array): Generator<string> {
  yield "t,value\n";
  yield* numberLines(values.length, (i) => `${i + 1},${values[i]}`);
}
