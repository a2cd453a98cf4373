import type { Note } from "../../core/problem";
import type { LateFebruaries } from "../time/calendars";
import type { Calendar } from "../types";

export type Cell = string | number | boolean | null | undefined;
/** Among numbers, NaN is a blank. */
export type Values = Float64Array | Cell[];

/** Milliseconds since 1970. */
export interface Times {
  /** The date and time on the place's own clock. */
  written: Float64Array;
  /** In UTC, where a zone is known. */
  instants?: Float64Array;
  late?: LateFebruaries;
  /** Absent: told from the dates. */
  calendar?: Calendar;
}

export interface TypedColumn {
  name: string;
  longName?: string;
  unit?: string;
  /** Absent: told from the name and the first rows. */
  role?: "value" | "index";
  /** Present when the numbers are times. */
  time?: { format: string; decode(numbers: Float64Array): Times };
  /** The first rows, in an array that is the caller's to change. What is odd about them is added to `notes`. */
  read(rows: number, notes?: Note[]): Values;
}

/** A table that says itself what its columns are. */
export interface Frame {
  rows: number;
  columns: TypedColumn[];
  /** The column that the file names as its time. */
  time?: TypedColumn;
}

const POWERS_OF_TEN = Array.from({ length: 64 }, (_, power) => Number(`1e${power}`));

/** The shortest decimal that a 32-bit number stands for, as other programs print it: 274.53, not 274.529998779. */
export function asWritten(single: number): number {
  const wholeDigits = Math.ceil(Math.log10(Math.abs(single)));
  for (let decimals = Math.max(0, 6 - wholeDigits); decimals <= 9 - wholeDigits && decimals < 64; decimals++) {
    const short = Math.round(single * POWERS_OF_TEN[decimals]) / POWERS_OF_TEN[decimals];
    if (Math.fround(short) === single) return short;
  }
  return single;
}
