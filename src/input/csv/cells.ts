import { parseDate } from "../cells/date";
import type { Stamp } from "../cells/plain-date";

/** Rows, and the 1-based line on which each begins. */
export interface Batch {
  rows: string[][];
  lines: number[];
  /** The lines of text around a repeated header. */
  titles?: { line: number; text: string }[];
}

/** In place of a mark, for a cell that is left to `parseNumber`. */
export const NOT_PLAIN = 255;

/** Some rows, as the readers of columns see them. A cell that a row lacks is blank. */
export interface Cells {
  /** The 1-based line on which each row begins. */
  readonly lines: ArrayLike<number>;
  text(row: number, column: number): string;
  /** Fills in a value for each row, and returns their marks. A row whose mark is NOT_PLAIN must be read from its text. */
  plainNumbers?(column: number, values: Float64Array): Uint8Array;
  /** As `parseDate` reads the text. */
  date(row: number, column: number, stamp: Stamp): boolean;
  /**
   * After `date` has read a row into the stamp: it may fill in the times of the next rows, where these have the same
   * day and zone. `at` is the place of that row in `times`. Returns how many rows it has read.
   */
  laterThatDay?(row: number, column: number, stamp: Stamp, times: Float64Array, at: number): number;
  /** Given `columns`, it need hold only their cells. */
  row(row: number, columns?: readonly number[]): string[];
}

/** Rows whose cells are strings already. */
export class ParsedCells implements Cells {
  readonly lines: number[];
  private readonly rows: string[][];

  constructor({ rows, lines }: Batch) {
    this.rows = rows;
    this.lines = lines;
  }

  text(row: number, column: number): string {
    return this.rows[row][column] ?? "";
  }

  date(row: number, column: number, stamp: Stamp): boolean {
    return parseDate(this.text(row, column), stamp);
  }

  row(row: number): string[] {
    return this.rows[row];
  }
}
