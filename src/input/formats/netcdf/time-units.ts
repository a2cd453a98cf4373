import { Problem } from "../../../core/problem";
import { DAY, HOUR, MINUTE, SECOND } from "../../../core/time";
import { quoted } from "../../../core/wording";
import { isLeap, midnight } from "../../cells/calendar";
import type { Calendar } from "../../types";
import type { Times, TypedColumn } from "../frame";
import { type Variable, wordsOf } from "./variable";

/** A length in milliseconds, or in the calendar's months. */
const UNITS: [name: RegExp, milliseconds: number, months?: number][] = [
  [/^(nanosec(ond)?s?|ns)$/, 1e-6],
  [/^(microsec(ond)?s?|us)$/, 1e-3],
  [/^(millisec(ond)?s?|msecs?|ms)$/, 1],
  [/^(sec(ond)?s?|s)$/, SECOND],
  [/^min(ute)?s?$/, MINUTE],
  [/^(hours?|hrs?|h)$/, HOUR],
  [/^(days?|d)$/, DAY],
  [/^weeks?$/, 7 * DAY],
  [/^months?$/, 0, 1],
  [/^(common_)?(years?|yrs?)$/, 0, 12],
];
/** A unit, a date, a time of day and a zone. The bounds of the zone keep the year of 01-01-1950 from passing for one. */
const SINCE =
  /^(\w+) (?:since|after|from) ([-+]?\d{1,4})(?:[-/]?(\d\d?)(?:[-/]?(\d\d?))?)?(?:[t _]+(\d\d?)(?::?(\d\d?)(?::?([\d.]+))?)?)?(?:( ?[-+]| )(1[0-4]|0?\d)(?::?([0-5]\d))?)?$/;
/** CDO can write the dates themselves: 19790101.5 is a noon. */
const ABSOLUTE = "day as %Y%m%d.%f";
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

/** Numbers the days of a calendar. */
type DayCount = (year: number, month: number, day: number) => number;

const counting =
  (leapDaysBefore: (year: number) => number): DayCount =>
  (year, month, day) =>
    365 * year + leapDaysBefore(month > 2 ? year + 1 : year) + DAYS_BEFORE_MONTH[month - 1] + day - 1;
const julian = counting((year) => Math.ceil(year / 4) - 2);
const gregorian = counting((year) => Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400));
const mixed: DayCount = (year, month, day) =>
  julian(year, month, day) > julian(1582, 10, 4)
    ? gregorian(year, month, day)
    : // Julian days begin in 4713 BC, which some write as -4713 and some as -4712.
      julian(year === -4713 ? -4712 : year, month, day);

/** `isReal`: its days are ours, so a time is the start plus a length. The others keep the dates that they write. */
const CALENDARS: { name: RegExp; count: DayCount; calendar: Calendar; isReal?: boolean }[] = [
  { name: /^(standard|gregorian|utc|tai|)$/i, count: mixed, calendar: "standard", isReal: true },
  { name: /^proleptic.gregorian$/i, count: gregorian, calendar: "standard", isReal: true },
  { name: /^julian$/i, count: julian, calendar: "standard" },
  { name: /^(no.?leap|365(.days?)?)$/i, count: counting(() => 0), calendar: "no-leap" },
  { name: /^(all.?leap|366(.days?)?)$/i, count: counting((year) => year), calendar: "standard" },
  { name: /^360(.days?)?$/i, count: (year, month, day) => 360 * year + 30 * month + day, calendar: "360-day" },
];

export function countsTime(variable: Variable): boolean {
  const units = wordsOf(variable, "units");
  return !variable.isText && (/^\w+\s+(since|after|from)\s+[-+]?\d/i.test(units) || units === ABSOLUTE);
}

/** Reads numbers in units such as "days since 1950-01-01", in the variable's calendar. */
export function timeOf(variable: Variable): NonNullable<TypedColumn["time"]> {
  const [format, calendarName] = [wordsOf(variable, "units"), wordsOf(variable, "calendar")];
  const unreadable = (what: string): Problem => {
    const message = `No dates can be read from the ${what} of ${quoted(variable.name)}. Set the time column to none to keep the order of the file.`;
    return new Problem("data", "unreadable-time", message, ["--time-column"]);
  };
  const decode = (numbers: Float64Array): Times => {
    const { count, calendar, isReal } = CALENDARS.find(({ name }) => name.test(calendarName)) ?? {};
    if (!count) throw unreadable(`calendar ${quoted(calendarName)}`);
    const days: DayCount = (...date) => count(...date) - count(1970, 1, 1);
    const fromDigits = (n: number): number => days(Math.floor(n / 1e4), Math.floor(n / 100) % 100, n % 100);
    const times =
      format === ABSOLUTE
        ? elapsed(numbers.map(fromDigits), "days since 1970", days)
        : elapsed(numbers, format.toLowerCase(), days);
    if (!times) throw unreadable(`units ${quoted(format)}`);
    if (isReal) return { written: times, instants: times, calendar };
    const last = times.findLast((time) => Math.abs(time) < 1e7 * DAY) ?? 0;
    if (last >= days(10_000, 1, 1) * DAY) throw unreadable("years beyond 9999");
    return { ...onOurCalendar(times, days), calendar };
  };
  return { format, decode };
}

/** The first day of a month that is counted from January of the year 0. */
function monthStart(index: number, days: DayCount): number {
  const year = Math.floor(index / 12);
  return days(year, index - 12 * year + 1, 1);
}

/** Milliseconds since the calendar's own 1970. Undefined for units that make no sense. */
function elapsed(numbers: Float64Array, units: string, days: DayCount): Float64Array | undefined {
  const plain = units.replace(/(?<![a-z])\(?(z|utc?|gmt)\b\)?/g, "").replace(/\s+/g, " ");
  const [, unit = "", ...fields] = SINCE.exec(plain.trim()) ?? [];
  const [year = NaN, month = 1, day = 1, hour = 0, minute = 0, second = 0, , zoneHours = 0, zoneMinutes = 0] =
    fields.map((field) => (field ? Number(field) : undefined));
  const [, length, months] = UNITS.find(([name]) => name.test(unit)) ?? [];
  if (length === undefined || month < 1 || month > 12 || day > 31 || hour > 24) return undefined;
  const zone = (fields[6]?.endsWith("-") ? -1 : 1) * (zoneHours * HOUR + zoneMinutes * MINUTE);
  const clock = hour * HOUR + minute * MINUTE + second * SECOND - zone;
  if (months)
    return numbers.map((number) => {
      const index = 12 * year + month - 1 + number * months + 1e-3;
      return (
        (monthStart(Math.floor(index), days) + day - 1 + Math.floor(30 * (index - Math.floor(index)))) * DAY + clock
      );
    });
  // Hours and days are stored as fractions, which miss the second that was meant, unless readings are seconds apart.
  const isRapid = (n: number, row: number): boolean => n > numbers[row - 1] && (n - numbers[row - 1]) * length < 10_000;
  const microseconds = length < 1 ? 1 : length < MINUTE || numbers.some(isRapid) ? 1e3 : 1e6;
  const start = days(year, month, day) * DAY + clock;
  return numbers.map((number) => start + (Math.round((number * length * 1e3) / microseconds) * microseconds) / 1e3);
}

/** The same dates and hours in our calendar. Days of February that it lacks are kept apart, as late. */
function onOurCalendar(times: Float64Array, days: DayCount): Times {
  const late = new Map<number, number>();
  let index = 12 * 1970;
  const written = times.map((time, row) => {
    const day = Math.floor(time / DAY);
    if (!(Math.abs(day) < 1e7)) return NaN;
    while (monthStart(index, days) > day) index--;
    while (monthStart(index + 1, days) <= day) index++;
    const [year, month, onDay] = [Math.floor(index / 12), (index % 12) + 1, day - monthStart(index, days) + 1];
    const isLate = month === 2 && onDay > (isLeap(year) ? 29 : 28);
    if (isLate) late.set(row, onDay - 28);
    return midnight(year, month, isLate ? 28 : onDay) + time - day * DAY;
  });
  return { written, instants: written, late };
}
