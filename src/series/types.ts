import type { Note } from "../core/problem";
import type { Series } from "../core/series";
import type { Span } from "../core/time";
import type { Timeline } from "../core/timeline";
import type { Calendar, ColumnInfo, Decision, Quantity } from "../input/types";

export const TRANSFORMS = ["none", "log-returns", "returns", "differences"] as const;
export type Transform = (typeof TRANSFORMS)[number];

export const PEAK_LISTS = ["yearly", "over-threshold", "none"] as const;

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
  /** What kind of list of peaks the rows are. Absent: recognised from their times. */
  peaks?: (typeof PEAK_LISTS)[number];
  sumOver?: Span;
  meanOver?: Span;
  transform?: Transform;
  dropZeros?: boolean;
}

export interface ColumnSummary extends ColumnInfo {
  valid: number;
  missing: number;
  min: number | null;
  max: number | null;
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

/** One extreme a year. Years may be missing, and a calendar year may hold two peaks of different water years. */
export interface YearlyPeaks {
  kind: "yearly";
  /** For each value, ascending: the calendar year in which its year begins, or its count where years are only counted. */
  yearOf: Int32Array;
  /** The month in which a year begins, 1 to 12. Null where the years are only counted. */
  firstMonth: number | null;
}

/** Separate events, each given by its peak. */
export interface PeaksOverThreshold {
  kind: "over-threshold";
  /** From the first date to the last. */
  years: number;
}

export type PeakList = YearlyPeaks | PeaksOverThreshold;

/** Each value is the sum or mean of the span that ends at it. */
export interface Duration {
  kind: "sum" | "mean";
  /** The values in a window; where they are unevenly spaced, on average. */
  steps: number;
  /** The values as recorded. */
  record: LoadedSeries;
}

/** The part of each year in which a record with planned pauses is kept. One that pauses only by night has every month. */
export interface Season {
  /** The months that it reaches into, 1 to 12. */
  months: number[];
  /** How many seasons the record holds, less its other gaps. */
  years: number;
}

export interface LoadedSeries {
  column: string;
  /** Of the column, or of its sum or mean over a span, before any transform. */
  quantity: Quantity;
  duration?: Duration;
  /** After the transform. */
  series: Series;
  /** The 1-based line of the file behind each value; for a return, that of its later price. */
  lines: Int32Array;
  /** The format has no lines, so `lines` count its rows from 1. */
  lacksLines?: boolean;
  time: TimeAxis | null;
  /** Where the values lie on the clock, or without dates on the file's counter or rows. Absent: one step apart. */
  timeline?: Timeline;
  /** Without dates: the 0-based place of each value among the selected rows, those without a value included. */
  rowIndices?: Float64Array;
  /** Present when the rows are peaks, and no record at steps of time. They make one segment. */
  peaks?: PeakList;
  season?: Season;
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
  /** In a grid: each dimension with its values, and the selection's filters with every dimension settled on one of them. */
  point?(selection: Selection): { dimensions: Grouping[]; where: RowFilter[] };
  /** The quantity that the file exists for, which the first look opens on. Absent or undefined: the default column. */
  featuredColumn?(): string | undefined;
  /** Throws a Problem with the code "stacked" rather than pool several series. */
  load(selection: Selection): LoadedSeries;
  summarize(): { columns: ColumnSummary[]; rows: number; decisions: Decision[]; notes: Note[] };
}
