import { DAY, midnight, monthNamed, timeOfDay, weekday } from "./calendar";
import { cleaned } from "./words";

/** Filled by `parseDate` and reused, so that a row costs no allocation. */
export class Stamp {
  /** The date's numbers: in written order when the layout is "open", otherwise day, month and year. */
  first = 0;
  second = 0;
  third = 0;
  /** Only the whole column can settle the order of an "open" date, or the century of a "short-year". */
  layout: "known" | "short-year" | "open" = "known";
  /** Milliseconds since midnight. */
  clock = 0;
  /** Minutes ahead of UTC; NaN without a zone. */
  offset = NaN;
}

/** Whether the cell is a date, with or without a time of day. Bare numbers are not: they need their column's name. */
export function parseDate(cell: string, stamp: Stamp): boolean {
  return parseIso(cell, stamp) || (cell.length >= 5 && cell.length <= 80 && parseWritten(cleaned(cell), stamp));
}

const [SPACE, PLUS, DASH, POINT, SLASH, ZERO, COLON, T, Z] = Array.from(" +-./0:TZ", (c) => c.charCodeAt(0));

function digitAt(text: string, at: number): number {
  const digit = at < text.length ? text.charCodeAt(at) - ZERO : -1;
  return digit >= 0 && digit <= 9 ? digit : NO_DIGIT;
}

/** Negative even after two digits are made four, and keeps the arithmetic in integers. */
const NO_DIGIT = -100_000;

function pairAt(text: string, at: number): number {
  return digitAt(text, at) * 10 + digitAt(text, at + 1);
}

/** The layout of nearly every large file, read without a regular expression. */
function parseIso(cell: string, stamp: Stamp): boolean {
  const { length } = cell;
  if (length < 10) return false;
  const separator = cell.charCodeAt(4);
  if ((separator !== DASH && separator !== SLASH && separator !== POINT) || cell.charCodeAt(7) !== separator)
    return false;
  const year = pairAt(cell, 0) * 100 + pairAt(cell, 2);
  if (year < 0 || !setDate(stamp, year, pairAt(cell, 5), pairAt(cell, 8))) return false;
  stamp.clock = 0;
  stamp.offset = NaN;
  if (length === 10) return true;
  if (length < 16 || cell.charCodeAt(13) !== COLON) return false;
  if (cell.charCodeAt(10) !== T && cell.charCodeAt(10) !== SPACE) return false;
  let at = 16;
  let seconds = 0;
  let scale = 1;
  if (at < length && cell.charCodeAt(at) === COLON) {
    seconds = pairAt(cell, 17);
    at = 19;
    if (at < length && cell.charCodeAt(at) === POINT) {
      for (at++; digitAt(cell, at) >= 0; at++, scale *= 10) seconds = seconds * 10 + digitAt(cell, at);
    }
  }
  stamp.clock = timeOfDay(pairAt(cell, 11), pairAt(cell, 14), seconds / scale);
  if (Number.isNaN(stamp.clock)) return false;
  if (at === length) return true;
  const sign = cell.charCodeAt(at);
  if (sign === Z && at + 1 === length) {
    stamp.offset = 0;
    return true;
  }
  if ((sign !== PLUS && sign !== DASH) || at + 6 !== length || cell.charCodeAt(at + 3) !== COLON) return false;
  const minutes = pairAt(cell, at + 1) * 60 + pairAt(cell, at + 4);
  stamp.offset = sign === PLUS ? minutes : -minutes;
  return minutes >= 0;
}

function setDate(stamp: Stamp, year: number, month: number, day: number, layout: Stamp["layout"] = "known"): boolean {
  stamp.first = day;
  stamp.second = month;
  stamp.third = year;
  stamp.layout = layout;
  return layout === "open" || !Number.isNaN(midnight(year, month, day));
}

const CLOCK =
  /(?<![\d:+])(\d{1,2})[:h](\d\d)(?::(\d\d(?:[.,]\d+)?))?(?: ?([ap])\.? ?m\b\.?)?(?: ?([a-z]{1,4})\b)?(?: ?([-+])(\d\d?)(?::?(\d\d))?)?(?: \(.*\))?/i;
const OTHER_CLOCKS: [pattern: RegExp, withColons: string][] = [
  [/^(\d{4})-?(\d\d)-?(\d\d)[T _](\d\d)(\d\d)(\d\d)?(?=$|[Z+.-])/, "$1-$2-$3 $4:$5:$6"],
  [/^(\d{4}\D\d\d?\D\d\d?|\d\d?\D\d\d?\D\d{4}) (\d\d?)\.(\d\d)(?:\.(\d\d))?$/, "$1 $2:$3:$4"],
  [/^(\d{4}-\d\d-\d\dT|\d{8}[T:])(\d\d)(\d\d)?(?=Z?$)/, "$1 $2:$3:"],
  [/^(.*\d) (\d\d?)(?= ?[ap]m$)/i, "$1 $2:00"],
];
/** Abbreviations that change with the season and name one zone only. Any other is read as no zone. */
const ZONE_HOURS = new Map(
  Object.entries({ Z: 0, UT: 0, UTC: 0, GMT: 0, CET: 1, CEST: 2, MEZ: 1, MESZ: 2, EST: -5, EDT: -4, PST: -8, PDT: -7 }),
);

function setClock(stamp: Stamp, match: RegExpExecArray): boolean {
  const [, hour, minute, second = "0", half, zone = "", sign, zoneHours, zoneMinutes = "0"] = match;
  const hours = half && Number(hour) <= 12 ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  stamp.clock = timeOfDay(hours, Number(minute), Number(second.replace(",", ".")));
  stamp.offset = sign
    ? Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes))
    : (ZONE_HOURS.get(zone.toUpperCase()) ?? NaN) * 60;
  return !Number.isNaN(stamp.clock);
}

/** Whether the cell is a time of day alone. It sets only the stamp's clock and offset. */
export function parseClock(cell: string, stamp: Stamp): boolean {
  const text = cell.trim();
  const match = CLOCK.exec(text);
  return match !== null && match[0].length === text.length && setClock(stamp, match);
}

function parseWritten(written: string, stamp: Stamp): boolean {
  let text = written;
  if (!/\d:\d\d(?!\d)/.test(text)) {
    for (const [pattern, withColons] of OTHER_CLOCKS) text = text.replace(pattern, withColons);
    text = text.replace(/::/, ":00").replace(/:(?!\d)/g, "");
  }
  stamp.clock = 0;
  stamp.offset = NaN;
  const clock = CLOCK.exec(text);
  if (clock) {
    if (!setClock(stamp, clock)) return false;
    const before = text.slice(0, clock.index).replace(/(?:[T_,:@ -]| at )+$/, "");
    text = `${before} ${text.slice(clock.index + clock[0].length)}`.trim().replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  }
  return parseNumeric(text, stamp) || parsePeriod(text, stamp) || parseNamed(text, stamp);
}

function parseNumeric(text: string, stamp: Stamp): boolean {
  const yearFirst = /^(\d{4})(?:([-/. ]|\. )(\d\d?)\2| ?[年년] ?(\d\d?) ?[月월] ?)(\d\d?)[日일.]?$/.exec(text);
  if (yearFirst)
    return setDate(stamp, Number(yearFirst[1]), Number(yearFirst[3] ?? yearFirst[4]), Number(yearFirst[5]));
  const open = /^(\d\d?)([-/. ]|\. )(\d\d?)\2(\d{4}|\d\d)\.?$/.exec(text);
  if (!open || (open[2] === " " && open[4].length === 2)) return false;
  return Number(open[3]) <= 31 && setDate(stamp, Number(open[4]), Number(open[3]), Number(open[1]), "open");
}

/** A month, quarter or ISO week stands for its first day. */
function parsePeriod(text: string, stamp: Stamp): boolean {
  const month =
    /^(?<year>\d{4})(?:[-/年]|[- ]?M)(?<n>\d\d?)月?$/.exec(text) ?? /^(?<n>\d\d?)[-/](?<year>\d{4})$/.exec(text);
  if (month?.groups) return setDate(stamp, Number(month.groups.year), Number(month.groups.n), 1);
  const quarter = /^(?<year>\d{4})[- ]?Q(?<n>[1-4])$/i.exec(text) ?? /^Q(?<n>[1-4])[- /]?(?<year>\d{4})$/i.exec(text);
  if (quarter?.groups) return setDate(stamp, Number(quarter.groups.year), Number(quarter.groups.n) * 3 - 2, 1);
  const week = /^(\d{4})[- ]?W([0-4]\d|5[0-3])$/.exec(text);
  if (!week) return false;
  const inFirstWeek = midnight(Number(week[1]), 1, 4);
  const monday = new Date(inFirstWeek + (7 * (Number(week[2]) - 1) - ((weekday(inFirstWeek) + 6) % 7)) * DAY);
  return setDate(stamp, monday.getUTCFullYear(), monday.getUTCMonth() + 1, monday.getUTCDate());
}

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +|^\p{L}+\.?, +(?=\d\d?\D|\p{L})/iu;

function parseNamed(written: string, stamp: Stamp): boolean {
  const text = written.replace(WEEKDAY, "");
  if (text !== written && parseNumeric(text, stamp)) return true;
  const plain = text.replace(/(?<=\d)(?:st|nd|rd|th|er)\b| (?:de|of)(?= )/g, "").replace(/^\d{4}[- ]\p{L}+$/u, "$& 1");
  const parts = /^(?:(\d{1,4})[-/. ]*)?(\p{L}{3,10})[-/., ]*(\d{1,4})(?:[-/, ]+(\d{4}|\d\d))?$/u.exec(plain);
  if (!parts || (parts[1] && parts[4])) return false;
  const [, before, name, after, last] = parts;
  let [day, year] = last ? [after, last] : [before ?? "1", after];
  if (day.length === 4) [day, year] = [year, day];
  if (day.length > 2 || year.length % 2 === 1) return false;
  return setDate(stamp, Number(year), monthNamed(name), Number(day), year.length === 2 ? "short-year" : "known");
}
