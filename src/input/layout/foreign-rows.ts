import { numberIn } from "../cells/number";
import type { Body } from "./body";
import type { HeadRow } from "./head";

/** Fewer rows than this show no range. */
const FEWEST_ROWS = 10;
const MOST_FOREIGN_ROWS = 3;
/** One far value may be a true extreme, so alone it must lie this many ranges away. */
const RANGES_WHEN_ALONE = 4;

/**
 * How many of the first rows are numbers but no data: station numbers, codes or a span of years. Such a row is all
 * whole numbers, and unlike the rows below it.
 */
export function foreignRows(rows: readonly HeadRow[], body: Body): number {
  if (body.kinds.includes("date")) return 0;
  if (countsYears(rows[0].cells)) return 1;
  const isTypical = ({ cells, isComment }: HeadRow): boolean => !isComment && cells.length === body.kinds.length;
  const below = rows.slice(MOST_FOREIGN_ROWS).filter(isTypical);
  if (below.length < FEWEST_ROWS) return 0;
  const first = rows.slice(0, MOST_FOREIGN_ROWS);
  const count = first.findIndex((row, i) => !isForeign(row, [...first.slice(i + 1).slice(-1), ...below], body));
  return count < 0 ? first.length : count;
}

function countsYears(cells: readonly string[]): boolean {
  const years = cells.map(numberIn).filter((number) => !Number.isNaN(number));
  return years.length >= 4 && years.every((year, i) => year >= 1700 && year <= 2200 && year === years[0] + i);
}

function isForeign({ cells }: HeadRow, below: readonly HeadRow[], { kinds }: Body): boolean {
  const columns = cells.flatMap((cell, column) => (kinds[column] === "number" && cell.trim() ? [column] : []));
  if (columns.length === 0 || !columns.every((column) => /^\s*\d+\s*$/.test(cells[column]))) return false;
  const judged = columns.map((column) => {
    const written = below.map((row) => row.cells[column] ?? "").filter((cell) => !Number.isNaN(numberIn(cell)));
    // Codes such as -999 would stretch the range.
    const values = written.map(numberIn).filter((value) => !/^-99/.test(String(value)));
    const [own, low, high] = [Number(cells[column]), Math.min(...values), Math.max(...values)];
    const isOnlyWhole = written.filter((cell) => /[.,]/.test(cell)).length > 0.8 * written.length;
    return { own, isOnlyWhole, ranges: values.length > 0 ? Math.max(low - own, own - high) / (high - low) : 0 };
  });
  // Names differ from each other, where a logger that starts up writes the same everywhere.
  const different = (some: typeof judged): number => new Set(some.map(({ own }) => own)).size;
  const far = judged.filter(({ ranges }) => ranges > 1);
  if (far.length * 2 >= judged.length && different(far) >= 2) return true;
  if (judged.length >= 3 && different(judged) === judged.length && judged.every((one) => one.isOnlyWhole)) return true;
  const isShort = judged.length * 2 < kinds.filter((kind) => kind === "number").length;
  if (isShort) return far.length > 0;
  const [{ own, isOnlyWhole, ranges }] = judged;
  return judged.length === 1 && ranges > RANGES_WHEN_ALONE && isOnlyWhole && own > 0;
}
