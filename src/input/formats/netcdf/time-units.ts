import { Problem } from "../../../core/problem";
import { DAY, HOUR, MINUTE, SECOND } from "../../../core/time";
import { quoted } from "../../../core/wording";
import { midnight } from "../../cells/calendar";
import type { Calendar } from "../../types";
import type { TypedColumn } from "../frame";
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
const SINCE =
  /^(\w+)\s+(?:since|after|from)\s+(-?\d{1,4})(?:[-/]?(\d\d?)(?:[-/]?(\d\d?))?)?(?:[t\s_]+(\d\d?)(?::(\d\d?)(?::([\d.]+))?)?)?\s*(?:z|utc|gmt)?\s*(?:([-+]?)(\d\d?):?(\d\d)?)?$/;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

/** Numbers the days of a calendar. */
type DayCount = (year: number, month: number, day: number) => number;

const counting =
  (leapDaysBefore: (year: number) => number): DayCount =>
  (year, month, day) =>
    365 * year + leapDaysBefore(month > 2 ? year + 1 : year) + DAYS_BEFORE_MONTH[month - 1] + day - 1;
const julian = counting((year) => Math.ceil(year / 4) - 2);
const gregorian = counting((year) => Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400));
const mixed: DayCount = (...date) => (julian(...date) <= julian(1582, 10, 4) ? julian(...date) : gregorian(...date));

/** `isReal`: its days are ours, so a time is the start plus a length. The others keep the dates that they write. */
const CALENDARS: { name: RegExp; count: DayCount; calendar: Calendar; isReal?: boolean }[] = [
  { name: /^(standard|gregorian|utc|tai|)$/, count: mixed, calendar: "standard", isReal: true },
  { name: /^proleptic.gregorian$/, count: gregorian, calendar: "standard", isReal: true },
  { name: /^julian$/, count: julian, calendar: "standard" },
  { name: /^(no.?leap|365(.days?)?)$/, count: counting(() => 0), calendar: "no-leap" },
  { name: /^(all.?leap|366(.days?)?)$/, count: counting((year) => year), calendar: "standard" },
  { name: /^360(.days?)?$/, count: (year, month, day) => 360 * year + 30 * (month - 1) + day - 1, calendar: "360-day" },
];

export function countsTime(variable: Variable): boolean {
  return !variable.isText && /^\w+\s+(since|after|from)\s+-?\d/i.test(wordsOf(variable, "units"));
}

/** Reads numbers in units such as "days since 1950-01-01", in the variable's calendar. */
export function timeOf(variable: Variable): NonNullable<TypedColumn["time"]> {
  const [format, calendarName] = [wordsOf(variable, "units"), wordsOf(variable, "calendar")];
  return {
    format,
    decode(numbers) {
      const [, unit = "", ...fields] = SINCE.exec(format.toLowerCase()) ?? [];
      const [year, month = 1, day = 1, hour = 0, minute = 0, second = 0, , zoneHours = 0, zoneMinutes = 0] = fields.map(
        (field) => (field ? Number(field) : undefined),
      );
      const [, length, months] = UNITS.find(([name]) => name.test(unit)) ?? [];
      const { count, calendar, isReal } = CALENDARS.find(({ name }) => name.test(calendarName.toLowerCase())) ?? {};
      if (year === undefined || length === undefined || !count || month < 1 || month > 12) {
        const what = count ? `units ${quoted(format)}` : `calendar ${quoted(calendarName)}`;
        const message = `No dates can be read from the ${what} of ${quoted(variable.name)}. Set the time column to none to keep the order of the file.`;
        throw new Problem("data", "unreadable-time", message, ["--time-column"]);
      }
      const zone = (fields[6] === "-" ? -1 : 1) * (zoneHours * HOUR + zoneMinutes * MINUTE);
      const clock = hour * HOUR + minute * MINUTE + second * SECOND - zone;
      const monthStart = (index: number): number => count(Math.floor(index / 12), (((index % 12) + 12) % 12) + 1, 1);
      const epoch = count(1970, 1, 1);
      const start = (count(year, month, day) - epoch) * DAY + clock;
      // Hours and days are stored as fractions, which miss the second that was meant.
      const grain = length >= MINUTE ? SECOND : length < 1 ? 1e-3 : 1;
      const times = numbers.map((number) => {
        if (!months)
          return (
            start +
            (grain < 1 ? Math.round(number * length * 1e3) / 1e3 : Math.round((number * length) / grain) * grain)
          );
        const [whole, share] = [Math.floor(number * months + 1e-3), (number * months + 1e-3) % 1];
        const index = year * 12 + month - 1 + whole;
        return (monthStart(index) - epoch + day - 1 + Math.floor(30 * Math.abs(share))) * DAY + clock;
      });
      const late = new Map<number, number>();
      if (isReal) return { written: times, instants: times, calendar };
      let index = year * 12;
      const written = times.map((time, row) => {
        const days = Math.floor(time / DAY) + epoch;
        if (!(Math.abs(days) < 1e7)) return NaN;
        while (monthStart(index) > days) index--;
        while (monthStart(index + 1) <= days) index++;
        const [inYear, inMonth, onDay] = [Math.floor(index / 12), (index % 12) + 1, days - monthStart(index) + 1];
        const isLate = inMonth === 2 && Number.isNaN(midnight(inYear, 2, onDay));
        if (isLate) late.set(row, onDay - 28);
        return midnight(inYear, inMonth, isLate ? 28 : onDay) + time - (days - epoch) * DAY;
      });
      const lastYear = Math.floor(index / 12);
      if (lastYear > 9999)
        throw new Problem(
          "data",
          "unreadable-time",
          `The years of ${quoted(variable.name)} pass 9999. Set the time column to none to keep the order of the file.`,
          ["--time-column"],
        );
      return { written, instants: written, late, calendar };
    },
  };
}
