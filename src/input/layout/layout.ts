import type { Note } from "../../core/problem";
import { type CellKind, isDatum, kindOf } from "../cells/kind";
import { detectDialect } from "../csv/delimiter";
import { commonSpans, type Dialect, SPACES } from "../csv/dialect";
import { findSplitDate } from "../csv/split-date";
import type { TextSource } from "../text/text";
import type { ReadingOptions } from "../types";
import { filledWidth, findBody } from "./body";
import { carriedColumns, carriedNotes, carrier } from "./carried";
import { Footer } from "./footer";
import { type HeadRow, headRows, readHead } from "./head";
import { otherNames } from "./header";
import { type Located, locateTable, noRows } from "./locate";
import { columnNames } from "./names";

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
  const { dialect: plain, notes } = detectDialect(head, text, options.delimiter);
  const locate = (dialect: Dialect): Located => locateTable(headRows(head, dialect), dialect, options.headerRow);
  const first = locate(plain);
  const dialect = refined(plain, first);
  const table = dialect === plain ? first : locate(dialect);
  const { body, header, data } = table;
  const filled = data.filter((row) => !row.isComment && filledWidth(row.cells) > 0);
  if (filled.length === 0) throw noRows();
  const rows = filled.map(({ cells }) => cells);
  const sample = rows.slice(0, new Footer(body.kinds, rows[0]).beginning(rows) || 1);
  const characters = filled.slice(0, sample.length).reduce((sum, row) => sum + row.text.length + 1, 0);

  // Without a header, a column that is blank so far may fill later; the very last is a trailing delimiter.
  const width = Math.max(body.width, header ? filledWidth(header.names) : body.kinds.length - 1);
  const others = header ? otherNames(table.described, header, width) : [];
  const names = columnNames(header?.names ?? [], others, body, width);
  const carried = options.timeColumn?.trim().toLowerCase() === "none" ? [] : carriedColumns(sample, names);
  carrier(carried)(sample);
  return {
    dialect,
    headerLine: header?.line ?? 0,
    headerCells: header && table.isDistinct ? header.cells : [],
    unnamedColumns: Number(header?.names[0] === "" && header.cells[0].trim() !== ""),
    dataLine: data[0].line,
    names,
    otherNames: others,
    kinds: body.kinds,
    carried,
    sample,
    remarks: head.lines.slice(0, data[0].line - 1 - head.skipped),
    estimatedRows: Math.ceil((text.size * sample.length) / characters),
    notes: [...notes, ...table.notes, ...carriedNotes(carried, names)],
  };
}

/** How cells are aligned, and whether a date spans several, shows only in the table, which is then located again. */
function refined(plain: Dialect, { body, header, data }: Located): Dialect {
  const splitDate = findSplitDate(body, header?.names ?? []);
  if (splitDate) return { ...plain, splitDate };
  const spans = plain.delimiter === SPACES && alignment(data.filter((row) => !row.isComment));
  return spans ? { ...plain, spans } : plain;
}

/** The spans of the fullest rows, as the commonest row may have blanks. */
function alignment(data: readonly HeadRow[]): Dialect["spans"] {
  const body = findBody(data);
  if (!body) return undefined;
  const isData = ({ cells }: HeadRow): boolean => kindOf(cells[0]) === body.kinds[0];
  // A legend such as "-999 = missing" has more cells too, but fewer data.
  const isFuller = ({ cells }: HeadRow): boolean =>
    cells.length > body.kinds.length && cells.map(kindOf).filter(isDatum).length >= body.kinds.filter(isDatum).length;
  const fuller = findBody(data.filter((row) => isFuller(row) && isData(row)));
  const lastLine = body.rows[body.rows.length - 1].line;
  const full = data.filter((row) => row.cells.length === body.width && row.line <= lastLine && isData(row));
  return (fuller && alignment(fuller.rows)) ?? commonSpans(full.map((row) => row.text));
}
