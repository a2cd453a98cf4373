import { midnight, timeOfDay } from "./calendar";

/** Filled by the date parsers and reused, so that a row costs no allocation. */
export class Stamp {
  /** The date's numbers: in written order when the layout is "open", otherwise day, month and year. */
  first = 0;
  second = 0;
  third = 0;
  /** Only the whole column can settle the order of an "open" date, or the century of a "short-year". */
  layout: "known" | "short-year" | "open" = "known";
  /** Milliseconds since 1970, when the layout is "known". */
  date = NaN;
  /** Milliseconds since midnight. */
  clock = 0;
  /** Minutes ahead of UTC; NaN without a zone. */
  offset = NaN;

  /** Whether the date can exist. */
  setDate(year: number, month: number, day: number, layout: Stamp["layout"] = "known"): boolean {
    this.first = day;
    this.second = month;
    this.third = year;
    this.layout = layout;
    if (layout === "open") return month >= 1 && month <= 31;
    this.date = midnight(year, month, day);
    return !Number.isNaN(this.date);
  }
}

const Char = { Space: 32, Plus: 43, Dash: 45, Point: 46, Slash: 47, Zero: 48, Nine: 57, Colon: 58, T: 84, Z: 90 };

/** Stays negative when digits are combined, and keeps the arithmetic in integers. */
const NO_DIGIT = -100_000;

function digit(text: string, at: number): number {
  const value = at < text.length ? text.charCodeAt(at) - Char.Zero : -1;
  return value >= 0 && value <= 9 ? value : NO_DIGIT;
}

function pair(text: string, at: number): number {
  return digit(text, at) * 10 + digit(text, at + 1);
}

/**
 * Three numbers and perhaps a 24-hour time, as in 2012-06-29T17:30:00Z or 29.6.2012 17:30.
 * Nearly every large file has this layout, so it is read without a regular expression.
 */
export function parsePlainDate(text: string, stamp: Stamp): boolean {
  // The three numbers and their lengths shift through these variables, to spare an array.
  let first = 0,
    second = 0,
    third = 0,
    firstDigits = 0,
    secondDigits = 0,
    thirdDigits = 0;
  let separator = 0;
  let at = 0;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= Char.Zero && code <= Char.Nine) {
      if (++thirdDigits > 4) return false;
      third = third * 10 + code - Char.Zero;
    } else if (firstDigits > 0) break;
    else if (thirdDigits === 0 || (separator !== 0 && code !== separator)) return false;
    else {
      separator = code;
      first = second;
      second = third;
      third = 0;
      firstDigits = secondDigits;
      secondDigits = thirdDigits;
      thirdDigits = 0;
    }
  }
  const isSeparator = (separator >= Char.Dash && separator <= Char.Slash) || separator === Char.Space;
  if (!isSeparator || firstDigits === 0 || firstDigits === 3 || secondDigits > 2) return false;
  const isDate =
    firstDigits === 4
      ? thirdDigits <= 2 && stamp.setDate(first, second, third)
      : (thirdDigits === 4 || (thirdDigits === 2 && separator !== Char.Space)) &&
        stamp.setDate(third, second, first, "open");
  if (!isDate) return false;
  stamp.clock = 0;
  stamp.offset = NaN;
  if (at === text.length) return true;
  const next = text.charCodeAt(at);
  return (next === Char.T || next === Char.Space) && parseTime(text, at + 1, stamp);
}

function parseTime(text: string, start: number, stamp: Stamp): boolean {
  const { length } = text;
  let hour = pair(text, start);
  let at = start + 2;
  if (hour < 0) {
    hour = digit(text, start);
    at--;
  }
  if (at + 3 > length || text.charCodeAt(at) !== Char.Colon) return false;
  const minute = pair(text, at + 1);
  let second = 0;
  at += 3;
  if (at + 3 <= length && text.charCodeAt(at) === Char.Colon) {
    second = pair(text, at + 1);
    at += 3;
    if (at < length && text.charCodeAt(at) === Char.Point) {
      let scale = 1;
      for (at++; digit(text, at) >= 0; at++, scale *= 10) second = second * 10 + digit(text, at);
      second /= scale;
    }
  }
  stamp.clock = timeOfDay(hour, minute, second);
  return !Number.isNaN(stamp.clock) && (at === length || parseZone(text, at, stamp));
}

function parseZone(text: string, at: number, stamp: Stamp): boolean {
  const sign = text.charCodeAt(at);
  if (sign === Char.Z) {
    stamp.offset = 0;
    return at + 1 === text.length;
  }
  if ((sign !== Char.Plus && sign !== Char.Dash) || at + 6 !== text.length || text.charCodeAt(at + 3) !== Char.Colon)
    return false;
  const minutes = pair(text, at + 1) * 60 + pair(text, at + 4);
  stamp.offset = sign === Char.Plus ? minutes : -minutes;
  return minutes >= 0;
}
