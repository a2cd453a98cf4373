import Papa from "papaparse";
import { kindOf } from "../cells/kind";

/** The characters of a line that one aligned column covers. */
export type Span = [start: number, end: number];

export const SPACES = " ";
/** For a single column: a control character that tables do not hold. */
export const NO_DELIMITER = "\x01";

/** Cells that together are one date, which held the delimiter without quotes: Apr 28, 2018. */
export interface SplitDate {
  column: number;
  cells: number;
}

export function joined(row: readonly string[], { column, cells }: SplitDate): string {
  return row
    .slice(column, column + cells)
    .map((cell) => cell.trim())
    .join(" ");
}

export interface Dialect {
  delimiter: string;
  /** For aligned spaces, when the columns stand under one another. They place the cells of a row with blanks. */
  spans?: Span[];
  /** Each line is in quotes as a whole, as a spreadsheet saves a table that it opened in one column. */
  isWrapped?: boolean;
  splitDate?: SplitDate;
}

export interface Parsed {
  data: string[][];
  errors: Papa.ParseError[];
  meta: { cursor: number };
}

export function unwrapped(lines: string): string {
  return lines.replace(/^"(.*?)"?$/gm, (_, inside: string) => inside.replaceAll('""', '"'));
}

/** Rewrites what PapaParse has no setting for: wrapped lines, runs of spaces, and a space before an opening quote. */
export function prepared(lines: string, { delimiter, spans, isWrapped }: Dialect): string {
  const text = isWrapped ? unwrapped(lines) : lines;
  if (delimiter === SPACES) return text.replace(/[^\n]+/g, (line) => alignedCells(line, spans).join(NO_DELIMITER));
  const padded = `${delimiter} `;
  if (!text.includes(' "') || !text.includes(padded)) return text;
  // Each quoted cell is matched whole, so that the spaces inside it stay.
  const quotedCell = new RegExp(`(^|\\${delimiter}) *("[^"]*(?:""[^"]*)*"?)`, "gm");
  return text.replace(quotedCell, "$1$2");
}

/** What stands between the cells once a text is prepared. */
export function preparedDelimiter(delimiter: string): string {
  return delimiter === SPACES ? NO_DELIMITER : delimiter;
}

/** Parses prepared text. With `wholeRowsOnly`, what follows the last complete row is left for the next call. */
export function parse(text: string, { delimiter, splitDate }: Dialect, wholeRowsOnly: boolean): Parsed {
  // Papa.Parser is not documented, so package.json pins the version. The documented parse() streams only through events,
  // and given a string it does not tell where the last whole row ends.
  const parser = new Papa.Parser({ delimiter: preparedDelimiter(delimiter), newline: "\n" });
  const parsed = parser.parse(text, 0, wholeRowsOnly) as Parsed;
  if (!splitDate) return parsed;
  for (const row of parsed.data) {
    const date = joined(row, splitDate);
    if (kindOf(date) === "date") row.splice(splitDate.column, splitDate.cells, date);
  }
  return parsed;
}

export function cellsOf(line: string, dialect: Dialect): string[] {
  const text = prepared(line, dialect);
  // A parser for each of the first 2,000 lines would delay the first chart.
  if (!dialect.splitDate && !/["\n]/.test(text)) return text.split(preparedDelimiter(dialect.delimiter));
  return parse(text, dialect, false).data[0] ?? [""];
}

/** A code such as -999.9 may fill its whole field, and so touch the number before it. */
const TOKEN = /"[^"]*"(?![^ \t])|-?[\d.]+(?=-99[9.])|[^ \t]+/g;

function tokenSpans(line: string): Span[] {
  return Array.from(line.matchAll(TOKEN), ({ index, 0: token }) => [index, index + token.length]);
}

function alignedCells(line: string, spans: Span[] | undefined): string[] {
  const tokens = line.match(TOKEN) ?? [];
  if (!spans || tokens.length === spans.length || tokens.length === 0) return tokens;
  const cells = spans.map(() => "");
  tokenSpans(line).forEach((token, i) => {
    const column = nearestSpan(token, spans);
    cells[column] += cells[column] ? ` ${tokens[i]}` : tokens[i];
  });
  return cells;
}

function nearestSpan([start, end]: Span, spans: Span[]): number {
  const overlaps = spans.map(([from, to]) => Math.min(end, to) - Math.max(start, from));
  return overlaps.indexOf(Math.max(...overlaps));
}

/** The spans of full rows, unless they run into each other. */
export function commonSpans(lines: readonly string[]): Span[] | undefined {
  const [spans, ...others] = lines.map(tokenSpans);
  if (!spans) return undefined;
  for (const row of others) {
    if (row.length !== spans.length) return undefined;
    row.forEach(([start, end], i) => (spans[i] = [Math.min(start, spans[i][0]), Math.max(end, spans[i][1])]));
  }
  return spans.every(([start], i) => i === 0 || start > spans[i - 1][1]) ? spans : undefined;
}

/** The 0-based cell under a character of a line. */
export function cellIndexAt(line: string, character: number, dialect: Dialect): number {
  if (dialect.delimiter !== SPACES) return cellsOf(line.slice(0, character), dialect).length - 1;
  const own = tokenSpans(line.replace(/^#+/, (marks) => " ".repeat(marks.length)));
  return nearestSpan([character, character], own.length === dialect.spans?.length ? own : (dialect.spans ?? own));
}
