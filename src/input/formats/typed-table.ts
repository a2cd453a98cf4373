import { type Note, Problem } from "../../core/problem";
import { dateText } from "../cells/calendar";
import { splitUnit, tidyUnit } from "../cells/units";
import { chosenDecimal } from "../columns/decimal";
import { type LabelColumn, LabelReader } from "../columns/labels";
import { readLegend } from "../columns/legend";
import { type NumberColumn, NumberReader, type NumberRules } from "../columns/numbers";
import { type Profile, profileColumns } from "../columns/profile";
import type { ColumnReader } from "../columns/reader";
import { findColumn, roleOf } from "../columns/roles";
import { ParsedCells } from "../csv/cells";
import { tidyName } from "../layout/names";
import { LIMITS, pastLimit } from "../limits";
import { decisionsFrom, type Origin, timeNotes } from "../notes/decisions";
import { keyColumns, type Rows, type Wanted } from "../table";
import { hasTimeOfDay } from "../time/clocks";
import { findCalendar } from "../time/find-calendar";
import { columnsOf, planTime, type TimePlan } from "../time/plan";
import { type TimeColumn, TimeReader } from "../time/times";
import type { ColumnInfo, Decision, Quantity, ReadingOptions } from "../types";
import type { Columns, Findings } from "./columns";
import type { Cell, Frame, Times, TypedColumn, Values } from "./frame";

/** Names and these first rows tell a measurement from an identifier, and text that is a date from other text. */
const SAMPLE_ROWS = 500;
const BATCH_ROWS = 4096;

/** The columns of a frame. Numbers and times pass as they are; text goes to the readers of a text table's cells. */
export class TypedTable implements Columns {
  readonly layout: { names: string[]; otherNames: string[][]; sample: string[][] };
  readonly profiles: Profile[];
  readonly plan: TimePlan | null;
  readonly columns: ColumnInfo[];
  readonly keys: number[];
  readonly passes = 0;
  rowsIfRead: Rows | undefined;
  private readonly rules: NumberRules;
  private readonly numberColumns = new Map<number, NumberColumn>();
  private readonly labelColumns = new Map<number, LabelColumn | null>();

  constructor(
    private readonly frame: Frame,
    readonly options: ReadingOptions,
    private readonly origin: Origin,
  ) {
    const { rows, columns } = frame;
    if (rows > LIMITS.rows) throw pastLimit("rows");
    if (columns.length > LIMITS.columns) throw pastLimit("columns");
    if (rows === 0) throw new Problem("data", "no-rows", "The file has no rows. Export or download the data again.");
    const length = Math.min(rows, SAMPLE_ROWS);
    const heads = columns.map((column) => (column.role === "value" ? [] : readable(column, length)));
    const sample = Array.from({ length }, (_, row) => heads.map((cells) => textOf(cells[row])));
    this.layout = { names: uniqueNames(columns), otherNames: [], sample };
    this.profiles = profileColumns(this.layout);
    // Numbers may begin below the first rows.
    for (const profile of this.profiles) {
      const { role, time } = columns[profile.index];
      if (profile.kind === "blank" && !time && (role || heads[profile.index] instanceof Float64Array))
        profile.kind = "number";
    }
    const planned =
      frame.time && options.timeColumn === undefined ? null : planTime(this.profiles, this.layout, options);
    const typed = columns.findIndex((column) => (frame.time ? column === frame.time : column.time));
    this.plan = planned ?? (typed >= 0 && options.timeColumn === undefined ? { date: typed, parts: {} } : null);
    this.columns = this.profiles.map((profile) => {
      const guess = roleOf(profile, columnsOf(this.plan), columns.length);
      const { time, role = guess } = columns[profile.index];
      return { name: profile.name, position: profile.index + 1, role: time || guess === "time" ? "time" : role };
    });
    this.keys = keyColumns(this.columns, this.plan);
    const { flagged, censored } = options;
    const [decimal, na] = [chosenDecimal(options.decimal), options.na?.length ? options.na : undefined];
    this.rules = { decimal, na, flagged, censored, delimiter: "", sampleDecimal: undefined, legend: readLegend([]) };
  }

  find(name: string, flag: string): number {
    return findColumn(name, this.layout.names, [], flag);
  }

  /** A column costs the same alone as with others, so each is read when it is asked for. */
  read(_?: Wanted): Rows {
    if (this.rowsIfRead) return this.rowsIfRead;
    const { rows, columns } = this.frame;
    const lines = new Int32Array(rows);
    for (let row = 0; row < rows; row++) lines[row] = row + 1;
    const filledIn = (column: number): number =>
      (columns[column].read(rows) as Cell[]).reduce((count: number, cell) => count + Number(textOf(cell) !== ""), 0);
    const filled = (): number[] => this.columns.map(({ role }, column) => (role === "text" ? filledIn(column) : 0));
    let counts: number[] | undefined;
    return (this.rowsIfRead = {
      lines,
      time: this.plan && this.times(this.plan),
      notes: [],
      get filled() {
        return (counts ??= filled());
      },
    });
  }

  numbers(column: number): NumberColumn {
    const known = this.numberColumns.get(column);
    if (known) return known;
    const { rows, columns } = this.frame;
    if (rows * (this.numberColumns.size + 1) > LIMITS.cells) this.numberColumns.clear();
    const notes: Note[] = [];
    const cells = readable(columns[column], rows, notes);
    const isReady = cells instanceof Float64Array && !cells.includes(Infinity) && !cells.includes(-Infinity);
    const reader = new NumberReader(0, this.layout.names[column], this.rules, isReady ? 0 : rows);
    const read = (isReady ? reader.adopt(cells) : this.fed(reader, [cells])).finish(rows);
    read.notes.push(...notes);
    if (this.columns[column].role === "value" && read.values.every(Number.isNaN)) this.columns[column].role = "empty";
    this.numberColumns.set(column, read);
    return read;
  }

  labels(column: number): LabelColumn | null {
    const { rows, columns } = this.frame;
    if (!this.labelColumns.has(column))
      this.labelColumns.set(column, this.fed(new LabelReader(0, rows), [readable(columns[column], rows)]).finish(rows));
    return this.labelColumns.get(column) ?? null;
  }

  capacity(): number {
    return this.frame.rows;
  }

  quantity(column: number): Quantity {
    const { longName, unit } = this.frame.columns[column];
    const named = splitUnit(this.layout.names[column]);
    return { name: tidyName(longName) || named.name, unit: unit ? tidyUnit(tidyName(unit)) : named.unit };
  }

  decisions(found?: Findings): Decision[] {
    return decisionsFrom(this, this.origin, {}, found);
  }

  notes(): Note[] {
    return [...this.origin.notes, ...timeNotes(this), ...(this.read().time?.notes ?? [])];
  }

  private times(plan: TimePlan): TimeColumn {
    const { rows, columns } = this.frame;
    const used = columnsOf(plan);
    const column = columns[used[0]];
    const chosen = this.options.calendar;
    if (column.time && used.length === 1)
      return timeColumn(column.time.decode(column.read(rows) as Float64Array), column.time.format, chosen);
    const cells = columns.map((one, index) => (used.includes(index) ? readable(one, rows) : []));
    return this.fed(new TimeReader(plan, rows, { remarks: [], chosen }), cells).finish(rows);
  }

  private fed<Reader extends ColumnReader>(reader: Reader, columns: readonly Values[]): Reader {
    for (let start = 0; start < this.frame.rows; start += BATCH_ROWS) {
      const lines = Array.from({ length: Math.min(BATCH_ROWS, this.frame.rows - start) }, (_, i) => start + i + 1);
      const rows = lines.map((line) => columns.map((cells) => textOf(cells[line - 1])));
      reader.read(new ParsedCells({ rows, lines }), start);
    }
    return reader;
  }
}

function textOf(cell: Cell): string {
  return Number.isNaN(cell) ? "" : String(cell ?? "");
}

/** Times become the dates that they stand for. */
function readable(column: TypedColumn, rows: number, notes?: Note[]): Values {
  const cells = column.read(rows, notes);
  if (!column.time) return cells;
  return Array.from(column.time.decode(cells as Float64Array).written, (time) =>
    Math.abs(time) < LATEST ? dateText(time) : "",
  );
}

function uniqueNames(columns: readonly TypedColumn[]): string[] {
  const taken = new Set<string>();
  columns.forEach(({ name }, index) => {
    let unique = tidyName(name) || `Column ${index + 1}`;
    while (taken.has(unique)) unique = `${unique} (${index + 1})`;
    taken.add(unique);
  });
  return [...taken];
}

/** The year 10,000. Databases write times beyond it for "never". */
const LATEST = 253_402_300_800_000;

function timeColumn(times: Times, format: string, chosen: string | undefined): TimeColumn {
  const { written, instants: utc = written, late = new Map<number, number>() } = times;
  for (let row = 0; row < written.length; row++) if (Math.abs(written[row]) >= LATEST) written[row] = utc[row] = NaN;
  const hasClock = hasTimeOfDay(written);
  const clues = { times: written, late, hasClock, hasYears: true, remarks: [], chosen: chosen ?? times.calendar };
  const { calendar, dated, notes } = findCalendar(clues);
  if (calendar !== "360-day") for (const row of late.keys()) written[row] = NaN;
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
