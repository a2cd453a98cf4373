import { type CellKind, isDatum, kindOf } from "../cells/kind";
import { namesSummary } from "../vocabulary";
import { filledWidth } from "./body";

/** More labelled rows than this are data: a series called "Max", or dates that cannot be read. */
const MOST_LABELLED_ROWS = 10;

/** As wide as a grid of months, and without dates. */
export function isWide(kinds: readonly CellKind[]): boolean {
  return kinds.length > 12 && !kinds.includes("date");
}

/** Tells data rows from what may stand below them: blank lines, prose, a legend and totals. */
export class Footer {
  private readonly isAllText: boolean;
  private readonly labelsRowsAsSummaries: boolean;
  /** In a wide table without dates, a number alone on its line is a code or a count. */
  private readonly fewestCells: number;

  constructor(
    private readonly expected: readonly CellKind[],
    firstRow: readonly string[],
  ) {
    this.isAllText = !expected.some(isDatum);
    this.labelsRowsAsSummaries = firstRow.some(namesSummary);
    this.fewestCells = isWide(expected) ? 2 : 1;
  }

  /** Where the rows begin that could be a footer, but not before `start`. */
  beginning(rows: readonly string[][], start: number): number {
    const labelled: number[] = [];
    for (let end = rows.length; end > start; end--) {
      const row = rows[end - 1];
      if (!this.holdsData(row)) continue;
      if (!this.isLabelled(row)) return end;
      if (labelled.push(end) > MOST_LABELLED_ROWS) return labelled[0];
    }
    return start;
  }

  isData(row: readonly string[]): boolean {
    return this.holdsData(row) && !this.isLabelled(row);
  }

  private holdsData(row: readonly string[]): boolean {
    if (this.isAllText) return filledWidth(row) > 0;
    const kinds = row.map(kindOf);
    const data = kinds.filter(
      (kind, i) => isDatum(kind) || (kind === "missing" && !/^([-_*])\1{3}/.test(row[i])),
    ).length;
    const strayWords = kinds.filter((kind, column) => kind === "word" && isDatum(this.expected[column])).length;
    const isProse = kinds[0] === "word" && isDatum(this.expected[0]) && strayWords > data;
    return !isProse && (data >= this.fewestCells || (data > 0 && filledWidth(row) > 1));
  }

  /** "Total,812.4", or any words where the date belongs. */
  private isLabelled(row: readonly string[]): boolean {
    const { expected } = this;
    const kinds = row.map(kindOf);
    const isDated = kinds.some(
      (kind, column) => kind === expected[column] && (kind === "date" || (column === 0 && isDatum(kind))),
    );
    const label = row.find((_, column) => kinds[column] === "word");
    if (label === undefined || this.isAllText) return false;
    if (isDated) return /total/i.test(label) && !expected.includes("date") && !this.labelsRowsAsSummaries;
    return (
      (expected[0] === "date" && kinds[0] === "word" && !/^\s*[\d#]/.test(label)) ||
      (namesSummary(label) && !this.labelsRowsAsSummaries)
    );
  }
}
