import { type Note, Problem } from "../../core/problem";
import { counted, quoted } from "../../core/wording";
import { type CellKind, kindOf } from "../cells/kind";
import { chosenDelimiter, detectDelimiter, hasWrappedLines } from "../csv/delimiter";
import { commonSpans, type Dialect, SPACES, unwrapped } from "../csv/dialect";
import { findSplitDate } from "../csv/split-date";
import { LIMITS, pastLimit } from "../limits";
import type { TextSource } from "../text/text";
import type { ReadingOptions } from "../types";
import { FEWEST_ROWS_OF_DATA } from "./blocks";
import { filledWidth, findBody } from "./body";
import { carriedColumns, carriedNotes, carrier } from "./carried";
import { Footer } from "./footer";
import { type Head, type HeadRow, headRows, readHead } from "./head";
import { type Located, locateTable, noRows } from "./locate";
import { columnNames, namesIn } from "./names";

export interface Layout {
  dialect: Dialect;
  /** 1-based; 0 when there is no header. */
  headerLine: number;
  /** As they stand in the file, to know the header when it is repeated. Empty if a data row could equal it. */
  headerCells: string[];
  /** 1 when the rows begin with a name that the header has no cell for. */
  unnamedColumns: number;
  dataLine: number;
  names: string[];
  /** The cells of the other header rows, which also serve to name a column. */
  otherNames: string[][];
  kinds: CellKind[];
  /** The columns in which a blank stands for the cell above. */
  carried: number[];
  /** The first data rows. */
  sample: string[][];
  /** The lines above the data, which may hold a legend. */
  remarks: string[];
  estimatedRows: number;
  notes: Note[];
}

export function detectLayout(text: TextSource, options: ReadingOptions): Layout {
  const head = readHead(text, options.headerRow);
  checkHeaderLine(options.headerRow, head.skipped + head.lines.length);
  const isWrapped = !text.delimiter && hasWrappedLines(head.lines);
  const given = text.delimiter ?? options.delimiter;
  const { delimiter, notes } =
    given === undefined
      ? detectDelimiter(isWrapped ? head.lines.map(unwrapped) : head.lines)
      : { delimiter: chosenDelimiter(given), notes: [] };
  const { dialect, table } = settleDialect(head, { delimiter, isWrapped }, options.headerRow);
  const { body, header, data } = table;
  const filled = data.filter((row) => !row.isComment && filledWidth(row.cells) > 0);
  if (filled.length === 0) throw noRows();
  const cells = filled.map((row) => row.cells);
  const sample = filled.slice(0, new Footer(body.kinds, cells[0]).beginning(cells, 1));

  const main = header ? namesIn(header, body, dialect) : [];
  // Without a header, a column that is blank so far may fill later; the very last is a trailing delimiter.
  const width = Math.max(filledWidth(main), body.width, header ? 0 : body.kinds.length - 1);
  // Names may stand above units and codes, so the header reaches up to the first line that is no part of it.
  let top = header?.line ?? Infinity;
  while (table.headerRows.some(({ line, isComment }) => line === top - 1 && (!isComment || top === header?.line)))
    top--;
  const otherNames = table.headerRows
    .filter((row) => row !== header && row.line >= top && row.isComment === header?.isComment)
    .map((row) => namesIn(row, body, dialect))
    .filter((names) => width === 1 || filledWidth(names) > 1 || names.length >= width);
  const characters = sample.reduce((sum, row) => sum + row.text.length + 1, 0);
  const rows = sample.map(({ cells }) => cells);
  const carried = options.timeColumn?.trim().toLowerCase() === "none" ? [] : carriedColumns(rows);
  const names = columnNames(main, otherNames, body, width);
  carrier(carried)(rows);
  return {
    dialect,
    headerLine: header?.line ?? 0,
    headerCells: header && (table.foreign ?? header.cells.some((cell) => kindOf(cell) === "word")) ? header.cells : [],
    unnamedColumns: Number(main[0] === "" && header?.cells[0].trim() !== ""),
    dataLine: data[0].line,
    names,
    otherNames,
    kinds: body.kinds,
    carried,
    sample: rows,
    remarks: head.lines.slice(0, data[0].line - 1 - head.skipped),
    estimatedRows: Math.ceil((text.size * sample.length) / characters),
    notes: [...notes, ...placeNotes(table, main), ...carriedNotes(carried, names)],
  };
}

/** How cells are aligned, and whether a date spans several, shows only in the table, which is then located again. */
function settleDialect(
  head: Head,
  plain: Dialect,
  headerLine: number | undefined,
): { dialect: Dialect; table: Located } {
  const locatedWith = (dialect: Dialect): ReturnType<typeof settleDialect> => {
    const rows = headRows(head, dialect);
    if (rows.some(({ cells }) => cells.length > LIMITS.columns)) throw pastLimit("columns");
    return { dialect, table: locateTable(rows, dialect, headerLine) };
  };
  const first = locatedWith(plain);
  const { body, header, data } = first.table;
  const splitDate = findSplitDate(body, header ? namesIn(header, body, plain) : []);
  if (splitDate) return locatedWith({ ...plain, splitDate });
  const spans = plain.delimiter === SPACES ? alignment(data.filter((row) => !row.isComment)) : undefined;
  return spans ? locatedWith({ ...plain, spans }) : first;
}

/** The spans of the fullest rows, as the commonest row may have blanks. */
function alignment(data: readonly HeadRow[]): Dialect["spans"] {
  const body = findBody(data);
  if (!body) return undefined;
  const isData = ({ cells }: HeadRow): boolean => kindOf(cells[0]) === body.kinds[0];
  const fuller = findBody(data.filter((row) => row.cells.length > body.kinds.length && isData(row)));
  const lastLine = body.rows[body.rows.length - 1].line;
  const full = data.filter((row) => row.cells.length === body.width && row.line <= lastLine && isData(row));
  return (fuller && alignment(fuller.rows)) ?? commonSpans(full.map((row) => row.text));
}

function placeNotes({ header, body, foreign, above }: Located, names: readonly string[]): Note[] {
  const notes: Note[] = [];
  if (header && names.length < body.width) {
    const message = `The header has ${counted(names.length, "name")} but the rows have ${body.width} cells. Check the delimiter and the decimal mark.`;
    notes.push({ code: "short-header", message, warning: true });
  }
  if (foreign && !foreign.cells.some((cell) => kindOf(cell) === "word")) {
    const message = `The numbers on line ${foreign.line}, ${quoted(foreign.text)}, are unlike those below, and were not read as data. If they are, set the header row to 0.`;
    const remedy = { remedy: ["--header-row", "0"], remedyLabel: "Read them as data" };
    notes.push({ code: "number-header", message, ...remedy, ...(body.width === 1 && { warning: true }) });
  }
  if (above && above.rows >= FEWEST_ROWS_OF_DATA) {
    const message = `A shorter table of ${counted(above.rows, "row")} stands above, from line ${above.line}, and was left out.`;
    notes.push({ code: "table-above", message });
  }
  return notes;
}

function checkHeaderLine(line: number | undefined, lines: number): void {
  if (line === undefined || (Number.isInteger(line) && line >= 0 && line <= lines)) return;
  const message = `Line ${line} cannot be the header. Give a line from 1 to ${lines}, or 0 when there is no header.`;
  throw new Problem("usage", "bad-option", message, ["--header-row"]);
}
