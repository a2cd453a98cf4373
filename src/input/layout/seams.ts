import { isDatum, kindOf } from "../cells/kind";
import type { Stretch } from "../csv/stretch";
import { namesSeries } from "../vocabulary";
import { headsTable, isWrittenAlike, namesSameTable, plainNames } from "./blocks";
import { filledWidth } from "./body";
import { isWide } from "./footer";
import type { Layout } from "./layout";

export interface SeamRow {
  cells: string[];
  line: number;
  isComment: boolean;
}

/** The rows of a seam with a header in it. They are no data. */
interface Headed {
  rows: SeamRow[];
  header: SeamRow;
}

export type Verdict =
  | { kind: "remarks" }
  /** `order` gives, for each column, the cell that holds it from here on; it is absent when nothing has moved. */
  | ({ kind: "same-table"; order: number[] | undefined } & Headed)
  /** It `mayContinue` when its rows look like later rows of the first table. */
  | ({ kind: "other-table"; mayContinue: boolean } & Headed);

/** The preamble of a second export that was pasted below the first. */
const MOST_ROWS = 500;

function isNumeral(code: number): boolean {
  return code >= 43 && code <= 57;
}

/** Gathers the lines that interrupt the data of a pass, and judges them when data follows. */
export class Seams {
  private rows: SeamRow[] = [];
  private readonly header: string[];
  /** The column that tells data from words: the dates, or else the first numbers. */
  private readonly anchor: number;
  private readonly lastDatum: number;
  private readonly isDated: boolean;
  /** Dates or years. */
  private readonly hasTimes: boolean;
  private readonly isWide: boolean;

  constructor(private readonly layout: Layout) {
    const { kinds, headerCells } = layout;
    this.header = plainNames(headerCells);
    this.isDated = kinds.includes("date");
    this.anchor = kinds.length < 2 ? -1 : this.isDated ? kinds.indexOf("date") : kinds.findIndex(isDatum);
    this.hasTimes = this.isDated || /^\s*(1[6-9]|20)\d\d(\d\d){0,5}\s*$/.test(layout.sample[0][this.anchor] ?? "");
    this.isWide = isWide(kinds);
    this.lastDatum = kinds.findLastIndex(isDatum);
  }

  get isOpen(): boolean {
    return this.rows.length > 0;
  }

  /** Those since the last data row. */
  get comments(): string[][] {
    return this.rows.filter(({ isComment }) => isComment).map(({ cells }) => cells);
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
    const last = row[this.lastDatum] ?? "";
    const endsInDigit = (text: string): boolean => text !== "" && isNumeral(text.charCodeAt(text.length - 1));
    if (endsInDigit(cell) && /^ *[-\d]/.test(last)) return false;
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

  close(before: string[], after: string[]): Verdict {
    const { rows, header, layout, anchor } = this;
    this.rows = [];
    const again = rows.findLast(({ cells }) => namesSameTable(header, plainNames(cells)));
    if (
      again &&
      !this.startsOver(before, after) &&
      (this.isDated || this.orderIn(again.cells) || this.keepsTimes(before, after))
    )
      return { kind: "same-table", rows, header: again, order: this.orderIn(again.cells) };
    const seam = { header, before, after, isSetOff: rows.some(({ cells }) => filledWidth(cells) === 0) };
    const isNames = ({ cells }: SeamRow): boolean => !isDatum(kindOf(cells[this.lastDatum]));
    const other =
      again ??
      rows.find(
        (row) =>
          !row.isComment &&
          isNames(row) &&
          (header.length > 0 || seam.isSetOff || this.isDated) &&
          headsTable(row.cells, seam),
      );
    if (!other) return { kind: "remarks" };
    const isAlike =
      after.length === before.length &&
      kindOf(after[anchor]) === layout.kinds[anchor] &&
      this.keepsTimes(before, after);
    const repeatsDate = this.hasTimes && layout.sample.some((row) => row[anchor] === after[anchor]);
    return { kind: "other-table", rows, header: other, mayContinue: isAlike && !repeatsDate };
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
    const { header, layout } = this;
    const names = plainNames(cells);
    if (names.length === header.length && names.every((name, column) => name === header[column])) return undefined;
    // Row names have no cell in the header.
    const unnamed = Array.from({ length: layout.unnamedColumns }, (_, column) => column);
    const left: (string | undefined)[] = [...names];
    const named = header.map((name) => {
      const at = left.indexOf(name);
      if (at >= 0) left[at] = undefined;
      return at < 0 ? -1 : at + unnamed.length;
    });
    return [...unnamed, ...named];
  }
}
