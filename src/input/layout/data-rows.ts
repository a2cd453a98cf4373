import type { Note } from "../../core/problem";
import { counted } from "../../core/wording";
import { isDatum, kindOf } from "../cells/kind";
import { quoted, tallied, type Tally } from "../phrases";
import { namesSummary } from "../vocabulary";
import { filledWidth } from "./body";
import { SPACES } from "./dialect";
import type { Layout } from "./layout";
import { type Batch, COMMENT_CELL } from "./records";

/** More lines than this without data are no footer. */
const LONGEST_FOOTER = 5000;
/** More labelled rows than this are data: a series called "Max", or dates that cannot be read. */
const MOST_LABELLED_ROWS = 10;

/** Separates a pass's data rows from blank lines, comments and the footer, and blanks rows whose cells have shifted. */
export class DataRows {
  /** Rows that are the footer unless data follows. */
  private held: Batch = { rows: [], lines: [] };
  private shifted: Tally | undefined;
  private repeatedHeader: Tally | undefined;
  private readonly width: number;
  private readonly isAllText: boolean;
  private readonly labelsRowsAsSummaries: boolean;

  constructor(private readonly layout: Layout) {
    this.width = layout.names.length;
    this.isAllText = !layout.kinds.some(isDatum);
    this.labelsRowsAsSummaries = layout.sample[0].some(namesSummary);
  }

  take({ rows, lines }: Batch): Batch {
    const { headerCells: header } = this.layout;
    const data = this.held;
    const alreadyHeld = data.rows.length;
    for (let i = 0; i < rows.length; i++) {
      let row = rows[i];
      if (row[0] === COMMENT_CELL) continue;
      if (row[0] === header[0] && header.every((cell, column) => cell === row[column])) {
        this.repeatedHeader = tallied(this.repeatedHeader, lines[i], "");
        continue;
      }
      if (row.length !== this.width) {
        if (this.width > 1 && row.length === 1 && row[0].trim() === "") continue;
        if (this.isShifted(row)) {
          this.shifted = tallied(this.shifted, lines[i], "");
          row = [];
        }
      }
      data.rows.push(row);
      data.lines.push(lines[i]);
    }
    let end = this.endOfData(data.rows, alreadyHeld);
    if (end === alreadyHeld && data.rows.length <= LONGEST_FOOTER) return { rows: [], lines: [] };
    if (end === alreadyHeld) end = data.rows.length;
    this.held = { rows: data.rows.splice(end), lines: data.lines.splice(end) };
    return data;
  }

  /** For when the pass is over. */
  notes(): Note[] {
    const notes: Note[] = [];
    if (this.shifted) {
      const { count, line } = this.shifted;
      const message = `Left out ${counted(count, "row")} whose cells do not line up with the ${counted(this.width, "column")}, first on line ${line}. Check the delimiter, and quote cells that hold it.`;
      notes.push({ code: "ragged-rows", message, warning: true });
    }
    if (this.repeatedHeader) {
      const message = `The header stands again on line ${this.repeatedHeader.line}. The rows above and below were read as one table.`;
      notes.push({ code: "repeated-header", message, warning: !this.layout.kinds.includes("date") });
    }
    const isWritten = (row: string[]): boolean => filledWidth(row) > 0;
    const first = this.held.rows.findIndex(isWritten);
    if (first >= 0) {
      const count = this.held.rows.filter(isWritten).length;
      const message = `Skipped ${counted(count, "line")} below the data, from line ${this.held.lines[first]}: ${quoted(this.held.rows[first].join(" "))}.`;
      notes.push({ code: "footer", message });
    }
    return notes;
  }

  /** A number has moved when a delimiter inside a cell adds one cell, or a blank between spaces loses one. */
  private isShifted(row: string[]): boolean {
    const { kinds, dialect } = this.layout;
    const isNumber = (cell: string): boolean => kindOf(cell) === "number";
    if (row.length < this.width) {
      const lacksNumber = kinds.slice(row.length).includes("number");
      return dialect.delimiter === SPACES && lacksNumber && kindOf(row[0]) === kinds[0] && isDatum(kinds[0]);
    }
    if (row.length === this.width + 1 && row[this.width] === "") return false;
    if (filledWidth(row) <= this.width) return false;
    return row.slice(kinds[this.width - 1] === "word" ? this.width - 1 : this.width).some(isNumber);
  }

  /** Where the rows begin that could be a footer, but not before `start`. */
  private endOfData(rows: string[][], start: number): number {
    const labelled: number[] = [];
    for (let end = rows.length; end > start; end--) {
      const row = rows[end - 1];
      if (!this.holdsData(row)) continue;
      if (!this.isLabelled(row)) return end;
      if (labelled.push(end) > MOST_LABELLED_ROWS) return labelled[0];
    }
    return start;
  }

  private holdsData(row: string[]): boolean {
    if (this.isAllText) return filledWidth(row) > 0;
    return row.some((cell) => isDatum(kindOf(cell)) || (kindOf(cell) === "missing" && !/^([-_*])\1{3}/.test(cell)));
  }

  /** "Total,812.4", or any words where the date belongs. */
  private isLabelled(row: string[]): boolean {
    const expected = this.layout.kinds;
    const kinds = row.map(kindOf);
    const isDated = kinds.some(
      (kind, column) => kind === expected[column] && (kind === "date" || (column === 0 && isDatum(kind))),
    );
    const label = row.find((_, column) => kinds[column] === "word");
    if (label === undefined || this.isAllText) return false;
    if (isDated) return /total/i.test(label) && !expected.includes("date") && !this.labelsRowsAsSummaries;
    return (
      (expected[0] === "date" && kinds[0] === "word" && !/^\s*\d/.test(label)) ||
      (namesSummary(label) && !this.labelsRowsAsSummaries)
    );
  }
}
