import { parseDate } from "../cells/date";
import { readPlainDate, type Stamp } from "../cells/plain-date";
import type { Batch, Cells } from "./cells";
import { type Scanner, scanner } from "./scanner";

/** What stands among the bytes for a wide character. Cut to its low byte, that could pass for a digit or a delimiter. */
const WIDE = "\x7f";

/** Undefined unless the block, which ends a line, is plain. It lasts until the next block is scanned. */
export function stretchOf(block: string, delimiter: string, firstLine: number): Stretch | undefined {
  const shared = scanner();
  // The bytes cannot tell any other delimiter from the content of a cell.
  if (!shared || block.length > shared.bytes.length || !/^[^\d\x7f-\uffff]$/.test(delimiter)) return undefined;
  shared.bytes.write(block.replace(/[^\0-\xff]/g, WIDE), "latin1");
  const rows = shared.loops.findRows(block.length, delimiter.charCodeAt(0), firstLine);
  return rows > 0 ? new Stretch(block, shared, shared.lines.subarray(0, rows), shared.loops.width.value) : undefined;
}

/**
 * A block of plain lines: each has as many cells as the first, and quotes only go around a whole cell. Numbers and
 * dates are read from its bytes, because making a string of every cell would take most of the time of a pass.
 */
export class Stretch implements Cells {
  constructor(
    private readonly block: string,
    private readonly scanner: Scanner,
    readonly lines: Int32Array,
    readonly width: number,
  ) {}

  /** The code of a cell's first character. -1 for a blank one. */
  initial(row: number, column: number): number {
    const { bytes, starts, ends } = this.scanner;
    const cell = row * this.width + column;
    if (starts[cell] === ends[cell]) return -1;
    return bytes[starts[cell]] < 0x7f ? bytes[starts[cell]] : this.block.charCodeAt(starts[cell]);
  }

  text(row: number, column: number): string {
    const cell = row * this.width + column;
    return this.block.slice(this.scanner.starts[cell], this.scanner.ends[cell]);
  }

  plainNumbers(column: number, into: Float64Array): Uint8Array {
    const { loops, values, marks } = this.scanner;
    loops.readNumbers(column, into.length);
    into.set(values.subarray(0, into.length));
    return marks;
  }

  date(row: number, column: number, stamp: Stamp): boolean {
    return this.plainDate(row, column, stamp) || parseDate(this.text(row, column), stamp);
  }

  laterThatDay(row: number, column: number, stamp: Stamp, times: Float64Array, at: number): number {
    const { loops, values } = this.scanner;
    const count = stamp.layout === "known" ? loops.readLaterThatDay(row, column, this.lines.length, stamp.date) : 0;
    if (count === 0 || !this.plainDate(row, column, stamp)) return 0;
    times.set(values.subarray(0, count), at + 1);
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

  private plainDate(row: number, column: number, stamp: Stamp): boolean {
    const { bytes, starts, ends } = this.scanner;
    const cell = row * this.width + column;
    return readPlainDate(bytes, starts[cell], ends[cell], stamp);
  }
}
