import { isDatum, kindOf } from "../cells/kind";
import type { Stretch } from "../csv/stretch";
import type { Skipped } from "../notes/skipped";
import { namesSeries } from "../vocabulary";
import { headsTable, isWrittenAlike, namesSameTable, plainNames } from "./blocks";
import { filledWidth } from "./body";
import { isWide } from "./footer";
import type { HeadRow } from "./head";
import type { Layout } from "./layout";

type SeamRow = Omit<HeadRow, "text">;

/** The preamble of a second export that was pasted below the first. */
const MOST_ROWS = 500;

const isNumeral = (code: number): boolean => code >= 43 && code <= 57;

/** Gathers the lines that interrupt the data of a pass, and judges them when data follows. */
export class Seams {
  /** The lines since the last data row. */
  rows: SeamRow[] = [];
  /** For each column, the cell that holds it since the header stood again. Absent when nothing has moved. */
  order: number[] | undefined;
  private readonly header: string[];
  /** The column that tells data from words: the dates, or else the first numbers. */
  private readonly anchor: number;
  private readonly lastDatum: number;
  private readonly isDated: boolean;
  /** Dates or years. */
  private readonly hasTimes: boolean;
  private readonly isWide: boolean;

  constructor(
    private readonly layout: Layout,
    private readonly skipped: Skipped,
  ) {
    const { kinds, headerCells } = layout;
    this.header = plainNames(headerCells);
    this.isDated = kinds.includes("date");
    this.anchor = kinds.length < 2 ? -1 : this.isDated ? kinds.indexOf("date") : kinds.findIndex(isDatum);
    this.hasTimes = this.isDated || /^\s*(1[6-9]|20)\d\d(\d\d){0,5}\s*$/.test(layout.sample[0][this.anchor] ?? "");
    this.isWide = isWide(kinds);
    this.lastDatum = kinds.findLastIndex(isDatum);
  }

  /** Whether the row is words or blank. It is asked of every row, so most are settled by one character. */
  interrupts(row: string[]): boolean {
    const { headerCells } = this.layout;
    if (row[0] === headerCells[0] && headerCells.every((cell, column) => cell === row[column])) return true;
    if (this.anchor < 0) return false;
    // In a grid, a number alone on its line is a title.
    if (this.isWide && !row[1] && filledWidth(row) < 2) return true;
    const cell = row[this.anchor] ?? "";
    if (cell !== "" && isNumeral(cell.charCodeAt(0))) return false;
    if (cell !== "" && isNumeral(cell.charCodeAt(cell.length - 1)) && /^ *[-\d]/.test(row[this.lastDatum] ?? ""))
      return false;
    const kind = kindOf(cell);
    return kind === "word" || (kind === "blank" && !row.some((other) => isDatum(kindOf(other))));
  }

  /** The same for a stretch. Only a row that its first characters do not settle is cut into strings. */
  interruptsAny(stretch: Stretch): boolean {
    const { anchor, isWide } = this;
    const headerInitial = this.layout.headerCells.at(0)?.charCodeAt(0) || -1;
    for (let row = 0; row < stretch.lines.length; row++) {
      const isData =
        stretch.initial(row, 0) !== headerInitial &&
        (anchor < 0 || isNumeral(stretch.initial(row, anchor))) &&
        !(isWide && stretch.initial(row, 1) < 0);
      if (!isData && this.interrupts(stretch.row(row))) return true;
    }
    return false;
  }

  add(row: SeamRow): void {
    if (this.rows.push(row) > MOST_ROWS) this.rows.shift();
  }

  /** Returns the first line of a seam that has a header, and so is no data, and the titles around a repeated one. */
  close(before: string[], after: string[]): { from: number; titles: SeamRow[] } {
    const { rows, header, layout, anchor, skipped } = this;
    this.rows = [];
    const again = rows.findLast(({ cells }) => namesSameTable(header, plainNames(cells)));
    const order = again && this.orderIn(again.cells);
    if (again && !this.startsOver(before, after) && (this.isDated || order || this.keepsTimes(before, after))) {
      const titles = rows.filter((row) => row !== again && filledWidth(row.cells) > 0);
      this.order = order;
      skipped.repeated ??= { line: again.line, hasMoved: false, skipped: 0 };
      skipped.repeated.hasMoved ||= order !== undefined;
      skipped.repeated.skipped += titles.length;
      return { from: rows[0].line, titles };
    }
    const seam = { header, before, after, isSetOff: rows.some(({ cells }) => filledWidth(cells) === 0) };
    const isHeader = ({ cells, isComment }: SeamRow): boolean =>
      !isComment && !isDatum(kindOf(cells[this.lastDatum])) && headsTable(cells, seam);
    const other = again ?? (header.length > 0 || seam.isSetOff || this.isDated ? rows.find(isHeader) : undefined);
    if (!other) return { from: Infinity, titles: [] };
    const isAlike = after.length === before.length && kindOf(after[anchor]) === layout.kinds[anchor];
    const repeatsDate = this.hasTimes && layout.sample.some((row) => row[anchor] === after[anchor]);
    const mayContinue = isAlike && this.keepsTimes(before, after) && !repeatsDate;
    skipped.below = { line: other.line, text: other.cells.join(" "), rows: 1, mayContinue };
    return { from: rows[0].line, titles: [] };
  }

  /** Yearly figures may follow monthly ones under the same names. */
  private keepsTimes(before: string[], after: string[]): boolean {
    const [last = "", next = ""] = [before[this.anchor], after[this.anchor]];
    return (!this.isDated && !/^\s*(1[6-9]|20)\d\d(0[1-9]|1[0-2])/.test(last)) || isWrittenAlike(last, next);
  }

  /** The same header over the same dates again is another station, unless a column can tell the two apart. */
  private startsOver(before: string[], after: string[]): boolean {
    const { anchor, layout } = this;
    const [first] = layout.sample;
    const hasKey = layout.names.some(
      (name, column) => namesSeries(name) || (layout.kinds[column] === "word" && first[column] !== after[column]),
    );
    return this.hasTimes && !hasKey && after[anchor] === first[anchor] && before[anchor] !== first[anchor];
  }

  private orderIn(cells: readonly string[]): number[] | undefined {
    const { unnamedColumns } = this.layout;
    const left: (string | undefined)[] = plainNames(cells);
    if (left.join("\n") === this.header.join("\n")) return undefined;
    const named = this.header.map((name) => {
      const at = left.indexOf(name);
      if (at >= 0) left[at] = undefined;
      return at < 0 ? -1 : at + unnamedColumns;
    });
    // Row names have no cell in the header. A cell beyond it stays, to show that a row has shifted.
    return [...(unnamedColumns > 0 ? [0] : []), ...named, left.length + unnamedColumns];
  }
}
