import type { Note } from "../../core/problem";
import { isDatum, kindOf } from "../cells/kind";
import { SPACES } from "../csv/dialect";
import { type Batch, COMMENT_CELL } from "../csv/records";
import type { Stretch } from "../csv/stretch";
import { type Skipped, skippedNotes } from "../notes/skipped";
import { tallied } from "../notes/tally";
import { filledWidth } from "./body";
import { carrier } from "./carried";
import { Footer } from "./footer";
import type { Layout } from "./layout";
import { Seams } from "./seams";

/** More lines than this without data are no footer. */
const LONGEST_FOOTER = 5000;

interface RowRules {
  isTimed: boolean;
  /** Between spaces, whether a short row lacks only its last cells. */
  endsEarly?: (row: readonly string[]) => boolean;
}

/** Takes a pass's data rows out of everything else below the header, and counts what it leaves. */
export class DataRows {
  /** Rows that are the footer unless data follows. */
  private held: Batch = { rows: [], lines: [] };
  private previous: string[] = [];
  private readonly skipped: Skipped = {};
  private readonly width: number;
  private readonly seams: Seams;
  private readonly footer: Footer;
  private readonly carry: ReturnType<typeof carrier>;

  constructor(
    private readonly layout: Layout,
    private readonly rules: RowRules,
  ) {
    this.width = layout.names.length;
    this.carry = carrier(layout.carried);
    this.seams = new Seams(layout, this.skipped);
    this.footer = new Footer(layout.kinds, layout.sample[0]);
  }

  /** Takes the stretch as it stands, if `take` would find only data in it and change nothing. */
  takesWhole(stretch: Stretch): boolean {
    const { width, seams } = this;
    const rows = stretch.lines.length;
    const isCalm = !this.skipped.below && seams.rows.length === 0 && !seams.order && this.held.rows.length === 0;
    if (!isCalm || this.layout.carried.length > 0 || stretch.width < width) return false;
    for (let column = width; column < stretch.width; column++) {
      for (let row = 0; row < rows; row++) if (stretch.initial(row, column) >= 0) return false;
    }
    const last = stretch.row(rows - 1);
    if (!this.footer.isData(last) || seams.interruptsAny(stretch)) return false;
    this.previous = last;
    return true;
  }

  take({ rows, lines }: Batch): Batch {
    const { held: data, seams, skipped } = this;
    const titles: Batch["titles"] = [];
    rows.forEach((row, i) => {
      if (skipped.below) skipped.below.rows += Number(row.some((cell) => /\d/.test(cell)));
      else if (row[0].startsWith(COMMENT_CELL)) this.skipComment(row.with(0, row[0].slice(1)), lines[i]);
      else if (seams.interrupts(this.inOrder(row))) {
        seams.add({ cells: row, line: lines[i], isComment: false });
        this.hold(row, lines[i]);
      } else {
        if (seams.rows.length > 0) titles.push(...this.closeSeam(row));
        if (!skipped.below) this.hold((this.previous = row), lines[i]);
      }
    });
    // A blank row stands for one whose cells have shifted.
    const aligned = data.rows.map((row) => (this.isShifted(row) ? [] : row));
    const end = this.footer.beginning(aligned) || (aligned.length > LONGEST_FOOTER ? aligned.length : 0);
    this.held = { rows: data.rows.splice(end), lines: data.lines.splice(end) };
    aligned.length = end;
    for (let i = 0; i < end; i++)
      if (aligned[i] !== data.rows[i]) skipped.shifted = tallied(skipped.shifted, data.lines[i], "");
    this.carry(aligned);
    return { rows: aligned, lines: data.lines, titles };
  }

  /** For when the pass is over. */
  notes(): Note[] {
    const { held, skipped } = this;
    held.rows.forEach((row, i) => {
      if (this.isShifted(row) && this.footer.isData(row)) skipped.shifted = tallied(skipped.shifted, held.lines[i], "");
      else if (filledWidth(row) > 0) skipped.footer = tallied(skipped.footer, held.lines[i], row.join(" "));
    });
    return skippedNotes(skipped, this.width, this.rules.isTimed);
  }

  /** For when the pass is over: the lines below the data, which may hold a legend. */
  remarks(): string[] {
    const comments = this.seams.rows.filter(({ isComment }) => isComment).map(({ cells }) => cells);
    return [...this.held.rows, ...comments].map((cells) => cells.join(" "));
  }

  private hold(row: string[], line: number): void {
    const cells = this.inOrder(row);
    if (this.width > 1 && cells.length === 1 && cells[0].trim() === "") return;
    this.held.rows.push(cells);
    this.held.lines.push(line);
  }

  private inOrder(row: string[]): string[] {
    return this.seams.order?.map((from) => row[from] ?? "") ?? row;
  }

  private skipComment(cells: string[], line: number): void {
    const { kinds } = this.layout;
    const looksLikeData = cells.some((cell, column) => isDatum(kinds[column]) && kindOf(cell) === kinds[column]);
    if (looksLikeData && filledWidth(cells) * 2 > this.width)
      this.skipped.commented = tallied(this.skipped.commented, line, "");
    else if (this.width > 1) this.seams.add({ cells, line, isComment: true });
  }

  /** A seam with a header leaves the data. Returns its lines, which may say what the next rows are. */
  private closeSeam(next: string[]): { line: number; text: string }[] {
    const { from, titles } = this.seams.close(this.previous, next);
    const { rows, lines } = this.held;
    rows.length = lines.length = lines.findLastIndex((line) => line < from) + 1;
    return titles.map(({ line, cells }) => ({ line, text: cells.join(" ") }));
  }

  /** A number has moved when a delimiter inside a cell adds one cell, or a blank between spaces loses one. */
  private isShifted(row: string[]): boolean {
    const { width } = this;
    const { kinds, dialect } = this.layout;
    if (row.length < width) {
      const lacksNumber = dialect.delimiter === SPACES && kinds.slice(row.length).includes("number");
      return lacksNumber && kindOf(row[0]) === kinds[0] && isDatum(kinds[0]) && !this.rules.endsEarly?.(row);
    }
    if (row.length === width || filledWidth(row) <= width) return false;
    return row.slice(kinds[width - 1] === "word" ? width - 1 : width).some((cell) => kindOf(cell) === "number");
  }
}
