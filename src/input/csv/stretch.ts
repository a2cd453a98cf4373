import * as Char from "../cells/char";
import { parseDate } from "../cells/date";
import { parseNumber, type Spelling } from "../cells/number";
import { readClock, readPlainDate, type Stamp } from "../cells/plain-date";
import { readPlainNumber } from "../cells/plain-number";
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
  private bytes = new Uint8Array(0);
  private view = new DataView(this.bytes.buffer);
  /** Where each cell begins, row by row, and where the block ends. */
  private starts = new Int32Array(0);
  /** -1 for one that the bytes cannot tell from the content of a cell. */
  private readonly delimiter: number;

  constructor(delimiter: string) {
    this.delimiter = /^[^\d\x7f-\uffff]$/.test(delimiter) ? delimiter.charCodeAt(0) : -1;
  }

  /** Whether the block, which ends a line, is plain. */
  scan(block: string, firstLine: number): boolean {
    if (block === "" || this.delimiter < 0) return false;
    if (block.length + 4 > this.bytes.length) {
      this.bytes = new Uint8Array(2 * block.length + 4);
      this.view = new DataView(this.bytes.buffer);
      this.starts = new Int32Array(2 * block.length + 1);
    }
    this.block = block;
    // Cut to its low byte, a wide character could pass for a digit or a delimiter.
    Buffer.from(this.bytes.buffer).write(block.replace(/[^\0-\xff]/g, "\x7f"), "latin1");
    const cells = this.findCells();
    const rows = cells && cells / this.width;
    this.lines = new Int32Array(rows);
    for (let row = 0; row < rows; row++) this.lines[row] = firstLine + row;
    return rows > 0;
  }

  /** The number of cells, or 0 when they are not plain. */
  private findCells(): number {
    const { bytes, view, starts, delimiter } = this;
    const { length } = this.block;
    let cells = 0;
    this.width = 0;
    for (let at = 0, inRow = 1; at < length; inRow++) {
      let end: number;
      if (bytes[at] === Char.Quote) {
        end = nextOrLineEnd(view, at + 1, Char.Quote);
        if (bytes[end++] === Char.LineEnd || (bytes[end] !== delimiter && bytes[end] !== Char.LineEnd)) return 0;
      } else end = nextOrLineEnd(view, at, delimiter);
      starts[++cells] = at = end + 1;
      if (bytes[end] !== Char.LineEnd) continue;
      if ((this.width ||= inRow) !== inRow) return 0;
      inRow = 0;
    }
    return cells;
  }

  /** The code of a cell's first character. -1 for a blank one. */
  initial(row: number, column: number): number {
    const cell = row * this.width + column;
    const byte = this.bytes[this.starts[cell]];
    if (byte >= Char.Zero && byte <= Char.Nine) return byte;
    return this.start(cell) < this.end(cell) ? this.block.charCodeAt(this.start(cell)) : -1;
  }

  text(row: number, column: number): string {
    const cell = row * this.width + column;
    return this.block.slice(this.start(cell), this.end(cell));
  }

  number(row: number, column: number, spelling: Spelling): number {
    const cell = row * this.width + column;
    const value = readPlainNumber(this.view, this.start(cell), this.end(cell), spelling);
    return Number.isNaN(value) ? parseNumber(this.text(row, column), spelling) : value;
  }

  date(row: number, column: number, stamp: Stamp): boolean {
    const cell = row * this.width + column;
    return (
      readPlainDate(this.bytes, this.start(cell), this.end(cell), stamp) || parseDate(this.text(row, column), stamp)
    );
  }

  /** Reads the rows that differ from one like 2012-06-29T17:30:00Z only in the eight bytes of its clock. */
  laterThatDay(row: number, column: number, stamp: Stamp, times: Float64Array, at: number): number {
    const { bytes, view, width } = this;
    const cell = row * width + column;
    const first = this.start(cell);
    const length = this.end(cell) - first;
    const isWholeClock = length >= 19 && bytes[first + 19] !== Char.Point && readClock(bytes, first + 11) >= 0;
    if (!isWholeClock || !readPlainDate(bytes, first, first + length, stamp) || stamp.layout !== "known") return 0;
    const head = view.getInt32(first);
    const middle = view.getInt32(first + 4);
    const tail = view.getInt32(first + 7);
    const { date } = stamp;
    const most = this.lines.length - row - 1;
    for (let count = 0, next = cell + width; count < most; count++, next += width) {
      const start = this.start(next);
      if (this.end(next) - start !== length) return count;
      let differs =
        (view.getInt32(start) ^ head) | (view.getInt32(start + 4) ^ middle) | (view.getInt32(start + 7) ^ tail);
      for (let i = 19; i < length; i++) differs |= bytes[start + i] ^ bytes[first + i];
      const clock = readClock(bytes, start + 11);
      if (differs !== 0 || clock < 0) return count;
      times[at + count + 1] = date + clock;
    }
    return most;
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

  private start(cell: number): number {
    const start = this.starts[cell];
    return this.bytes[start] === Char.Quote ? start + 1 : start;
  }

  private end(cell: number): number {
    return this.starts[cell + 1] - (this.bytes[this.starts[cell]] === Char.Quote ? 2 : 1);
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
