import { parseDate } from "../cells/date";
import { parseNumber, type Spelling } from "../cells/number";
import { readPlainDate, type Stamp } from "../cells/plain-date";
import { readPlainNumber } from "../cells/plain-number";
import type { Cells } from "./cells";
import type { Batch } from "./records";

const LINE_END = 10;
const QUOTE = 34;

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
    if (block.length > this.bytes.length) {
      this.bytes = Buffer.alloc(2 * block.length);
      this.starts = new Int32Array(2 * block.length + 1);
    }
    this.block = block;
    // Cut to its low byte, a wide character could pass for a digit or a delimiter.
    this.bytes.write(block.replace(/[^\0-\xff]/g, "\x7f"), "latin1");
    const rows = this.findCells();
    this.lines = new Int32Array(rows);
    for (let row = 0; row < rows; row++) this.lines[row] = firstLine + row;
    return rows > 0;
  }

  /** The number of rows, or 0 when they are not plain. */
  private findCells(): number {
    const { bytes, starts, delimiter } = this;
    const { length } = this.block;
    let rows = 0;
    let width = 0;
    for (let at = 0, cells = 0; at < length;) {
      let byte = bytes[at++];
      if (byte === QUOTE) {
        do byte = bytes[at++];
        while (byte !== QUOTE && byte !== LINE_END);
        if (byte === LINE_END) return 0;
        byte = bytes[at++];
        if (byte !== delimiter && byte !== LINE_END) return 0;
      }
      while (byte !== delimiter && byte !== LINE_END) byte = bytes[at++];
      starts[++cells] = at;
      if (byte !== LINE_END) continue;
      if (rows++ === 0) width = cells;
      if (cells !== rows * width) return 0;
    }
    this.width = width;
    return rows;
  }

  /** The code of a cell's first character. -1 for a blank one. */
  initial(row: number, column: number): number {
    const cell = row * this.width + column;
    const start = this.start(cell);
    return start < this.end(cell) ? this.block.charCodeAt(start) : -1;
  }

  text(row: number, column: number): string {
    const cell = row * this.width + column;
    return this.block.slice(this.start(cell), this.end(cell));
  }

  number(row: number, column: number, spelling: Spelling): number {
    const cell = row * this.width + column;
    const value = readPlainNumber(this.bytes, this.start(cell), this.end(cell), spelling);
    return Number.isNaN(value) ? parseNumber(this.text(row, column), spelling) : value;
  }

  date(row: number, column: number, stamp: Stamp): boolean {
    const cell = row * this.width + column;
    return (
      readPlainDate(this.bytes, this.start(cell), this.end(cell), stamp) || parseDate(this.text(row, column), stamp)
    );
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
    return this.bytes[start] === QUOTE ? start + 1 : start;
  }

  private end(cell: number): number {
    return this.starts[cell + 1] - (this.bytes[this.starts[cell]] === QUOTE ? 2 : 1);
  }
}
