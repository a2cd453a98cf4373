import { kindOf } from "../cells/kind";
import { SEPARATOR_LINE } from "../csv/delimiter";
import { type Dialect, SPACES } from "../csv/dialect";
import { namesDate, namesPart, namesTime } from "../vocabulary";
import { marksSection } from "./blocks";
import { type Body, filledWidth, hasDatesAcross } from "./body";
import type { HeadRow } from "./head";
import { describesValues, namesIn } from "./names";

const MOST_HEADER_ROWS = 12;
const SENTENCE = /^\s*(\S+ ){3,}\S+\.\s*$|: /;

/** The rows just above the data that could name or describe its columns. They begin below any earlier dated table. */
export function headerRows(above: readonly HeadRow[], body: Body, dialect: Dialect): HeadRow[] {
  const worded = above.filter(({ text }) => /[\p{L}\p{N}]/u.test(text) && !SEPARATOR_LINE.test(text));
  const near = worded.slice(-MOST_HEADER_ROWS);
  const start = near.findLastIndex(({ cells, isComment }) => !isComment && kindOf(cells[0]) === "date") + 1;
  return near.slice(start).filter((row, i, rows) => {
    const names = namesIn(row, body, dialect);
    const isWide = row.isComment
      ? names.length === body.kinds.length || names.length === body.width
      : names.length >= Math.min(2, body.width) && names.length * 2 >= body.width;
    const isSetting = row.isComment
      ? /[:=]/.test(names[0])
      : /:$/.test(names[0]) &&
        !namesTime(names[0]) &&
        body.width > 1 &&
        (body.width === 2 || filledWidth(names) < body.width);
    // Across other lines, a header has the cells of the data or of those lines. Settings differ in length.
    const between = rows.slice(i + 1).filter(({ isComment }) => !isComment);
    const isOfShape = names.length === body.kinds.length || names.length === body.width;
    const isTied = isOfShape || between.every(({ cells }) => cells.length === row.cells.length && !hasDate(cells));
    const isSentence = dialect.delimiter === SPACES && SENTENCE.test(row.text);
    return (
      isWide &&
      isTied &&
      !isSetting &&
      !isAmongSettings(row, near, body) &&
      !isSentence &&
      (!hasDate(names) || hasDatesAcross(names, body))
    );
  });
}

/** Unless it names the time, a row is a setting above a section's mark, as "key=value", or under a key that repeats. */
function isAmongSettings(
  { cells, line, isComment }: HeadRow,
  near: readonly HeadRow[],
  { width, kinds }: Body,
): boolean {
  if (width === 1 || isComment || namesTimeIn(cells, kinds)) return false;
  if (near.some((other) => other.line >= line && !other.isComment && marksSection(other.cells))) return true;
  const sharesKey =
    cells[0] !== "" && cells.length > width && near.filter((other) => other.cells[0] === cells[0]).length > 1;
  return kinds[0] === "date" && (sharesKey || /\p{L}(=|: )\S/u.test(cells[0]));
}

function namesTimeIn(cells: readonly string[], kinds: Body["kinds"]): boolean {
  return (kinds.includes("date") ? [cells[kinds.indexOf("date")] ?? ""] : cells).some(
    (cell) => isTimeName(cell) || namesPart(cell, "year"),
  );
}

function hasDate(cells: readonly string[]): boolean {
  return cells.some((cell) => kindOf(cell) === "date");
}

/** A row that could be the header, judged only by the columns that the data fill. */
interface Candidate {
  row: HeadRow;
  /** Each of those columns has a name. */
  isComplete: boolean;
  namesTime: boolean;
  /** Different names that are words, and neither units nor formats. */
  words: number;
  names: number;
}

/** The first of these that tells two rows apart decides between them. */
const PREFERENCES: ((candidate: Candidate) => number | boolean)[] = [
  ({ isComplete, namesTime }) => isComplete && namesTime,
  ({ words }) => words,
  ({ namesTime }) => namesTime,
  ({ names }) => names,
  ({ row }) => !row.isComment,
  ({ row }) => row.line,
];

export function bestHeader(rows: readonly HeadRow[], body: Body, dialect: Dialect): HeadRow | undefined {
  const isTitle = (row: HeadRow): boolean => body.width > 1 && filledWidth(namesIn(row, body, dialect)) === 1;
  let left = rows
    .filter((row) => !isTitle(row))
    .map((row) => candidate(row, namesIn(row, body, dialect), body, row === rows[0]));
  for (const preference of PREFERENCES) {
    const best = Math.max(...left.map((one) => Number(preference(one))));
    left = left.filter((one) => Number(preference(one)) === best);
  }
  return left.at(0)?.row;
}

/** "Time (UTC)", but not a setting such as "Time format code". */
function isTimeName(name: string): boolean {
  return namesDate(name) || (namesTime(name) && !/^(\p{L}+ ){2}\p{L}/u.test(name));
}

function candidate(row: HeadRow, all: readonly string[], { kinds }: Body, isTopRow: boolean): Candidate {
  const filled = kinds.flatMap((kind, column) => (kind === "blank" ? [] : [all[column] ?? ""]));
  const distinct = [...new Set(filled)].filter(Boolean);
  const overDates = all[kinds.indexOf("date")] as string | undefined;
  const words = distinct.filter(
    (name) => kindOf(name) === "word" && (!describesValues(name) || (name === overDates && /^day$/i.test(name))),
  );
  // Statistical offices and pandas leave the dates without a name, in the first of their header rows.
  const leavesDatesOut = Number(overDates === "" && isTopRow && !row.isComment);
  return {
    row,
    isComplete:
      filled.filter(Boolean).length + leavesDatesOut === filled.length &&
      (leavesDatesOut === 0 || distinct.length + 1 === filled.length),
    namesTime:
      leavesDatesOut > 0 || words.some((name) => (name === overDates && isTimeName(name)) || namesPart(name, "year")),
    words: words.length + leavesDatesOut,
    names: distinct.length + leavesDatesOut,
  };
}
