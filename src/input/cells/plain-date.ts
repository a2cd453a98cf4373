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

/** The last run of digits that `scan` read: its value, and the character that ended it (0 at the end of the text). */
const run = { value: 0, next: 0 };

/** Reads up to nine digits, and returns how many. */
function scan(text: string, start: number): number {
  const end = Math.min(text.length, start + 10);
  let value = 0;
  let next = 0;
  let at = start;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code < Char.Zero || code > Char.Nine) {
      next = code;
      break;
    }
    value = (value * 10 + code - Char.Zero) | 0;
  }
  run.value = value;
  run.next = next;
  return at - start < 10 ? at - start : 0;
}

/**
 * Three numbers and perhaps a 24-hour time, as in 2012-06-29T17:30:00Z or 29.06.2012 17:30.
 * Nearly every large file has this layout, so it is read without a regular expression.
 */
export function parsePlainDate(text: string, stamp: Stamp): boolean {
  const firstDigits = scan(text, 0);
  const { value: first, next: separator } = run;
  const isSeparator = (separator >= Char.Dash && separator <= Char.Slash) || separator === Char.Space;
  if (!isSeparator || firstDigits === 0 || firstDigits === 3 || firstDigits > 4) return false;
  const secondDigits = scan(text, firstDigits + 1);
  const second = run.value;
  if (secondDigits === 0 || secondDigits > 2 || run.next !== separator) return false;
  const thirdDigits = scan(text, firstDigits + secondDigits + 2);
  const isDate =
    firstDigits === 4
      ? thirdDigits <= 2 && stamp.setDate(first, second, run.value)
      : (thirdDigits === 4 || (thirdDigits === 2 && separator !== Char.Space)) &&
        stamp.setDate(run.value, second, first, "open");
  if (!isDate) return false;
  stamp.clock = 0;
  stamp.offset = NaN;
  const end = firstDigits + secondDigits + thirdDigits + 2;
  return end === text.length || ((run.next === Char.T || run.next === Char.Space) && parseRest(text, end + 1, stamp));
}

function parseRest(text: string, start: number, stamp: Stamp): boolean {
  const hourDigits = scan(text, start);
  const hour = run.value;
  let at = start + hourDigits;
  if (hourDigits === 0 || !isFollowedByPair(text, at)) return false;
  const minute = run.value;
  let second = 0;
  at += 3;
  if (run.next === Char.Colon) {
    if (!isFollowedByPair(text, at)) return false;
    second = run.value;
    at += 3;
  }
  if (run.next === Char.Point) {
    const decimals = scan(text, at + 1);
    second += run.value / 10 ** decimals;
    at += decimals + 1;
  }
  stamp.clock = timeOfDay(hour, minute, second);
  if (Number.isNaN(stamp.clock)) return false;
  if (at === text.length) return true;
  const sign = run.next;
  if (sign === Char.Z) {
    stamp.offset = 0;
    return at + 1 === text.length;
  }
  if ((sign !== Char.Plus && sign !== Char.Dash) || scan(text, at + 1) !== 2) return false;
  const zoneHours = run.value;
  if (!isFollowedByPair(text, at + 3)) return false;
  stamp.offset = (sign === Char.Plus ? 1 : -1) * (zoneHours * 60 + run.value);
  return at + 6 === text.length;
}

/** Whether the last run ended, at this place, in a colon and two more digits. */
function isFollowedByPair(text: string, at: number): boolean {
  return run.next === Char.Colon && scan(text, at + 1) === 2;
}
