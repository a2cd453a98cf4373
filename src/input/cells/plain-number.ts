import { Mark, type Spelling } from "./number";

const Char = { Comma: 44, Minus: 45, Point: 46, Zero: 48 };
/** Whole numbers of this many digits are exact as doubles. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** Bytes such as -12.5 or 12,5, as `parseNumber` reads their text. NaN for any other, which are left to it. */
export function readPlainNumber(bytes: Uint8Array, start: number, end: number, spelling: Spelling): number {
  const first = bytes[start] === Char.Minus ? start + 1 : start;
  let mantissa = 0;
  let markAt = -1;
  for (let at = first; at < end; at++) {
    const digit = bytes[at] - Char.Zero;
    if (digit >= 0 && digit <= 9) mantissa = mantissa * 10 + digit;
    else if (markAt < 0 && (bytes[at] === Char.Point || bytes[at] === Char.Comma)) markAt = at;
    else return NaN;
  }
  const digits = end - first - (markAt < 0 ? 0 : 1);
  if (digits <= 0 || digits > EXACT_DIGITS || markAt === end - 1) return NaN;
  const decimals = markAt < 0 ? 0 : end - markAt - 1;
  const mayGroup = decimals === 3 && digits > 3 && digits < 7 && bytes[first] !== Char.Zero;
  spelling.affix = "";
  if (markAt < 0) spelling.mark = Mark.none;
  else if (bytes[markAt] === Char.Comma) spelling.mark = mayGroup ? Mark.commaOrThousands : Mark.comma;
  else spelling.mark = mayGroup ? Mark.pointOrThousands : Mark.point;
  // Both operands are exact, so the quotient is the correctly rounded value.
  const value = mantissa / POWERS_OF_TEN[decimals];
  return first > start ? 0 - value : value;
}
