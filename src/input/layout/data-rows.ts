import type { Note } from "../../core/problem";
import { isDatum, kindOf } from "../cells/kind";
import { SPACES } from "../csv/dialect";
import { type Batch, COMMENT_CELL } from "../csv/records";
import type { Stretch } from "../csv/stretch";
import { type Skipped, skippedNotes } from "../notes/skipped";
import { tallied, type Tally } from "../notes/tally";
import { filledWidth } from "./body";
import { carrier } from "./carried";
import { Footer } from "./footer";
import type { Layout } from "./layout";
import { Seams } from "./seams";

/** More lines than this without data are no footer. */
const LONGEST_FOOTER = 5000;

export interface RowRules {
  isTimed: boolean;
  /** Between spaces, whether a short row lacks only its last cells. */
  endsEarly?: (row: readonly string[]) => boolean;
}

/** Takes a pass's data rows out of everything else below the header, and counts what it leaves. */
export class DataRows {
  /** Rows that are the footer unless data follows. */
  private held: Batch = { rows: [], lines: [] };
  private previous: string[] = [];
  private order: number[] | undefined;
  /** The rows whose cells have shifted, by the blank rows that stand for them. */
  private readonly blanked = new Map<string[], { row: string[]; line: number }>();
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
    this.seams = new Seams(layout);
    this.footer = new Footer(layout.kinds, layout.sample[0]);
  }

  /** Takes the stretch as it stands, if `take` would find only data in it and change nothing. */
  takesWhole(stretch: Stretch): boolean {
    const { width, seams } = this;
    const rows = stretch.lines.length;
    const isCalm = !this.skipped.below && !seams.isOpen && !this.order && this.held.rows.length === 0;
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
    const data = this.held;
    let alreadyHeld = data.rows.length;
    const titles: Batch["titles"] = [];
    for (let i = 0; i < rows.length; i++) {
      let row = rows[i];
      if (this.skipped.below) {
        this.skipped.below.rows += Number(row.some((cell) => /\d/.test(cell)));
        continue;
      }
      if (row[0] !== "" && row[0].charCodeAt(0) === COMMENT_CELL.charCodeAt(0)) {
        this.skipComment([row[0].slice(1), ...row.slice(1)], lines[i]);
        continue;
      }
      const { order } = this;
      if (this.seams.interrupts(order ? reordered(row, order) : row)) {
        this.seams.add({ cells: row, line: lines[i], isComment: false });
      } else {
        if (this.seams.isOpen) {
          titles.push(...this.closeSeam(data, row));
          alreadyHeld = Math.min(alreadyHeld, data.rows.length);
          if (this.skipped.below) continue;
        }
        this.previous = row;
      }
      if (this.order) row = reordered(row, this.order);
      if (row.length !== this.width) {
        if (this.width > 1 && row.length === 1 && row[0].trim() === "") continue;
        if (this.isShifted(row)) {
          const shifted = { row, line: lines[i] };
          this.blanked.set((row = []), shifted);
        }
      }
      data.rows.push(row);
      data.lines.push(lines[i]);
    }
    let end = this.footer.beginning(data.rows, alreadyHeld);
    if (end === alreadyHeld) end = data.rows.length <= LONGEST_FOOTER ? 0 : data.rows.length;
    this.held = { rows: data.rows.splice(end), lines: data.lines.splice(end) };
    if (this.blanked.size > 0) for (const row of data.rows) this.countIfShifted(row);
    this.carry(data.rows);
    return { ...data, titles };
  }

  /** For when the pass is over. */
  notes(): Note[] {
    const written = (row: string[]): string[] => this.blanked.get(row)?.row ?? row;
    for (const row of this.held.rows) if (this.footer.isData(written(row))) this.countIfShifted(row);
    const footer = this.held.rows.reduce<Tally | undefined>(
      (tally, row, i) =>
        filledWidth(written(row)) > 0 ? tallied(tally, this.held.lines[i], written(row).join(" ")) : tally,
      undefined,
    );
    return skippedNotes({ ...this.skipped, footer }, this.width, this.rules.isTimed);
  }

  /** For when the pass is over: the lines below the data, which may hold a legend. */
  remarks(): string[] {
    const rows = this.held.rows.map((row) => this.blanked.get(row)?.row ?? row);
    return [...rows, ...this.seams.comments].map((cells) => cells.join(" "));
  }

  private skipComment(cells: string[], line: number): void {
    const { kinds } = this.layout;
    const looksLikeData = cells.some((cell, column) => isDatum(kinds[column]) && kindOf(cell) === kinds[column]);
    if (looksLikeData && filledWidth(cells) * 2 > this.width)
      this.skipped.commented = tallied(this.skipped.commented, line, "");
    else if (this.width > 1) this.seams.add({ cells, line, isComment: true });
  }

  /** A seam with a header leaves the data. Returns its lines, which may say what the next rows are. */
  private closeSeam(data: Batch, next: string[]): { line: number; text: string }[] {
    const verdict = this.seams.close(this.previous, next);
    if (verdict.kind === "remarks") return [];
    const { rows, header } = verdict;
    while (data.lines[data.lines.length - 1] >= rows[0].line) {
      this.blanked.delete(data.rows.pop() ?? []);
      data.lines.pop();
    }
    if (verdict.kind === "other-table") {
      this.skipped.below = {
        line: header.line,
        text: header.cells.join(" "),
        rows: 1,
        mayContinue: verdict.mayContinue,
      };
      return [];
    }
    const others = rows.filter((row) => row !== header && filledWidth(row.cells) > 0);
    this.order = verdict.order;
    this.skipped.repeated ??= { line: header.line, hasMoved: false, skipped: 0 };
    this.skipped.repeated.hasMoved ||= verdict.order !== undefined;
    this.skipped.repeated.skipped += others.length;
    return others.map(({ line, cells }) => ({ line, text: cells.join(" ") }));
  }

  private countIfShifted(row: string[]): void {
    const shifted = this.blanked.get(row);
    if (shifted) this.skipped.shifted = tallied(this.skipped.shifted, shifted.line, "");
    this.blanked.delete(row);
  }

  /** A number has moved when a delimiter inside a cell adds one cell, or a blank between spaces loses one. */
  private isShifted(row: string[]): boolean {
    const { kinds, dialect } = this.layout;
    const isNumber = (cell: string): boolean => kindOf(cell) === "number";
    if (row.length < this.width) {
      const lacksNumber = dialect.delimiter === SPACES && kinds.slice(row.length).includes("number");
      return lacksNumber && kindOf(row[0]) === kinds[0] && isDatum(kinds[0]) && !this.rules.endsEarly?.(row);
    }
    if (row.length === this.width + 1 && row[this.width] === "") return false;
    if (filledWidth(row) <= this.width) return false;
    return row.slice(kinds[this.width - 1] === "word" ? this.width - 1 : this.width).some(isNumber);
  }
}

function reordered(row: readonly string[], order: readonly number[]): string[] {
  return order.map((from) => row[from] ?? "");
}
