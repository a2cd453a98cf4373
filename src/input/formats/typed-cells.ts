import type { Note } from "../../core/problem";
import { nextChangeOfStep } from "../../core/timeline";
import { dateText } from "../cells/calendar";
import { parseDate } from "../cells/date";
import type { Cells } from "../csv/cells";
import { hasTimeOfDay } from "../time/clocks";
import { findCalendar } from "../time/find-calendar";
import type { TimeColumn } from "../time/times";
import type { Cell, Times, TypedColumn, Values } from "./frame";

/** The year 10,000. Databases write times beyond it for "never". */
const LATEST = 253_402_300_800_000;

/** Typed columns, as the readers of text see them. */
export function cellsOf(columns: readonly Values[], lines: Int32Array): Cells {
  return {
    lines,
    text: (row, column) => textOf(columns[column][row]),
    date: (row, column, stamp) => parseDate(textOf(columns[column][row]), stamp),
    row: (row) => columns.map((cells) => textOf(cells[row])),
  };
}

export function textOf(cell: Cell): string {
  return typeof cell === "string" ? cell : Number.isNaN(cell) ? "" : String(cell ?? "");
}

/** Times become the dates that they stand for. */
export function readable(column: TypedColumn, rows: number, notes?: Note[]): Values {
  const cells = column.read(rows, notes);
  if (!column.time) return cells;
  const { written } = column.time.decode(cells as Float64Array);
  return Array.from(written, (time) => (Math.abs(time) < LATEST ? dateText(time) : ""));
}

export function timeColumn(times: Times, format: string, chosen: string | undefined): TimeColumn {
  const { written, instants: utc = written, late = new Map<number, number>() } = times;
  if (passesLatest(written))
    for (let row = 0; row < written.length; row++) if (Math.abs(written[row]) >= LATEST) written[row] = utc[row] = NaN;
  const hasClock = hasTimeOfDay(written);
  const clues = { times: written, late, hasClock, hasYears: true, remarks: [], chosen: chosen ?? times.calendar };
  const { calendar, dated, notes } = findCalendar(clues);
  return {
    // Midnight in a zone is a plain date: in UTC it would fall on the day before.
    instants: dated?.even ?? (hasClock ? utc : written),
    written: dated?.written ?? written,
    real: dated && dated.real !== dated.even ? dated.real : undefined,
    calendar,
    scale: "calendar",
    hasZone: times.instants !== undefined,
    hasClock,
    format,
    unreadable: undefined,
    totals: 0,
    notes,
  };
}

/** Evenly spaced times lie between the ends of their run. */
function passesLatest(times: Float64Array): boolean {
  for (let row = 1; row < times.length; row = nextChangeOfStep(times, row))
    if (Math.abs(times[row - 1]) >= LATEST) return true;
  return Math.abs(times[times.length - 1]) >= LATEST;
}
