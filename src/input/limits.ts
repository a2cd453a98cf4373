import { Problem } from "../core/problem";
import { grouped } from "../core/wording";

export const LIMITS = {
  bytes: 4_000_000_000,
  /** The unpacked size of one sheet. */
  sheetBytes: 1_000_000_000,
  /** The text of one sheet, which is held in memory. */
  sheetCharacters: 250_000_000,
  /** JSON is parsed whole. */
  jsonCharacters: 250_000_000,
  /** What is unpacked into memory in one piece, such as a NetCDF file from an archive. */
  unpacked: 1_000_000_000,
  rows: 30_000_000,
  columns: 20_000,
  lineLength: 2_000_000,
  /** Rows times the columns held in memory together. */
  cells: 150_000_000,
  /** Distinct values of a column that filters or groups the rows. */
  labels: 200_000,
} as const;

const REFUSALS: Record<keyof typeof LIMITS, (limit: string) => string> = {
  bytes: (limit) => `is larger than ${limit} bytes. Export fewer columns or a shorter period.`,
  sheetBytes: (limit) => `unpacks to more than ${limit} bytes. Save the sheet as CSV and open that.`,
  sheetCharacters: (limit) => `holds more than ${limit} characters. Save the sheet as CSV and open that.`,
  jsonCharacters: (limit) => `holds more than ${limit} characters of JSON. Save it as Parquet or CSV and open that.`,
  unpacked: (limit) => `unpacks to more than ${limit} bytes. Unpack it, or export less, and open that.`,
  rows: (limit) => `has more than ${limit} rows. Export a shorter period.`,
  columns: (limit) => `has more than ${limit} columns. Save each series as a column, with one row for each time.`,
  lineLength: (limit) => `is longer than ${limit} characters. Save the table with one row on each line.`,
  cells: (limit) => `holds more than ${limit} cells in the chosen columns. Choose fewer columns at a time.`,
  labels: (limit) => `has more than ${limit} different values, too many to filter or group by. Choose another column.`,
};

export function pastLimit(limit: keyof typeof LIMITS, subject = "The file"): Problem {
  return new Problem("data", "too-large", `${subject} ${REFUSALS[limit](grouped(LIMITS[limit]))}`);
}
