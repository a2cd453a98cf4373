import * as Char from "./char";
import { Mark } from "./number";

/** All that are exact as doubles. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** In place of a mark, for bytes that are left to `parseNumber`. */
export const NOT_PLAIN = 255;

/** The cells of one column: every `stride`-th of those that `starts` and `ends` bound, from `first` on. */
export interface ColumnBytes {
  view: DataView;
  starts: Int32Array;
  ends: Int32Array;
  first: number;
  stride: number;
}

/** Reads bytes such as -12.5 or 12,5 as `parseNumber` reads their text, with one value and one mark for each cell. */
export function readPlainNumbers(column: ColumnBytes, values: Float64Array, marks: Uint8Array): void {
  const { view, starts, ends, stride } = column;
  for (let row = 0, cell = column.first; row < values.length; row++, cell += stride) {
    const start = starts[cell];
    const end = ends[cell];
    const first = view.getUint8(start) === Char.Minus ? start + 1 : start;
    // The first nine digits that count, and up to nine more: small integers are the quickest to build.
    let head = 0;
    let tail = 0;
    let tailDigits = 0;
    let markAt = -1;
    let at = first;
    for (; at < end; at = (at + 1) | 0) {
      const word = view.getInt32(at, true);
      const byte = word & 0xff;
      if (head < 1e5 && areDigits(word)) {
        head = (Math.imul(head, 10_000) + fourDigits(word)) | 0;
        at = (at + 3) | 0;
      } else if (byte < Char.Zero || byte > Char.Nine) {
        if (markAt >= 0 || (byte !== Char.Point && byte !== Char.Comma)) break;
        markAt = at;
      } else if (head < 1e8) head = (Math.imul(head, 10) + byte - Char.Zero) | 0;
      else if (tailDigits++ < 9) tail = (Math.imul(tail, 10) + byte - Char.Zero) | 0;
      else break;
    }
    const decimals = markAt < 0 ? 0 : end - markAt - 1;
    marks[row] = NOT_PLAIN;
    if (at < end || first >= end || markAt === end - 1 || decimals >= POWERS_OF_TEN.length) continue;
    const high = head * POWERS_OF_TEN[tailDigits];
    const scale = POWERS_OF_TEN[decimals];
    // Where both operands are exact, the quotient is the correctly rounded value.
    const value = high + tail <= Number.MAX_SAFE_INTEGER ? (high + tail) / scale : longQuotient(high, tail, scale);
    if (Number.isNaN(value)) continue;
    values[row] = first > start ? 0 - value : value;
    const mayGroup = decimals === 3 && markAt > first && markAt < first + 4 && view.getUint8(first) !== Char.Zero;
    if (markAt < 0) marks[row] = Mark.none;
    else if (view.getUint8(markAt) === Char.Comma) marks[row] = mayGroup ? Mark.commaOrThousands : Mark.comma;
    else marks[row] = mayGroup ? Mark.pointOrThousands : Mark.point;
  }
}

/** Whether all four bytes are. */
function areDigits(word: number): boolean {
  return (((word + 0x46464646) | (word - 0x30303030)) & 0x80808080) === 0;
}

function fourDigits(word: number): number {
  const pairs = Math.imul(word & 0x000f000f, 10) + ((word >> 8) & 0x000f000f);
  return (pairs & 0xff) * 100 + (pairs >> 16);
}

/** (high + low) / scale, corrected by the exact remainder. NaN when it is too near a tie to say which way it rounds. */
function longQuotient(high: number, low: number, scale: number): number {
  const sum = high + low;
  const quotient = sum / scale;
  // Dekker's product: halves of 26 bits multiply without error.
  const product = quotient * scale;
  const a = upperHalf(quotient);
  const b = upperHalf(scale);
  const error = a * b - product + a * (scale - b) + (quotient - a) * b + (quotient - a) * (scale - b);
  const correction = (sum - product - error + (low - (sum - high))) / scale;
  const value = quotient + correction * (1 + 1e-9);
  return value === quotient + correction * (1 - 1e-9) ? value : NaN;
}

function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}
