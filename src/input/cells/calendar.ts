import { DAY, HOUR, MINUTE, MONTH_NAMES, SECOND } from "../../core/time";
import { timeText } from "../../core/wording";

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const FOUR_CENTURIES = 146_097 * DAY;

export const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

let lastDate = NaN;
let lastMidnight = NaN;

/** Milliseconds since 1970, or NaN for a date that does not exist. Rows of one day reuse the last answer. */
export function midnight(year: number, month: number, day: number): number {
  const isLeapDay = month === 2 && day === 29 && isLeap(year);
  if (!(day >= 1 && (day <= MONTH_LENGTHS[month - 1] || isLeapDay) && year <= 9999)) return NaN;
  const date = (year * 16 + month) * 32 + day;
  if (date !== lastDate) {
    lastDate = date;
    // Date.UTC takes the years 0 to 99 for 1900 to 1999; the calendar repeats every 400 years.
    lastMidnight = Date.UTC(year + 400, month - 1, day) - FOUR_CENTURIES;
  }
  return lastMidnight;
}

export function dayOfYear(year: number, day: number): number {
  const time = midnight(year, 1, 1) + (day - 1) * DAY;
  return day >= 1 && time < midnight(year, 12, 31) + DAY ? time : NaN;
}

/** Milliseconds since midnight, or NaN. 24:00 is the end of the day. */
export function timeOfDay(hour: number, minute: number, second: number): number {
  const time = hour * HOUR + minute * MINUTE + second * SECOND;
  return hour >= 0 && minute >= 0 && minute < 60 && second >= 0 && second < 61 && time <= DAY ? time : NaN;
}

/** Two-digit years end in 2040. */
export function fullYear(year: number): number {
  return year >= 100 ? year : year + (year <= 40 ? 2000 : 1900);
}

/** A year that begins in July or later is named after the year in which it ends, as a water year is. */
export const FIRST_LATE_START = 7;

/** 0 for Sunday. */
export function weekday(time: number): number {
  return (((Math.floor(time / DAY) + 4) % 7) + 7) % 7;
}

export function dateText(time: number): string {
  return timeText(time, time % DAY !== 0);
}

const OTHER_LANGUAGES = "de de-AT fr es pt it nl sv da nb pl tr ru fi cs hu ro el uk id".split(" ");
/** Spellings that `Intl` lacks. */
const months = new Map(Object.entries({ mrz: 3, maerz: 3, setiembre: 9 }));
let knowsOtherLanguages = false;

/** Exports drop accents, and Turkish capitals do not turn back into their own small letters. */
function withoutAccents(name: string): string {
  return name.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ı", "i");
}

function learnMonth(name: string, month: number): void {
  for (let length = Math.min(3, name.length); length <= name.length; length++) {
    const start = name.slice(0, length);
    // French "jui" begins both June and July.
    if (!months.has(start) && start !== "jui") months.set(start, month);
  }
}

MONTH_NAMES.forEach((name, index) => learnMonth(name.toLowerCase(), index + 1));

/** The twelve months in lower case, as a language writes them. Beside a day, some give them another form. */
export function monthsOf(language: string, month: "long" | "short", day?: "numeric"): string[] {
  const format = new Intl.DateTimeFormat(language, { month, day, calendar: "gregory", timeZone: "UTC" });
  return MONTH_NAMES.map((_, index) => {
    const parts = format.formatToParts(midnight(2001, index + 1, 1)).filter(({ type }) => !day || type === "month");
    return parts
      .map(({ value }) => value)
      .join("")
      .toLowerCase();
  });
}

/** 1 to 12 for a month's name or its abbreviation, otherwise NaN. Other languages load when English fails. */
export function monthNamed(word: string): number {
  const name = word.toLowerCase().replace(/\.$/, "");
  if (!months.has(name) && !knowsOtherLanguages) {
    knowsOtherLanguages = true;
    for (const language of OTHER_LANGUAGES) {
      // The name alone comes first: Czech "červen" is June, and also begins July.
      const names = [
        monthsOf(language, "long"),
        monthsOf(language, "long", "numeric"),
        monthsOf(language, "short", "numeric"),
      ];
      names
        .flat()
        .forEach((one, i) => /^\p{L}/u.test(one) && learnMonth(withoutAccents(one).replace(/\.$/, ""), (i % 12) + 1));
    }
  }
  return months.get(name) ?? months.get(withoutAccents(name)) ?? NaN;
}
