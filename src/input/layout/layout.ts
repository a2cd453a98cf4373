import { type Note, Problem } from "../../core/problem";
import { counted } from "../../core/wording";
import { type CellKind, kindOf } from "../cells/kind";
import { LIMITS, pastLimit } from "../limits";
import type { TextSource } from "../text/text";
import type { ReadingOptions } from "../types";
import { type Body, filledWidth, findBody, firstDataRow } from "./body";
import { chosenDelimiter, detectDelimiter, hasWrappedLines, SEPARATOR_LINE } from "./delimiter";
import { commonSpans, type Dialect, SPACES, unwrapped } from "./dialect";
import { type HeadRow, headRows, readHead } from "./head";
import { bestHeader, headerRows } from "./header";
import { columnNames, namesIn } from "./names";

export interface Layout {
  dialect: Dialect;
  /** 1-based; 0 when there is no header. */
  headerLine: number;
  /** As they stand in the file, to know the header when it is repeated. Empty if a data row could equal it. */
  headerCells: string[];
  dataLine: number;
  names: string[];
  /** The cells of the other header rows, which also serve to name a column. */
  otherNames: string[][];
  kinds: CellKind[];
  /** The first data rows. */
  sample: string[][];
  /** The lines above the data, which may hold a legend. */
  remarks: string[];
  estimatedRows: number;
  notes: Note[];
}

export function detectLayout(text: TextSource, options: ReadingOptions): Layout {
  const lines = readHead(text);
  const isWrapped = !text.delimiter && hasWrappedLines(lines);
  const given = text.delimiter ?? options.delimiter;
  const { delimiter, notes } =
    given === undefined
      ? detectDelimiter(isWrapped ? lines.map(unwrapped) : lines)
      : { delimiter: chosenDelimiter(given), notes: [] as Note[] };
  const chosenLine = checkedHeaderLine(options.headerRow, lines.length);
  const dialect: Dialect = { delimiter, isWrapped };
  let head = headRows(lines, dialect);
  if (head.some(({ cells }) => cells.length > LIMITS.columns)) throw pastLimit("columns");
  const belowChosen = (): HeadRow[] => head.filter(({ line }) => line > (chosenLine ?? 0));
  if (delimiter === SPACES) {
    dialect.spans = alignment(belowChosen());
    if (dialect.spans) head = headRows(lines, dialect);
  }
  const rows = belowChosen();
  const found = findBody(rows);
  const body = found ?? wordyBody(rows);
  const start = found ? firstDataRow(rows, body) : rows.indexOf(body.rows[0]) + (chosenLine === undefined ? 1 : 0);
  const block = headerRows(rows.slice(0, start), body, dialect);
  const header =
    chosenLine === undefined ? bestHeader(block, body, dialect) : head.findLast(({ line }) => line <= chosenLine);
  const sample = rows.slice(start).filter((row) => !row.isComment && filledWidth(row.cells) > 0);
  if (sample.length === 0) throw noRows();

  const main = header ? namesIn(header, body, dialect) : [];
  // Without a header, a column that is blank so far may fill later; the very last is a trailing delimiter.
  const width = Math.max(filledWidth(main), body.width, header ? 0 : body.kinds.length - 1);
  const otherNames = block
    .filter((row) => header && row !== header && row.line >= header.line - 1 && row.isComment === header.isComment)
    .map((row) => namesIn(row, body, dialect))
    .filter((names) => width === 1 || filledWidth(names) > 1 || names.length >= width);
  if (header && main.length < body.width) {
    const message = `The header has ${counted(main.length, "name")} but the rows have ${body.width} cells. Check the delimiter and the decimal mark.`;
    notes.push({ code: "short-header", message, warning: true });
  }
  const characters = sample.reduce((sum, row) => sum + row.text.length + 1, 0);
  return {
    dialect,
    headerLine: header?.line ?? 0,
    headerCells: header?.cells.some((cell) => kindOf(cell) === "word") ? header.cells : [],
    dataLine: rows[start].line,
    names: columnNames(main, otherNames, body, width),
    otherNames,
    kinds: body.kinds,
    sample: sample.map(({ cells }) => cells),
    remarks: lines.slice(0, rows[start].line - 1),
    estimatedRows: Math.ceil((text.size * sample.length) / characters),
    notes,
  };
}

function checkedHeaderLine(line: number | undefined, lines: number): number | undefined {
  if (line === undefined || (Number.isInteger(line) && line >= 0 && line <= lines)) return line;
  const message = `Line ${line} cannot be the header. Give a line from 1 to ${lines}, or 0 when there is no header.`;
  throw new Problem("usage", "bad-option", message, ["--header-row"]);
}

/** The spans of the fullest rows, as the commonest row may have blanks. */
function alignment(head: readonly HeadRow[]): Dialect["spans"] {
  const body = findBody(head);
  if (!body) return undefined;
  const data = head.slice(firstDataRow(head, body)).filter((row) => !row.isComment);
  const fuller = findBody(data.filter(({ cells }) => cells.length > body.kinds.length));
  const spansOf = ({ width, rows }: Body): Dialect["spans"] =>
    commonSpans(
      data.filter((row) => row.cells.length === width && row.line <= rows[rows.length - 1].line).map((row) => row.text),
    );
  return (fuller && alignment(fuller.rows)) ?? spansOf(body);
}

/** Without any number or date, the first line is the header, and the rest is text. */
function wordyBody(head: readonly HeadRow[]): Body {
  const rows = head.filter((row) => !row.isComment && filledWidth(row.cells) > 0 && !SEPARATOR_LINE.test(row.text));
  if (rows.length === 0) throw noRows();
  return { rows, kinds: rows[0].cells.map(() => "word"), width: filledWidth(rows[0].cells) };
}

export function noRows(): Problem {
  const message = "The file has no data rows below its header. Export the data again, or check the header row.";
  return new Problem("data", "no-rows", message, ["--header-row"]);
}
