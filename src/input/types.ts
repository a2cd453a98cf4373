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

/** Hears the share of the source that a pass has read, from 0 to 1. */
export type ReadProgress = (share: number) => void;

/** What a column measures, in the file's own words. No unit is invented. */
export interface Quantity {
  name: string;
  unit: string | null;
}
