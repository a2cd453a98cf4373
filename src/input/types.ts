import type { Note } from "../core/problem";
import type { Series } from "../core/series";
import type { Timeline } from "../core/timeline";

/** A local file is streamed, as often as needed. Text is an editor's content, already decoded. */
export type Source =
  { kind: "file"; path: string } | { kind: "bytes"; bytes: Uint8Array } | { kind: "text"; text: string };

/** Overrides of what the reader detects. An absent field is detected. */
export interface ReadingOptions {
  /** A workbook's sheet or an archive's file, by name or 1-based position. */
  sheet?: string;
  encoding?: string;
  /** A character, or its name: comma, semicolon, tab, bar, space (aligned spaces) or none (one column). */
  delimiter?: string;
  /** "." or ",", or their names: point, comma. */
  decimal?: string;
  /** The 1-based line of the header; 0 when there is none. */
  headerRow?: number;
  /** A column's name or position, several joined by commas, or "none" for the order of the rows. */
  timeColumn?: string;
  dateFormat?: string;
  /** What the columns of a grid stand for: one of GRID_UNITS. "none" leaves a grid as it is. */
  unfold?: string;
  /** One of CALENDARS. */
  calendar?: string;
  /** "even" takes every long distance as a gap, also between readings at fixed hours. */
  schedule?: string;
  /** Codes that mean a missing value. They replace the detected numeric codes; ["none"] keeps every number. */
  na?: string[];
  /** Numbers with a flag: "keep" them as written, take them as "missing", "multiply" by K, M and B, or "negate" (12). */
  flagged?: string;
  /** Cells such as "Trace", "<31" and ">100": "keep" them, or take them as "missing". */
  censored?: string;
}

export const CALENDARS = ["standard", "360-day", "no-leap", "typical-year"] as const;
export type Calendar = (typeof CALENDARS)[number];

export const TRANSFORMS = ["none", "log-returns", "returns", "differences"] as const;
export type Transform = (typeof TRANSFORMS)[number];

export interface RowFilter {
  column: string;
  value: string;
}

/** Which values of a table make the series. Filters are inclusive and come before the transform. */
export interface Selection {
  /** A header name (trimmed, any letter case) or a 1-based position. Absent: the obvious value column. */
  column?: string;
  where?: RowFilter[];
  from?: string;
  to?: string;
  /** Months to keep, 1 to 12. Each season is its own segment. */
  months?: number[];
  /** The first and last line of the file to use, 1-based. */
  lines?: [number, number];
  gaps?: "split" | "join";
  transform?: Transform;
  dropZeros?: boolean;
}

export interface ColumnInfo {
  /** Unique within the table, and accepted wherever a column is named. */
  name: string;
  /** 1-based. */
  position: number;
  /** Only a "value" is a measurement. An "index" is a row number, an identifier or a flag that happens to be numeric. */
  role: "value" | "time" | "index" | "text" | "empty";
  /** It is no column of the file, but all the columns of its grid as one series. */
  isUnfolded?: boolean;
}

export interface ColumnSummary extends ColumnInfo {
  valid: number;
  missing: number;
  min: number | null;
  max: number | null;
}

/** One line of "how this file was read". */
export interface Decision {
  topic: keyof ReadingOptions | "order" | "step" | "gaps";
  label: string;
  /** What was decided, in words. */
  value: string;
  overridden: boolean;
  /** What this file offers instead, such as its sheets. */
  choices?: string[];
}

export interface TimeAxis {
  /** Milliseconds since 1970 for each value of the series. Times without a zone are read as UTC. */
  times: Float64Array;
  /** The usual step, in milliseconds. */
  step: number;
  /** False when every time is a plain date. */
  hasClock: boolean;
  /** Under any calendar the times are real ones, within a day of their place in the year. Absent: standard. */
  calendar?: Calendar;
}

/** Values that the file gives only as lying below or above a limit. */
export interface Censoring {
  side: "below" | "above";
  count: number;
  /** The limit nearest to the other values; 0 for a trace. */
  limit: number;
  example: string;
}

export interface LoadedSeries {
  column: string;
  /** After the transform. */
  series: Series;
  /** The 1-based line of the file behind each value; for a return, that of its later price. */
  lines: Int32Array;
  time: TimeAxis | null;
  /** Where the values lie on the clock, or without dates on the file's counter or rows. Absent: one step apart. */
  timeline?: Timeline;
  /** Without dates: the 0-based place of each value among the selected rows, those without a value included. */
  rowIndices?: Float64Array;
  /** The column's name is that of a price, such as "Close". */
  isNamedAsPrice?: boolean;
  /** Empty after a transform. */
  censoring?: Censoring[];
  /** Data rows after the filters, and those among them without a value. */
  rows: number;
  missing: number;
  decisions: Decision[];
  notes: Note[];
}

/** The values of a column that tells stacked series apart, in order of first appearance. */
export interface Grouping {
  column: string;
  values: string[];
}

/** A table whose layout is known. It keeps the columns it has read, so that only a new column costs another pass. */
export interface Dataset {
  readonly columns: readonly ColumnInfo[];
  /** What is known before any series is loaded, so that a failed analysis can still show and override it. */
  readonly decisions: readonly Decision[];
  /** How many times the whole source has been parsed. */
  readonly passes: number;
  /** The named column, or the obvious value column. */
  column(name?: string): ColumnInfo;
  /** The column under a 0-based character of one line of the file's text. */
  columnAt(lineText: string, character: number): ColumnInfo | undefined;
  /** Reads these columns together, in one pass. */
  preload(names: readonly string[]): void;
  /** The groups that the selection would pool, or null when it holds one series. */
  stacking(selection: Selection): Grouping | null;
  /** The distinct values of a column among the selected rows. */
  groups(column: string, selection: Selection): Grouping;
  /** Whether the selected column looks like a price: its name and values say so, and all of it is positive. */
  looksLikePrice(selection: Selection): boolean;
  /** Throws a Problem with the code "stacked" rather than pool several series. */
  load(selection: Selection): LoadedSeries;
  summarize(): { columns: ColumnSummary[]; rows: number; decisions: Decision[]; notes: Note[] };
}

/** Hears the share of the source that a pass has read, from 0 to 1. */
export type ReadProgress = (share: number) => void;
