import * as Char from "./char";
import { Mark, type Spelling } from "./number";

/** All that are exact as doubles. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Bytes such as -12.5 or 12,5, as `parseNumber` reads their text. NaN for any other, which are left to it. */
export function readPlainNumber(view: DataView, start: number, end: number, spelling: Spelling): number {
  const first = (view.getUint8(start) === Char.Minus ? start + 1 : start) | 0;
  // The first nine digits that count, and up to nine more: small integers are the quickest to build.
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let markAt = -1;
  for (let at = first; at < (end | 0); at++) {
    const word = view.getInt32(at, true);
    const digit = (word & 0xff) - Char.Zero;
    if (head < 1e5 && areDigits(word)) {
      head = (head * 10_000 + fourDigits(word)) | 0;
      at += 3;
    } else if (digit >>> 0 > 9) {
      if (markAt >= 0 || ((word & 0xff) !== Char.Point && (word & 0xff) !== Char.Comma)) return NaN;
      markAt = at | 0;
    } else if (head < 1e8) head = (head * 10 + digit) | 0;
    else if (tailDigits++ < 9) tail = (tail * 10 + digit) | 0;
    else return NaN;
  }
  const decimals = markAt < 0 ? 0 : end - markAt - 1;
  if (first >= end || markAt === end - 1 || decimals >= POWERS_OF_TEN.length) return NaN;
  const mayGroup = decimals === 3 && markAt > first && markAt < first + 4 && view.getUint8(first) !== Char.Zero;
  spelling.affix = "";
  if (markAt < 0) spelling.mark = Mark.none;
  else if (view.getUint8(markAt) === Char.Comma) spelling.mark = mayGroup ? Mark.commaOrThousands : Mark.comma;
  else spelling.mark = mayGroup ? Mark.pointOrThousands : Mark.point;
  const high = head * POWERS_OF_TEN[tailDigits];
  const scale = POWERS_OF_TEN[decimals];
  // Where both operands are exact, the quotient is the correctly rounded value.
  const value = high + tail <= Number.MAX_SAFE_INTEGER ? (high + tail) / scale : longQuotient(high, tail, scale);
  return first > start ? 0 - value : value;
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
