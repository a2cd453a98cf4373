import { isDatum, kindOf } from "../cells/kind";
import { namesPart, namesTime } from "../vocabulary";
import { filledWidth } from "./body";
import type { HeadRow } from "./head";
import { tidyName } from "./names";

/** A stretch of lines without data, between two rows that hold some. */
interface Seam {
  /** The header in force, as `plainNames` gives it. Empty when there is none. */
  header: readonly string[];
  before: readonly string[];
  after: readonly string[];
  /** It has a blank line. */
  isSetOff: boolean;
}

export function plainNames(cells: readonly string[]): string[] {
  return cells.slice(0, filledWidth(cells)).map((cell) => tidyName(cell).toLowerCase());
}

/** Columns may be swapped, added or dropped, but not replaced. */
export function namesSameTable(header: readonly string[], names: readonly string[]): boolean {
  const [fewer, more] = [header, names].map((all) => all.filter(Boolean)).sort((a, b) => a.length - b.length);
  return fewer.length >= Math.min(2, more.length) && fewer.length > 0 && fewer.every((name) => more.includes(name));
}

/** Whether two times have as many numbers, or as many digits in their one: days are not written like years. */
export function isWrittenAlike(before: string, after: string): boolean {
  const [a, b] = [before, after].map((cell): string[] => cell.match(/\d+/g) ?? []);
  return (
    a.length === b.length && (a.length !== 1 || a[0].length === b[0].length || Math.min(a[0].length, b[0].length) < 4)
  );
}

/** Whether a row in a seam is the header of the rows after it. A remark with a comma in it is not. */
export function headsTable(cells: readonly string[], { header, before, after, isSetOff }: Seam): boolean {
  const names = plainNames(cells);
  const words = names.filter((name) => kindOf(name) === "word");
  const spansRows =
    new Set(words).size >= 2 && names.length >= filledWidth(after) - 1 && !/[a-z]{4}\.$/.test(names[names.length - 1]);
  if (!spansRows || names.some((name) => kindOf(name) === "date")) return false;
  const dates = (row: readonly string[]): number => row.findIndex((cell) => kindOf(cell) === "date");
  const [overDates] = names.slice(Math.max(0, dates(after)));
  const changesShape = before.length !== after.length || dates(before) !== dates(after);
  const looksLikeHeader =
    namesTime(overDates ?? "") || words.some((name) => header.includes(name) || namesPart(name, "year"));
  return changesShape || looksLikeHeader || (dates(after) < 0 && (isSetOff || header.length === 0));
}

/** A line such as "[Values]", "END OF HEADER" or "Data:", which ends the settings above it. */
export function marksSection(cells: readonly string[]): boolean {
  return (
    filledWidth(cells) === 1 &&
    /^\s*(\[[\w ]{3,}\]|<.*>|\W*(end|begin)\b.*|\W*(data|values|daten|werte)\W*)\s*$/i.test(cells[0])
  );
}

/** Rows of data under one header, or under repeats of it. Their columns keep one order from `start` to before `end`. */
interface Block {
  start: number;
  end: number;
  rows: number;
}

export function blocksOf(head: readonly HeadRow[]): Block[] {
  const blocks: Block[] = [];
  let header: string[] = [];
  let between: string[][] = [];
  let lastRow = -1;
  head.forEach(({ cells, isComment }, i) => {
    if (isComment) return;
    // Within a run of data, a start such as "12.5" or "2020-01" spares reading the cells.
    const continues = lastRow === i - 1 && i > 0 && /^\d+([-/.:]\d|$)/.test(cells[0]);
    if (!continues && !cells.some((cell) => isDatum(kindOf(cell)))) return void between.push(cells);
    if (between.length > 0) {
      const [last, before] = [blocks.at(-1), head[lastRow]?.cells ?? []];
      const seam = { header, before, after: cells, isSetOff: between.some((row) => filledWidth(row) === 0) };
      const heading = between.find((row) => headsTable(row, seam));
      const again = between.map(plainNames).find((names) => namesSameTable(header, names));
      // Settings may stand above data that have no header, and may hold dates.
      const endsSettings =
        last !== undefined &&
        last.rows < FEWEST_ROWS_OF_DATA &&
        between.some((row) => marksSection(row) || /:\s*$/.test(row[0])) &&
        (kindOf(before[1]) === "date" || !isWrittenAlike(before[0], cells[0]));
      const isNew = (heading !== undefined || endsSettings) && !again;
      if (last && (isNew || (again && again.join() !== header.join()))) last.end = Math.min(last.end, lastRow + 1);
      if (isNew) {
        header = plainNames(heading ?? []);
        blocks.push({ start: i, end: head.length, rows: 0 });
      }
      between = [];
    }
    if (blocks.length === 0) blocks.push({ start: i, end: head.length, rows: 0 });
    blocks[blocks.length - 1].rows++;
    lastRow = i;
  });
  return blocks;
}

/** A table about the station or the export is shorter than this. */
export const FEWEST_ROWS_OF_DATA = 20;
/** So is a list of stations. */
const SURELY_DATA = 100;

/** The first block that is long enough to be data; among short ones, the longest. */
export function dataBlock(blocks: readonly Block[]): Block | undefined {
  const longest = Math.max(...blocks.map(({ rows }) => rows));
  const enough = Math.min(longest, SURELY_DATA, Math.max(FEWEST_ROWS_OF_DATA, longest / 2));
  return blocks.find(({ rows }) => rows >= enough);
}
