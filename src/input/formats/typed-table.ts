import { extremesOf, integersFrom } from "../../core/level";
import { type Note, Problem } from "../../core/problem";
import { splitUnit, tidyUnit } from "../cells/units";
import { chosenDecimal } from "../columns/decimal";
import { type LabelColumn, LabelReader } from "../columns/labels";
import { readLegend } from "../columns/legend";
import { type NumberColumn, NumberReader, type NumberRules } from "../columns/numbers";
import { type Profile, profileColumns } from "../columns/profile";
import type { ColumnReader } from "../columns/reader";
import { findColumn, roleOf } from "../columns/roles";
import { tidyName } from "../layout/names";
import { LIMITS, pastLimit } from "../limits";
import { decisionsFrom, type Origin, timeNotes } from "../notes/decisions";
import { keyColumns } from "../table";
import { columnsOf, planTime, type TimePlan } from "../time/plan";
import { type TimeColumn, TimeReader } from "../time/times";
import type { ColumnInfo, Decision, Quantity, ReadingOptions } from "../types";
import type { Columns, Findings, Rows } from "./columns";
import type { Frame, TypedColumn, Values } from "./frame";
import { cellsOf, readable, textOf, timeColumn } from "./typed-cells";

/** Names and these first rows tell a measurement from an identifier, and text that is a date from other text. */
const SAMPLE_ROWS = 500;

/** The columns of a frame. Numbers and times pass as they are; text goes to the readers of a text table's cells. */
export class TypedTable implements Columns {
  readonly layout: { names: string[]; otherNames: string[][]; sample: string[][] };
  readonly profiles: Profile[];
  readonly plan: TimePlan | null;
  readonly columns: ColumnInfo[];
  readonly keys: number[];
  readonly passes = 0;
  rowsIfRead: Rows | undefined;
  private readonly lines: Int32Array;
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
    this.lines = integersFrom(1, rows);
    const length = Math.min(rows, SAMPLE_ROWS);
    // Times that cannot be read must not stand in the way of reading without them.
    const keepsOrder = options.timeColumn?.trim().toLowerCase() === "none";
    const isSkipped = ({ role, time }: TypedColumn): boolean => role === "value" || (time !== undefined && keepsOrder);
    const heads = columns.map((column) => (isSkipped(column) ? [] : readable(column, length)));
    const sample = Array.from({ length }, (_, row) => heads.map((cells) => textOf(cells[row])));
    this.layout = { names: uniqueNames(columns), otherNames: [], sample };
    this.profiles = profileColumns(this.layout);
    // Numbers may begin below the first rows.
    for (const profile of this.profiles) {
      const { role, time } = columns[profile.index];
      if (profile.kind === "blank" && !time && (role || heads[profile.index] instanceof Float64Array))
        profile.kind = "number";
    }
    const typed = columns.findIndex((column) => (frame.time ? column === frame.time : column.time));
    const own = typed >= 0 && options.timeColumn === undefined ? { date: typed, parts: {} } : null;
    this.plan = frame.time && own ? own : (planTime(this.profiles, this.layout, options) ?? own);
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
  read(): Rows {
    const { rows, columns } = this.frame;
    const filledIn = (column: number): number => columns[column].read(rows).filter((cell) => textOf(cell)).length;
    const filled = (): number[] => this.columns.map(({ role }, column) => (role === "text" ? filledIn(column) : 0));
    let counts: number[] | undefined;
    return (this.rowsIfRead ??= {
      lines: this.lines,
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
    const isReady = cells instanceof Float64Array && Object.values(extremesOf(cells)).every(Number.isFinite);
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
    reader.read(cellsOf(columns, this.lines), 0);
    return reader;
  }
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
