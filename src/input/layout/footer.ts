import { type CellKind, isDatum, kindOf } from "../cells/kind";
import { namesSummary } from "../vocabulary";
import { filledWidth } from "./body";

/** More labelled rows than this are data: a series called "Max", or dates that cannot be read. */
const MOST_LABELLED_ROWS = 10;
const RULED_LINE = /^([-_*])\1{3}/;

/** As wide as a grid of months, and without dates. */
export function isWide(kinds: readonly CellKind[]): boolean {
  return kinds.length > 12 && !kinds.includes("date");
}

/** Tells data rows from what may stand below them: blank lines, prose, a legend and totals. */
export class Footer {
  constructor(
    private readonly expected: readonly CellKind[],
    private readonly firstRow: readonly string[],
  ) {}

  /** Where the rows begin that could be a footer. */
  beginning(rows: readonly string[][]): number {
    const labelled: number[] = [];
    for (let end = rows.length; end > 0; end--) {
      if (this.isData(rows[end - 1])) return end;
      if (this.holdsData(rows[end - 1]) && labelled.push(end) > MOST_LABELLED_ROWS) return labelled[0];
    }
    return 0;
  }

  isData(row: readonly string[]): boolean {
    return this.expected.some(isDatum) ? this.holdsData(row) && !this.isLabelled(row) : filledWidth(row) > 0;
  }

  private holdsData(row: readonly string[]): boolean {
    const { expected } = this;
    const kinds = row.map(kindOf);
    const data = kinds.filter((kind, i) => isDatum(kind) || (kind === "missing" && !RULED_LINE.test(row[i]))).length;
    const strayWords = kinds.filter((kind, column) => kind === "word" && isDatum(expected[column])).length;
    const isProse = kinds[0] === "word" && isDatum(expected[0]) && strayWords > data;
    // In a wide table without dates, a number alone on its line is a code or a count.
    return !isProse && data > 0 && (filledWidth(row) > 1 || !isWide(expected));
  }

  /** "Total,812.4", or any words where the date belongs. */
  private isLabelled(row: readonly string[]): boolean {
    const { expected } = this;
    const kinds = row.map(kindOf);
    if (!kinds.includes("word")) return false;
    const label = row[kinds.indexOf("word")];
    const isDated = kinds.some((kind, i) => kind === expected[i] && (kind === "date" || (i === 0 && isDatum(kind))));
    if (!isDated && expected[0] === "date" && kinds[0] === "word" && !/^\s*[\d#]/.test(label)) return true;
    // "Source: the river office, 2021" is no row of two numbers.
    if (!isDated && expected[0] === "number" && /^\s*\p{L}[\p{L} ]*:/u.test(row[0])) return true;
    const isSummary = isDated ? /total/i.test(label) && !expected.includes("date") : namesSummary(label);
    return isSummary && !this.firstRow.some(namesSummary);
  }
}
