import * as Char from "./char";
import { cleaned, isCurrency, isUnit } from "./words";

/**
 * What a number's spelling says of the decimal mark. In 1.234 and 1,234 the mark may also group thousands;
 * they are read as decimals until the whole column settles it.
 */
export const Mark = { none: 0, point: 1, comma: 2, pointOrThousands: 3, commaOrThousands: 4 } as const;
export type Mark = (typeof Mark)[keyof typeof Mark];

/** Filled by `parseNumber` and reused, so that a row costs no allocation. */
export class Spelling {
  mark: Mark = Mark.none;
  /** A currency, unit or multiplier written with the number. */
  affix = "";
}

/** The affix of a bare number in brackets: negative to an accountant, uncertain to an observer. */
export const BRACKETS = "( )";

export const MULTIPLIERS = new Map([
  ["k", 3],
  ["K", 3],
  ["M", 6],
  ["B", 9],
  ["bn", 9],
  ["T", 12],
]);

const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** The finite number in a cell, or NaN. */
export function parseNumber(cell: string, spelling: Spelling): number {
  let at = 0;
  let end = cell.length;
  while (at < end && cell.charCodeAt(at) === Char.Space) at++;
  while (end > at && cell.charCodeAt(end - 1) === Char.Space) end--;
  if (at === end) return NaN;
  const sign = cell.charCodeAt(at);
  if (sign === Char.Minus || sign === Char.Plus) at++;
  const first = at;
  let mantissa = 0;
  let markAt = -1;
  for (; at < end; at++) {
    const code = cell.charCodeAt(at);
    if (code >= Char.Zero && code <= Char.Nine) mantissa = mantissa * 10 + (code - Char.Zero);
    else if (markAt < 0 && (code === Char.Point || code === Char.Comma)) markAt = at;
    else break;
  }
  const digits = at - first - (markAt < 0 ? 0 : 1);
  const hasExponent = at < end;
  if (digits === 0 || (hasExponent && !"eE".includes(cell[at]))) return parseDressed(cell, spelling);
  const decimals = markAt < 0 ? 0 : at - markAt - 1;
  const isComma = markAt >= 0 && cell.charCodeAt(markAt) === Char.Comma;
  if (isComma && decimals === 0) return NaN;
  const mayGroup = decimals === 3 && digits > 3 && digits < 7 && !hasExponent && cell.charCodeAt(first) !== Char.Zero;
  spelling.affix = "";
  if (markAt < 0) spelling.mark = Mark.none;
  else if (isComma) spelling.mark = mayGroup ? Mark.commaOrThousands : Mark.comma;
  else spelling.mark = mayGroup ? Mark.pointOrThousands : Mark.point;
  if (hasExponent || digits > 15) {
    const value = Number(isComma ? cell.replace(",", ".") : cell);
    return Number.isFinite(value) ? value : parseDressed(cell, spelling);
  }
  // Both operands are exact, so the quotient is the correctly rounded value.
  const value = mantissa / POWERS_OF_TEN[decimals];
  return sign === Char.Minus ? 0 - value : value;
}

const DRESSED = /^([-+]?) ?([^-+\d.,]*?) ?([-+]?)([.,]?\d(?:[\d.,' ]*\d)?\.?)(?:[eEdD]([-+]?\d+))?(-?) ?(\D.*)?$/;
/** The whole part, grouped by one kind of separator, and the decimals. */
const BODIES: [pattern: RegExp, mark: Mark][] = [
  [/^(\d+|[1-9]\d{0,2}(?:[ ']\d{3})+)$/, Mark.none],
  [/^([1-9]\d{0,2})\.(\d{3})$/, Mark.pointOrThousands],
  [/^([1-9]\d{0,2}),(\d{3})$/, Mark.commaOrThousands],
  [/^(\d*|[1-9]\d{0,2}(?:(?:,\d{3})+|(?:[ ']\d{3})+)|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/, Mark.point],
  [/^(\d*|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:[ ']\d{3})+))(?:,(\d+))?$/, Mark.comma],
];

/** Numbers with thousands separators, a currency, a unit, or a minus sign in another shape or place. */
function parseDressed(cell: string, spelling: Spelling): number {
  if (cell.length > 64 || !/[\d０-９]/.test(cell)) return NaN;
  const text = cleaned(cell).replace(/[−–‐]/g, "-").replaceAll("’", "'");
  const unbracketed = text.replace(/^([^\d(]*)\((.*\d.*)\)(\D*)$/, "$1-$2$3");
  const parts = DRESSED.exec(unbracketed);
  if (!parts) return NaN;
  const [, outerSign, prefix, innerSign, body, exponent = "0", trailingSign, suffix = ""] = parts;
  const sign = outerSign + innerSign + trailingSign;
  const power = suffix && / [KT]$/.test(text) ? undefined : MULTIPLIERS.get(suffix);
  if (sign.length > 1 || (prefix && !isCurrency(prefix)) || (suffix && !power && !isUnit(suffix))) return NaN;
  for (const [pattern, mark] of BODIES) {
    const digits = pattern.exec(body);
    if (!digits) continue;
    const value = Number(`${digits[1].replace(/\D/g, "")}.${digits[2] ?? ""}e${Number(exponent) + (power ?? 0)}`);
    if (!Number.isFinite(value)) return NaN;
    spelling.mark = mark;
    spelling.affix = suffix && !power && MULTIPLIERS.has(suffix) ? ` ${suffix}` : suffix || prefix;
    if (unbracketed !== text && spelling.affix === "") spelling.affix = BRACKETS;
    return sign === "-" ? 0 - value : value;
  }
  return NaN;
}

const scratch = new Spelling();

/** The number in a cell, where its spelling is of no interest. */
export function numberIn(cell: string): number {
  return parseNumber(cell, scratch);
}
