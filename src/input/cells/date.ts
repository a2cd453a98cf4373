import { DAY, HOUR } from "../../core/time";
import { midnight, monthNamed, timeOfDay, weekday } from "./calendar";
import { parsePlainClock, parsePlainDate, type Stamp } from "./plain-date";
import { cleaned } from "./words";

/** Whether the cell is a date, with or without a time of day. Bare numbers are not: they need their column's name. */
export function parseDate(cell: string, stamp: Stamp): boolean {
  return parsePlainDate(cell, stamp) || (cell.length >= 5 && cell.length <= 80 && parseWritten(cleaned(cell), stamp));
}

const CLOCK =
  /(?<![\d:+])(\d{1,2})[:h](\d\d)(?::(\d\d(?:[.,]\d+)?))?(?: ?([ap])\.? ?m\b\.?)?(?: ?([a-z]{1,4})\b)?(?: ?([-+])(\d\d?)(?::?(\d\d))?)?(?: \(.*\))?/i;
const OTHER_CLOCKS: [pattern: RegExp, withColons: string][] = [
  [/^(\d{4})-?(\d\d)-?(\d\d)[T _](\d\d)(\d\d)(\d\d)?(?=$|[Z+.-])/, "$1-$2-$3 $4:$5:$6"],
  [/^(\d{4}-\d\d-\d\dT|\d{8}[T:])(\d\d)(\d\d)?(?=Z?$)/, "$1 $2:$3:"],
  [/^(.*\d) (\d\d?)[ -]?(?=[ap]m$)/i, "$1 $2:00 "],
  [
    /^(\d{4}\D\d\d?\D\d\d?|\d\d?\D\d\d?\D\d{4})(?:[-_/.: ]|日 ?)(\d\d?)(?:[-_.](\d\d)(?:[-_.](\d\d))?)?(?: ?(?:h|uhr|時|时))?(?=(?: ?(?:Z|UTC))?$)/i,
    "$1 $2:$3:$4",
  ],
  [/^(\d{8})[-_ ](\d\d)$/, "$1 $2:00"],
];
/** Abbreviations that change with the season and name one zone only. Any other is read as no zone. */
const ZONE_HOURS = new Map(
  Object.entries({ Z: 0, UT: 0, UTC: 0, GMT: 0, CET: 1, CEST: 2, MEZ: 1, MESZ: 2, EST: -5, EDT: -4, PST: -8, PDT: -7 }),
);

/** Chinese, Japanese and Korean name the half of the day before the time. A capital A alone is a flag. */
function withHalfLast(text: string): string {
  const half = (_: string, morning: string | undefined, clock: string): string => `${clock} ${morning ? "AM" : "PM"}`;
  return text.replace(/(?:(上午|午前|오전)|下午|午後|오후) ?([\d:]+)/, half).replace(/(?<=:\d\d ?)[ap]$/, "$&m");
}

function setClock(stamp: Stamp, match: RegExpExecArray): boolean {
  const [, hour, minute, second = "0", half, zone = "", sign, zoneHours, zoneMinutes = "0"] = match;
  const hours = half && Number(hour) <= 12 ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  stamp.clock = timeOfDay(hours, Number(minute), Number(second.replace(",", ".")));
  stamp.offset = sign
    ? Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes))
    : (ZONE_HOURS.get(zone.toUpperCase()) ?? NaN) * 60;
  return !Number.isNaN(stamp.clock);
}

/** Programs that read a spreadsheet's time of day give it the date from which that counts. */
export const DAY_ZERO = /^(?:1899-12-3[01]|1900-01-00)[ T]/;

/** Whether the cell is a time of day alone. It sets only the stamp's clock and offset. */
export function parseClock(cell: string, stamp: Stamp): boolean {
  if (parsePlainClock(cell, stamp)) return true;
  const text = withHalfLast(cell.trim().replace(DAY_ZERO, ""));
  const match = CLOCK.exec(text);
  return match !== null && match[0].length === text.length && setClock(stamp, match);
}

/** The milliseconds in "36:15:00", pandas' "1 days 12:15:00" or a spreadsheet's "1900-01-01 12:15". Otherwise NaN. */
export function elapsedIn(cell: string): number {
  const text = cell.replace(/^1900-01-\d\d$/, "$& 0:00").replace(/^1900-01-(\d\d)[ T]/, "$1 days ");
  const [, days = 0, hours, minutes, seconds = "0"] =
    /^\s*(?:(\d+) days?,? )?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?\s*$/.exec(text) ?? [];
  return Number(days) * DAY + Number(hours) * HOUR + timeOfDay(0, Number(minutes), Number(seconds.replace(",", ".")));
}

function parseWritten(written: string, stamp: Stamp): boolean {
  let text = withHalfLast(written).replace(/^(\d\d?\p{L}{3}\d{4}):/u, "$1 ");
  text = text.replace(/^(\d{8})(?=\d\d:\d\d$)/, "$1 ");
  // An interval stands for its start.
  text = text.replace(/^(.*\d:\d\d) [-–] \d.*$/, "$1");
  if (!/\d:\d\d(?!\d)/.test(text)) {
    for (const [pattern, withColons] of OTHER_CLOCKS) text = text.replace(pattern, withColons);
    text = text.replace(/::/, ":00").replace(/:(?!\d)/g, "");
  }
  const clock = CLOCK.exec(text);
  if (clock) {
    const before = text.slice(0, clock.index).replace(/(?:[T_,:@ -]| at )+$/, "");
    text = `${before} ${text.slice(clock.index + clock[0].length)}`.trim().replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  }
  if (!parseNumeric(text, stamp) && !parsePeriod(text, stamp) && !parseNamed(text, stamp)) return false;
  stamp.clock = 0;
  stamp.offset = NaN;
  return !clock || setClock(stamp, clock);
}

/** Also 2012年6月29日 and "29. 6. 2012". */
function parseNumeric(text: string, stamp: Stamp): boolean {
  return (
    parsePlainDate(text, stamp) ||
    parsePlainDate(text.replace(/ ?[年년月월] ?|\. /g, ".").replace(/[日일.]$/, ""), stamp)
  );
}

/** A month, quarter or ISO week stands for its first day. */
function parsePeriod(text: string, stamp: Stamp): boolean {
  const month =
    /^(?<year>\d{4})(?:[-/年_]|[- :]?MM?)(?<n>\d\d?)月?$/i.exec(text) ?? /^(?<n>\d\d?)[-/](?<year>\d{4})$/.exec(text);
  if (month?.groups) return stamp.setDate(Number(month.groups.year), Number(month.groups.n), 1);
  const quarter = /^(?<year>\d{4})\W?[QTK](?<n>[1-4])$/i.exec(text) ?? /^Q(?<n>[1-4])\W?(?<year>\d{4})$/i.exec(text);
  if (quarter?.groups) return stamp.setDate(Number(quarter.groups.year), Number(quarter.groups.n) * 3 - 2, 1);
  const week = /^(\d{4})[- ]?W([0-4]\d|5[0-3])$/.exec(text);
  if (!week) return false;
  const inFirstWeek = midnight(Number(week[1]), 1, 4);
  const monday = new Date(inFirstWeek + (7 * (Number(week[2]) - 1) - ((weekday(inFirstWeek) + 6) % 7)) * DAY);
  return stamp.setDate(monday.getUTCFullYear(), monday.getUTCMonth() + 1, monday.getUTCDate());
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
  return stamp.setDate(Number(year), monthNamed(name), Number(day), year.length === 2 ? "short-year" : "known");
}
