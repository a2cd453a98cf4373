import type { Note } from "../core/problem";
import { kindOf } from "./cells/kind";
import { chosenDecimal, sampleDecimal } from "./columns/decimal";
import { type LabelColumn, LabelReader } from "./columns/labels";
import { readLegend } from "./columns/legend";
import { type NumberColumn, NumberReader, type NumberRules } from "./columns/numbers";
import { type Profile, profileColumns } from "./columns/profile";
import { quantityOf } from "./columns/quantity";
import { type ColumnReader, withRoom } from "./columns/reader";
import { findColumn, roleOf } from "./columns/roles";
import type { OpenedTable } from "./containers/container";
import { type Cells, ParsedCells } from "./csv/cells";
import { type Batch, readRecords } from "./csv/records";
import { Stretch } from "./csv/stretch";
import type { Columns, Findings, Rows, Wanted } from "./formats/columns";
import type { Unfolding } from "./grid/unfold";
import { DataRows } from "./layout/data-rows";
import type { Layout } from "./layout/layout";
import { noRows } from "./layout/locate";
import { LIMITS, pastLimit } from "./limits";
import { layoutDecisions, layoutNotes } from "./notes/decisions";
import { countOf, lineBlocks, type TextSource } from "./text/text";
import { columnsOf, planTime, type TimePlan } from "./time/plan";
import { TimeReader } from "./time/times";
import type { ColumnInfo, Decision, Quantity, ReadingOptions, ReadProgress } from "./types";
import { namesSeries } from "./vocabulary";

const MOST_KEYS = 6;
/** Room for a preamble and a footer. */
const MOST_OTHER_LINES = 100_000;

/** The columns that may tell stacked series apart. */
export function keyColumns(columns: readonly ColumnInfo[], plan: TimePlan | null): number[] {
  return columns
    .filter(
      ({ name, role }) => (role === "text" && (!plan || namesSeries(name))) || (role === "index" && namesSeries(name)),
    )
    .slice(0, MOST_KEYS)
    .map(({ position }) => position - 1);
}

/** Makes the passes over a source, and keeps the columns that they read. */
export class Table implements Columns {
  readonly text: TextSource;
  readonly layout: Layout;
  readonly profiles: Profile[];
  readonly plan: TimePlan | null;
  readonly rules: NumberRules;
  readonly columns: ColumnInfo[];
  /** Read by the first pass, so that asking costs no other. */
  readonly keys: number[];
  passes = 0;
  private known: Rows | undefined;
  private readonly numberColumns = new Map<number, NumberColumn>();
  private readonly labelColumns = new Map<number, LabelColumn | null>();

  constructor(
    readonly opened: OpenedTable,
    readonly options: ReadingOptions,
    private readonly onProgress?: ReadProgress,
    private readonly unfolding?: Unfolding,
  ) {
    const decimal = chosenDecimal(options.decimal);
    this.text = opened.text;
    const layout = (this.layout = unfolding?.layout ?? opened.layout);
    this.profiles = profileColumns(layout);
    this.plan = unfolding?.plan ?? planTime(this.profiles, layout, options);
    const na = options.na?.length ? options.na : undefined;
    const { flagged, censored } = options;
    const { delimiter } = layout.dialect;
    this.rules = {
      decimal,
      na,
      flagged,
      censored,
      delimiter,
      sampleDecimal: sampleDecimal(layout),
      legend: readLegend(layout.remarks),
    };
    this.columns = this.profiles.map((profile) => ({
      name: profile.name,
      position: profile.index + 1,
      role: this.roleOf(profile),
    }));
    this.keys = keyColumns(this.columns, this.plan);
  }

  find(name: string, flag: string): number {
    return findColumn(name, this.layout.names, this.layout.otherNames, flag);
  }

  quantity(column: number): Quantity {
    return quantityOf(this, column);
  }

  decisions(found?: Findings): Decision[] {
    return layoutDecisions(this, found);
  }

  notes(): Note[] {
    return layoutNotes(this);
  }

  /** The rows, when a pass has been made. */
  get rowsIfRead(): Rows | undefined {
    return this.known;
  }

  /** Makes one pass for whatever has not been read yet. */
  read({ numbers = [], labels = [] }: Wanted = {}): Rows {
    const newNumbers = [...new Set(numbers)].filter((column) => !this.numberColumns.has(column));
    const newLabels = [...new Set([...labels, ...this.keys])].filter((column) => !this.labelColumns.has(column));
    if (this.known && newNumbers.length + newLabels.length === 0) return this.known;
    if (!this.known && this.layout.estimatedRows > LIMITS.rows) refuseTooManyLines(this.text);
    const capacity = this.capacity();
    const perRow = newNumbers.length + newLabels.length;
    if (capacity * perRow > LIMITS.cells) throw pastLimit("cells");
    if (capacity * (this.numberColumns.size + perRow) > LIMITS.cells) this.forgetAllBut(numbers);
    const { names } = this.layout;
    const numberReaders = newNumbers.map((column) => new NumberReader(column, names[column], this.rules, capacity));
    const labelReaders = newLabels.map((column) => new LabelReader(column, capacity));
    const readers = [...numberReaders, ...labelReaders];
    if (this.known) this.pass(readers);
    const rows = (this.known ??= this.firstPass(readers, capacity));
    newNumbers.forEach((column, i) => {
      const read = numberReaders[i].finish(rows.lines.length);
      this.numberColumns.set(column, read);
      if (this.columns[column].role === "value" && read.values.every(Number.isNaN)) this.columns[column].role = "empty";
    });
    newLabels.forEach((column, i) => this.labelColumns.set(column, labelReaders[i].finish(rows.lines.length)));
    return rows;
  }

  numbers(column: number): NumberColumn {
    this.read({ numbers: [column] });
    return this.numberColumns.get(column) as NumberColumn;
  }

  /** Null when the column has too many different values. */
  labels(column: number): LabelColumn | null {
    this.read({ labels: [column] });
    return this.labelColumns.get(column) ?? null;
  }

  /** The number of rows to make room for. */
  capacity(): number {
    return this.known?.lines.length ?? Math.min(LIMITS.rows, Math.ceil(this.layout.estimatedRows * 1.05));
  }

  private forgetAllBut(columns: readonly number[]): void {
    for (const column of this.numberColumns.keys()) if (!columns.includes(column)) this.numberColumns.delete(column);
  }

  private roleOf(profile: Profile): ColumnInfo["role"] {
    return roleOf(profile, columnsOf(this.plan), this.profiles.length);
  }

  private firstPass(readers: ColumnReader[], capacity: number): Rows {
    let lines = new Int32Array(capacity);
    const lineReader: ColumnReader = {
      read(cells, start) {
        lines = withRoom(lines, start + cells.lines.length);
        lines.set(cells.lines, start);
      },
    };
    const timeReader =
      this.plan && new TimeReader(this.plan, capacity, { remarks: this.layout.remarks, chosen: this.options.calendar });
    const filled = this.columns.map(() => 0);
    const survey: ColumnReader = {
      read: (cells) => {
        this.reviseEmptyColumns(cells);
        for (const { role, position } of this.columns) {
          if (role !== "text") continue;
          for (let row = 0; row < cells.lines.length; row++)
            if (cells.text(row, position - 1).trim()) filled[position - 1]++;
        }
      },
    };
    const { count, notes, remarks } = this.pass([...readers, lineReader, survey, ...(timeReader ? [timeReader] : [])]);
    if (count === 0) throw noRows();
    this.rules.legend = readLegend([...this.layout.remarks, ...remarks]);
    return { lines: lines.subarray(0, count), time: timeReader?.finish(count) ?? null, filled, notes };
  }

  /** An instrument added after some years leaves its column empty in the first rows. */
  private reviseEmptyColumns(cells: Cells): void {
    for (const profile of this.profiles) {
      if (profile.kind !== "blank") continue;
      let previous = "";
      for (let row = 0; row < cells.lines.length; row++) {
        const cell = cells.text(row, profile.index);
        if (cell === previous) continue;
        previous = cell;
        const kind = kindOf(cell);
        if (kind === "blank" || kind === "missing") continue;
        this.columns[profile.index].role = this.roleOf({ ...profile, kind });
        if (kind !== "number") continue;
        profile.kind = kind;
        break;
      }
    }
  }

  private pass(readers: readonly ColumnReader[]): { count: number; notes: Note[]; remarks: string[] } {
    const dataRows = new DataRows(this.opened.layout, {
      isTimed: this.plan !== null,
      endsEarly: this.unfolding?.endsEarly,
    });
    const unfold = this.unfolding?.unfolder() ?? ((batch: Batch) => batch);
    const dataIn = (records: Batch | Stretch): Cells => {
      if (!(records instanceof Stretch)) return new ParsedCells(unfold(dataRows.take(records)));
      return !this.unfolding && dataRows.takesWhole(records) ? records : dataIn(records.batch());
    };
    let count = 0;
    for (const records of readRecords(this.text, this.opened.layout, this.onProgress)) {
      const cells = dataIn(records);
      if (count + cells.lines.length > LIMITS.rows) throw pastLimit("rows");
      for (const reader of readers) reader.read(cells, count);
      count += cells.lines.length;
    }
    this.passes++;
    return { count, notes: dataRows.notes(), remarks: dataRows.remarks() };
  }
}

/** Counting lines is many times quicker than parsing them, and takes no memory. */
function refuseTooManyLines(text: TextSource): void {
  let lines = 0;
  for (const block of lineBlocks(text)) {
    lines += countOf("\n", block.includes("\n\n") ? block.replace(/\n+/g, "\n") : block);
    if (lines > LIMITS.rows + MOST_OTHER_LINES) throw pastLimit("rows");
  }
}
