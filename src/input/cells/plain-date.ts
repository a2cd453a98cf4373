import { midnight, timeOfDay } from "./calendar";
import * as Char from "./char";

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

/** Any other byte gives a number that stays negative when digits are combined. */
function digit(bytes: Uint8Array, at: number): number {
  const value = bytes[at] - Char.Zero;
  return value >>> 0 <= 9 ? value : -100_000;
}

function pair(bytes: Uint8Array, at: number): number {
  return digit(bytes, at) * 10 + digit(bytes, at + 1);
}

/** Room for any date, and for a byte that ends its last number. */
const scratch = new Uint8Array(81);

/**
 * Three numbers and perhaps a 24-hour time, as in 2012-06-29T17:30:00Z or 29.6.2012 17:30.
 * Nearly every large file has this layout, so it is read without a regular expression.
 */
export function parsePlainDate(text: string, stamp: Stamp): boolean {
  return fillScratch(text) && readPlainDate(scratch, 0, text.length, stamp);
}

/** Such a time alone. */
export function parsePlainClock(text: string, stamp: Stamp): boolean {
  return fillScratch(text) && readTime(scratch, 0, text.length, stamp);
}

function fillScratch(text: string): boolean {
  if (text.length >= scratch.length) return false;
  for (let at = 0; at < text.length; at++) scratch[at] = Math.min(text.charCodeAt(at), 0xff);
  scratch[text.length] = 0;
  return true;
}

/** As `parsePlainDate`, for the bytes up to `end`, where no digit may stand. */
export function readPlainDate(bytes: Uint8Array, start: number, end: number, stamp: Stamp): boolean {
  const at = readIsoDay(bytes, start, end, stamp) ? start + 10 : readDay(bytes, start, end, stamp);
  if (at < 0) return false;
  stamp.clock = 0;
  stamp.offset = NaN;
  return at === end || ((bytes[at] === Char.T || bytes[at] === Char.Space) && readTime(bytes, at + 1, end, stamp));
}

/** The commonest layout needs no loop. */
function readIsoDay(bytes: Uint8Array, at: number, end: number, stamp: Stamp): boolean {
  if (at + 10 > end || bytes[at + 4] !== Char.Minus || bytes[at + 7] !== Char.Minus) return false;
  const year = pair(bytes, at) * 100 + pair(bytes, at + 2);
  return year >= 0 && stamp.setDate(year, pair(bytes, at + 5), pair(bytes, at + 8));
}

/** Where the three numbers end, or -1. */
function readDay(bytes: Uint8Array, start: number, end: number, stamp: Stamp): number {
  let at = start | 0;
  let first = 0;
  let second = 0;
  let third = 0;
  for (let next; (next = digit(bytes, at)) >= 0 && at < start + 4; at++) first = first * 10 + next;
  const firstDigits = at - start;
  const separator = bytes[at];
  const isSeparator = (separator >= Char.Minus && separator <= Char.Slash) || separator === Char.Space;
  if (!isSeparator || firstDigits === 0 || firstDigits === 3 || at >= end) return -1;
  const secondAt = ++at;
  for (let next; (next = digit(bytes, at)) >= 0 && at < secondAt + 2; at++) second = second * 10 + next;
  if (at === secondAt || at >= end || bytes[at] !== separator) return -1;
  const thirdAt = ++at;
  for (let next; (next = digit(bytes, at)) >= 0 && at < thirdAt + 4; at++) third = third * 10 + next;
  const thirdDigits = at - thirdAt;
  const isDate =
    firstDigits === 4
      ? thirdDigits <= 2 && stamp.setDate(first, second, third)
      : (thirdDigits === 4 || (thirdDigits === 2 && separator !== Char.Space)) &&
        stamp.setDate(third, second, first, "open");
  return isDate ? at : -1;
}

function readTime(bytes: Uint8Array, start: number, end: number, stamp: Stamp): boolean {
  let hour = pair(bytes, start);
  let at = start + 2;
  if (hour < 0) {
    hour = digit(bytes, start);
    at--;
  }
  if (at + 3 > end || bytes[at] !== Char.Colon) return false;
  const minute = pair(bytes, at + 1);
  let second = 0;
  at += 3;
  if (at + 3 <= end && bytes[at] === Char.Colon) {
    second = pair(bytes, at + 1);
    at += 3;
    if (at < end && bytes[at] === Char.Point) {
      let scale = 1;
      for (at++; digit(bytes, at) >= 0; at++, scale *= 10) second = second * 10 + digit(bytes, at);
      second /= scale;
    }
  }
  stamp.clock = timeOfDay(hour, minute, second);
  stamp.offset = NaN;
  return !Number.isNaN(stamp.clock) && (at === end || readZone(bytes, at, end, stamp));
}

function readZone(bytes: Uint8Array, at: number, end: number, stamp: Stamp): boolean {
  const sign = bytes[at];
  if (sign === Char.Z) {
    stamp.offset = 0;
    return at + 1 === end;
  }
  if ((sign !== Char.Plus && sign !== Char.Minus) || at + 6 !== end || bytes[at + 3] !== Char.Colon) return false;
  const minutes = pair(bytes, at + 1) * 60 + pair(bytes, at + 4);
  stamp.offset = sign === Char.Plus ? minutes : -minutes;
  return minutes >= 0;
}
