import type { Note } from "../../core/problem";
import type { Decimal } from "../columns/decimal";
import type { LabelColumn } from "../columns/labels";
import type { NumberColumn } from "../columns/numbers";
import type { Profile } from "../columns/profile";
import type { Layout } from "../layout/layout";
import type { TimePlan } from "../time/plan";
import type { TimeColumn } from "../time/times";
import type { ColumnInfo, Decision, Quantity, ReadingOptions } from "../types";

/** What the first pass learns of the data rows, whichever columns it was made for. */
export interface Rows {
  lines: Int32Array;
  time: TimeColumn | null;
  /** For each text column, how many of its cells are not blank. */
  filled: number[];
  notes: Note[];
}

/** 0-based columns, to be read as numbers or as labels. */
export interface Wanted {
  numbers?: readonly number[];
  labels?: readonly number[];
}

/** What reading a whole column has shown, in words. */
export interface Findings {
  decimal?: Decimal;
  missing?: string;
  schedule?: string;
  flagged?: string;
  censored?: string;
}

/** What every format hands over, and all that a series is made from. Columns are 0-based, and kept once read. */
export interface Columns {
  /** Only text has a dialect. */
  readonly layout: Pick<Layout, "names" | "sample"> & Partial<Pick<Layout, "dialect">>;
  readonly columns: ColumnInfo[];
  readonly profiles: Profile[];
  readonly plan: TimePlan | null;
  /** The columns that may tell stacked series apart. */
  readonly keys: number[];
  readonly options: ReadingOptions;
  readonly passes: number;
  readonly rowsIfRead: Rows | undefined;
  find(name: string, flag: string): number;
  /** Reads together whatever has not been read yet. */
  read(wanted?: Wanted): Rows;
  numbers(column: number): NumberColumn;
  /** Null when the column has too many different values. */
  labels(column: number): LabelColumn | null;
  /** The number of rows to make room for. */
  capacity(): number;
  quantity(column: number): Quantity;
  /** Every decision that can be overridden. */
  decisions(found?: Findings): Decision[];
  /** The guesses that concern the whole file. */
  notes(): Note[];
}
