import * as Char from "../cells/char";
import { parseDate } from "../cells/date";
import { readClock, readPlainDate, type Stamp } from "../cells/plain-date";
import { readPlainNumbers } from "../cells/plain-number";
import type { Batch, Cells } from "./cells";

/**
 * A block of plain lines: each has as many cells as the first, and quotes only go around a whole cell. Numbers and
 * dates are read from its bytes, because making a string of every cell would take most of the time of a pass.
 * One stretch serves a whole pass, and holds the block that it scanned last.
 */
export class Stretch implements Cells {
  lines = new Int32Array(0);
  width = 0;
  private block = "";
  /** One for each character of the block. */
  private bytes = Buffer.alloc(0);
  private view = new DataView(this.bytes.buffer);
  /** Where the content of each cell begins and ends, row by row. */
  private starts = new Int32Array(0);
  private ends = new Int32Array(0);
  private marks = new Uint8Array(0);
  /** -1 for one that the bytes cannot tell from the content of a cell. */
  private readonly delimiter: number;

  constructor(delimiter: string) {
    this.delimiter = /^[^\d\x7f-\uffff]$/.test(delimiter) ? delimiter.charCodeAt(0) : -1;
  }

  /** Whether the block, which ends a line, is plain. */
  scan(block: string, firstLine: number): boolean {
    if (block === "" || this.delimiter < 0) return false;
    if (block.length + 4 > this.bytes.length) {
      this.bytes = Buffer.alloc(2 * block.length + 4);
      this.marks = new Uint8Array(this.bytes.length);
      this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset);
      [this.starts, this.ends, this.lines] = [0, 1, 2].map(() => new Int32Array(2 * block.length + 4));
    }
    this.block = block;
    // Cut to its low byte, a wide character could pass for a digit or a delimiter.
    this.bytes.write(block.replace(/[^\0-\xff]/g, "\x7f"), "latin1");
    const lines = new Int32Array(this.lines.buffer);
    this.width = 0;
    this.lines = lines.subarray(0, this.findRows(block.length, lines, firstLine));
    return this.lines.length > 0;
  }

  /** Their number, or 0 when they are not plain. */
  private findRows(length: number, lines: Int32Array, firstLine: number): number {
    const { bytes, view, starts, ends, delimiter } = this;
    let rows = 0;
    for (let at = 0, cell = 0, inRow = 1; at < length; at++, cell++, inRow++) {
      const quotes = +(bytes[at] === Char.Quote);
      starts[cell] = at + quotes;
      ends[cell] = at = nextOrLineEnd(view, at + quotes, quotes ? Char.Quote : delimiter);
      if (quotes && bytes[at++] !== Char.Quote) return 0;
      if (bytes[at] === delimiter) continue;
      if (bytes[at] !== Char.LineEnd || (this.width ||= inRow) !== inRow) return 0;
      lines[rows] = firstLine + rows++;
      inRow = 0;
    }
    return rows;
  }

  /** The code of a cell's first character. -1 for a blank one. */
  initial(row: number, column: number): number {
    const cell = row * this.width + column;
    const start = this.starts[cell];
    if (start === this.ends[cell]) return -1;
    return this.bytes[start] < 0x7f ? this.bytes[start] : this.block.charCodeAt(start);
  }

  text(row: number, column: number): string {
    const cell = row * this.width + column;
    return this.block.slice(this.starts[cell], this.ends[cell]);
  }

  plainNumbers(column: number, values: Float64Array): Uint8Array {
    const { view, starts, ends, width, marks } = this;
    readPlainNumbers({ view, starts, ends, first: column, stride: width }, values, marks);
    return marks;
  }

  date(row: number, column: number, stamp: Stamp): boolean {
    const cell = row * this.width + column;
    return (
      readPlainDate(this.bytes, this.starts[cell], this.ends[cell], stamp) || parseDate(this.text(row, column), stamp)
    );
  }

  /** Reads the rows that differ from one like 2012-06-29T17:30:00Z only in the eight bytes of its clock. */
  laterThatDay(row: number, column: number, stamp: Stamp, times: Float64Array, at: number): number {
    const cell = row * this.width + column;
    const [start, end] = [this.starts[cell], this.ends[cell]];
    const isWholeClock =
      end - start >= 19 && this.bytes[start + 19] !== Char.Point && readClock(this.view, start + 11) >= 0;
    if (!isWholeClock || !readPlainDate(this.bytes, start, end, stamp) || stamp.layout !== "known") return 0;
    return this.sameDay(cell, this.lines.length - row - 1, stamp.date, times, at + 1);
  }

  private sameDay(cell: number, most: number, date: number, times: Float64Array, at: number): number {
    const { view, starts, ends, width } = this;
    const first = starts[cell];
    const length = ends[cell] - first;
    const head = view.getInt32(first);
    const middle = view.getInt32(first + 4);
    const tail = view.getInt32(first + 7);
    let count = 0;
    for (let next = cell + width; count < most && ends[next] - starts[next] === length; next += width) {
      const start = starts[next];
      let differs =
        (view.getInt32(start) ^ head) | (view.getInt32(start + 4) ^ middle) | (view.getInt32(start + 7) ^ tail);
      for (let i = 19; i < length; i++) differs |= view.getUint8(start + i) ^ view.getUint8(first + i);
      const clock = readClock(view, start + 11);
      if (differs !== 0 || clock < 0) break;
      times[at + count++] = date + clock;
    }
    return count;
  }

  row(row: number, columns?: readonly number[]): string[] {
    const cells = new Array<string>(this.width);
    if (columns) for (const column of columns) cells[column] = this.text(row, column);
    else for (let column = 0; column < this.width; column++) cells[column] = this.text(row, column);
    return cells;
  }

  batch(): Batch {
    const lines = Array.from(this.lines);
    return { rows: lines.map((_, row) => this.row(row)), lines };
  }
}

/** Looks at four bytes at a time. Taking 1 from each sets the top bit of the first that was 0. */
function nextOrLineEnd(view: DataView, from: number, byte: number): number {
  for (let at = from | 0; ; at += 4) {
    const word = view.getInt32(at, true);
    const a = word ^ Math.imul(byte, 0x01010101);
    const b = word ^ 0x0a0a0a0a;
    const found = (((a - 0x01010101) & ~a) | ((b - 0x01010101) & ~b)) & 0x80808080;
    if (found !== 0) return at + ((31 - Math.clz32(found & -found)) >> 3);
  }
}
