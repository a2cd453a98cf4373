import { kindOf } from "../cells/kind";
import { SEPARATOR_LINE } from "../csv/delimiter";
import { type Dialect, SPACES } from "../csv/dialect";
import { DATE_PARTS, namesCoordinate, namesDate, namesMeasurement, namesPart, namesTime } from "../vocabulary";
import { marksSection } from "./blocks";
import { type Body, filledWidth, hasDatesAcross } from "./body";
import type { HeadRow } from "./head";
import { describesValues, namesIn } from "./names";

const MOST_HEADER_ROWS = 12;
const SENTENCE = /^\s*(\S+ ){3,}\S+\.\s*$|: /;

/** A row above the data, with its cells as `namesIn` gives them. */
export type NamedRow = HeadRow & { names: string[] };

/** The rows just above the data that could name or describe its columns. They begin below any earlier dated table. */
export function headerRows(above: readonly HeadRow[], body: Body, dialect: Dialect): NamedRow[] {
  const worded = above.filter(({ text }) => /[\p{L}\p{N}]/u.test(text) && !SEPARATOR_LINE.test(text));
  const near = worded.slice(-MOST_HEADER_ROWS);
  const start = near.findLastIndex(({ cells, isComment }) => !isComment && kindOf(cells[0]) === "date") + 1;
  const rows = near.slice(start).map((row) => ({ ...row, names: namesIn(row, body, dialect) }));
  return rows.filter((row, i) => {
    const { names, isComment } = row;
    if (isSetting(row, near, body) || (dialect.delimiter === SPACES && SENTENCE.test(row.text))) return false;
    if (hasDate(names) && !hasDatesAcross(names, body)) return false;
    if (names.length === body.kinds.length || names.length === body.width) return true;
    if (isComment || names.length < Math.min(2, body.width) || names.length * 2 < body.width) return false;
    // Across other lines, a header has the cells of the data or of those lines. Settings differ in length.
    const between = rows.slice(i + 1).filter(({ isComment }) => !isComment);
    return between.every(({ cells }) => cells.length === row.cells.length && !hasDate(cells));
  });
}

/** Unless it names the time, a row is a setting as "key:" or "key=value", above a section's mark, or if its key repeats. */
function isSetting(row: NamedRow, near: readonly HeadRow[], { width, kinds }: Body): boolean {
  const { cells, names } = row;
  if (row.isComment) return /[:=]/.test(names[0]);
  if (width === 1) return false;
  if (/:$/.test(names[0]) && !namesTime(names[0]) && (width === 2 || filledWidth(names) < width)) return true;
  const overDates = kinds.includes("date") ? [cells[kinds.indexOf("date")] ?? ""] : cells;
  if (overDates.some((cell) => isTimeName(cell) || namesPart(cell, "year"))) return false;
  const fromHere = near.filter((other) => other.line >= row.line && !other.isComment);
  if (fromHere.some((other) => marksSection(other.cells))) return true;
  // A station's place may be a table of its own, with one row of numbers.
  const place = near.findIndex((one, i) => namesCoordinate(one.cells[0]) && kindOf(near[i + 1]?.cells[0]) === "number");
  if (place >= 0 && [near[place].line, near[place + 1].line].includes(row.line)) return true;
  // A header ends the settings, so a pair at or above "Interval,10 min" is one too. A whole number may be a station's.
  const statesAmount = (other: HeadRow): boolean =>
    kindOf(other.cells[1]) === "number" && !/^\s*\d+\s*$/.test(other.cells[1]);
  if (mayBeSetting(row) && fromHere.filter(mayBeSetting).some(statesAmount)) return true;
  const sharesKey =
    cells[0] !== "" && cells.length > width && near.filter((other) => other.cells[0] === cells[0]).length > 1;
  return kinds[0] === "date" && (sharesKey || /\p{L}(=|: )\S/u.test(cells[0]));
}

/** A key and a value, neither of which is a known name of a column. */
function mayBeSetting({ cells, isComment }: HeadRow): boolean {
  const [key, value] = cells;
  if (isComment || filledWidth(cells) !== 2 || kindOf(key) !== "word" || isTimeName(key)) return false;
  return !DATE_PARTS.some((part) => namesPart(key, part)) && !namesMeasurement(value);
}

/** Whether a header could as well be one line of a list of settings. */
export function isAmongPairs(header: HeadRow, above: readonly HeadRow[]): boolean {
  return above.some((row) => Math.abs(row.line - header.line) === 1 && mayBeSetting(row)) && mayBeSetting(header);
}

function hasDate(cells: readonly string[]): boolean {
  return cells.some((cell) => kindOf(cell) === "date");
}

/** "Time (UTC)", but not a setting such as "Time zone" or "Time format code". */
function isTimeName(name: string): boolean {
  if (/^(time|date|zeit)[ _]?(zone|step|format|interval|offset)\W*$/i.test(name)) return false;
  return namesDate(name) || (namesTime(name) && !/^(\p{L}+ ){2}\p{L}/u.test(name));
}

export function bestHeader(rows: readonly NamedRow[], body: Body): NamedRow | undefined {
  const untitled = rows.filter(({ names }) => body.width === 1 || filledWidth(names) !== 1);
  const compare = (a: NamedRow, b: NamedRow): number => {
    const [ofA, ofB] = [a, b].map((row) => merits(row, body, row === rows[0]));
    return ofB.map((merit, i) => merit - ofA[i]).find(Boolean) ?? 0;
  };
  return untitled.sort(compare).at(0);
}

/** How well a row names the columns that the data fill. The first merit that tells two rows apart decides. */
function merits({ names, isComment, line }: NamedRow, { kinds }: Body, isTopRow: boolean): number[] {
  const overData = kinds.flatMap((kind, column) => (kind === "blank" ? [] : [names[column] ?? ""]));
  const distinct = [...new Set(overData)].filter(Boolean);
  const overDates = names[kinds.indexOf("date")] as string | undefined;
  const words = distinct.filter(
    (name) => kindOf(name) === "word" && (!describesValues(name) || (name === overDates && /^day$/i.test(name))),
  );
  // Statistical offices and pandas leave the dates without a name, in the first of their header rows.
  const unnamed = Number(overDates === "" && isTopRow && !isComment);
  const isComplete = unnamed ? distinct.length + 1 === overData.length : overData.every(Boolean);
  const hasTime = unnamed || words.some((name) => (name === overDates && isTimeName(name)) || namesPart(name, "year"));
  return [isComplete && hasTime, words.length + unnamed, hasTime, distinct.length + unnamed, !isComment, line].map(
    Number,
  );
}

/** The header's other rows, such as units and codes. Beyond a line that is none, they must name every column. */
export function otherNames(rows: readonly NamedRow[], header: NamedRow, width: number): string[][] {
  const isName = (name: string, i: number): boolean => i > 0 && kindOf(name) === "word" && !describesValues(name);
  let top = header.line;
  while (rows.some(({ line, isComment }) => line === top - 1 && (!isComment || top === header.line))) top--;
  return rows
    .filter((row) => row !== header && row.isComment === header.isComment)
    .filter(({ line, names }) => line >= top || (width > 2 && new Set(names.filter(isName)).size === width - 1))
    .map(({ names }) => names)
    .filter((names) => width === 1 || filledWidth(names) > 1 || names.length >= width);
}
