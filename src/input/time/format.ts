import { Problem } from "../../core/problem";
import { DAY, SECOND, YEAR } from "../../core/time";
import { quoted } from "../../core/wording";
import { dayOfYear, fullYear, midnight, timeOfDay } from "../cells/calendar";
import { numberIn } from "../cells/number";
import type { Stamp } from "../cells/plain-date";
import { changes, isSteady, nearlyAll, type Profile, runsOneWay, spacingOf } from "../columns/profile";
import { hasDateWord, namesDate, namesElapsed, namesJulianDate, namesPart, namesTime } from "../vocabulary";

export type DateOrder = "day-first" | "month-first" | "year-first";

/** A way to write a date, or a time of day, that only its whole column reveals. */
export interface TimeFormat {
  label: string;
  lacksCentury?: boolean;
  lacksYear?: boolean;
  /** Milliseconds since 1970 or since midnight, or NaN. A zone goes into the stamp. */
  read: (cell: string, stamp?: Stamp, year?: number) => number;
}

/** A number in a pattern such as YYYYMMDDhhmm or YYYY.DDD. It may have lost zeros at its ends, as October in 1871.1. */
function compact(pattern: string): TimeFormat {
  const field = (letter: string): ((digits: string) => number | undefined) => {
    const [start, end] = [pattern.indexOf(letter), pattern.lastIndexOf(letter) + 1];
    return (digits) => (start < 0 ? undefined : Number(digits.slice(start, end)));
  };
  const [year, month, day, hour, minute, second, quarter, week] = Array.from("YMDhmsQW", field);
  const [decimals, tail] = pattern.includes(".") ? [pattern.split(".")[1].length, /0000$/] : [0, /\.0+$/];
  const losesZeros = !pattern.startsWith("YYYY");
  return {
    label: pattern,
    lacksCentury: !pattern.includes("YYYY"),
    read(cell) {
      // Four more places show whether the number has further digits.
      const written = (decimals ? numberIn(cell).toFixed(decimals + 4) : cell.trim()).replace(tail, "");
      const digits = losesZeros && written ? written.padStart(pattern.length, "0") : written;
      if (digits.length !== pattern.length || (!decimals && /\D/.test(digits))) return NaN;
      const inYear = fullYear(year(digits) ?? NaN);
      const date = /DDD|W/.test(pattern)
        ? dayOfYear(inYear, day(digits) ?? 7 * (week(digits) ?? 1) - 6)
        : midnight(inYear, month(digits) ?? 3 * (quarter(digits) ?? 1) - 2, day(digits) ?? 1);
      return date + timeOfDay(hour(digits) ?? 0, minute(digits) ?? 0, second(digits) ?? 0);
    },
  };
}

const LATEST = midnight(9999, 12, 31);

function counting(label: string, toTime: (count: number) => number): TimeFormat {
  return {
    label,
    read(cell) {
      const time = toTime(numberIn(cell));
      return Math.abs(time) <= LATEST ? time : NaN;
    },
  };
}

export const EPOCHS = [
  counting("seconds since 1970", (count) => count * SECOND),
  counting("milliseconds since 1970", (count) => count),
  counting("microseconds since 1970", (count) => count / 1e3),
  counting("nanoseconds since 1970", (count) => count / 1e6),
];

/** A publisher may change its unit in mid-file. No step of a series is as long as the jump that this makes. */
export function nearestEpoch(cell: string, usual: TimeFormat, previous: number): number {
  const time = usual.read(cell);
  if (Math.abs(time - previous) < 10 * YEAR || Number.isNaN(previous)) return time;
  return EPOCHS.map((epoch) => epoch.read(cell)).find((other) => Math.abs(other - previous) < YEAR) ?? time;
}

/** A column that changes its unit within the first rows has that of its first cell. */
function epochOf(cells: readonly string[], firstYear: number): TimeFormat | undefined {
  const units = cells.map((cell) => EPOCHS.find((epoch) => isWithin(epoch.read(cell), firstYear, 2100)));
  return nearlyAll(units, Boolean) ? units.find(Boolean) : undefined;
}

/** A fraction of a day misses the second that was meant. */
function daysSince(label: string, start: number): TimeFormat {
  return counting(label, (days) => start + Math.round((days * DAY) / SECOND) * SECOND);
}

export const SERIAL = daysSince("spreadsheet serial days", midnight(1899, 12, 30));
const JULIAN_DATES = [
  daysSince("modified Julian dates", midnight(1858, 11, 17)),
  daysSince("Julian dates", -2_440_587.5 * DAY),
];
const YEARS = counting("years", (years) => {
  const year = Math.floor(years);
  const start = midnight(year, 1, 1);
  return start + Math.round((years - year) * (midnight(year + 1, 1, 1) - start));
});
/** R writes the months of a year as twelfths, which are not shares of its days. */
const TWELFTHS = counting("years in twelfths", (years) => {
  const months = Math.round(years * 12);
  return midnight(Math.floor(months / 12), (months % 12) + 1, 1);
});

/** The coarsest come first, since their numbers would do for the finer ones too. */
const PERIODS = "YYYY.Q YYYYQ YYYY.MM YYYYMM MM.YYYY YYYY.WW YYYYWW YYYY.DDD YYYY.MMDD".split(" ").map(compact);

const spacingIn = (cells: readonly string[], format: TimeFormat): ReturnType<typeof spacingOf> =>
  spacingOf(Float64Array.from(cells, (cell) => format.read(cell)));

/** Numbers are written in a format, and count nothing, if they jump just where its months or years end. */
const explainsJumps = (cells: readonly string[], format: TimeFormat): boolean =>
  2 * spacingIn(cells, format).roughness < spacingIn(cells, PLAIN_NUMBERS).roughness;

function yearsFormat({ cells, numbers: years }: Profile, fits: Fits): TimeFormat {
  const [months, days] = ["YYYY.MM", "YYYY.DDD"].map(compact);
  if (fits(months, 1, 3000) && new Set(years.map(Math.floor)).size > 1) return months;
  if (fits(days, 1, 3000) && Math.abs(spacingIn(cells, days).usual) === DAY) return days;
  const isMonthly = years.every((year) => Math.abs(year * 12 - Math.round(year * 12)) < 0.05);
  return isMonthly && !years.every(Number.isInteger) ? TWELFTHS : YEARS;
}

/** The first year of a water year or a winter such as 1990/91, or NaN. */
export function seasonIn(cell: string): number {
  const [, first, second] = /^\s*(\d{4})\s*[-/–]\s*(\d\d|\d{4})\s*$/.exec(cell) ?? [];
  return (Number(first) + 1) % 100 === Number(second) % 100 ? Number(first) : NaN;
}

/** Orders the rows and measures gaps, but is no date. */
export const PLAIN_NUMBERS: TimeFormat = { label: "plain numbers", read: numberIn };

const COMPACT = ["YYYYMMDD", "YYYYMMDDhh", "YYYYMMDDhhmm", "YYYYMMDDhhmmss", "YYYYMM", "YYYYDDD"].map(compact);

function isWithin(time: number, firstYear: number, endYear: number): boolean {
  return time >= midnight(firstYear, 1, 1) && time < midnight(endYear, 1, 1);
}

/** Whether a column, read in the format, lies between two years. */
type Fits = (format: TimeFormat, from: number, to: number) => boolean;

/** How a column of numbers tells time, if it does. Without a telling name, only unmistakable dates count. */
export function numericFormatOf(profile: Profile, isChosen: boolean, isBesideDates: boolean): TimeFormat | undefined {
  const { index, name, isNamed, cells, numbers } = profile;
  const known = cells.map((cell) => cell.replace(/^(1[7-9]\d\d|20\d\d)(0\d|1[0-2])00$/, "$10101")); // An unknown day.
  const fits: Fits = (format, from, to) => nearlyAll(known, (cell) => isWithin(format.read(cell), from, to));
  const julian = namesJulianDate(name) ? JULIAN_DATES.find((format) => fits(format, 1880, 2100)) : undefined;
  // 2000001 to 2099366 are a year and its day.
  if (julian && !fits(compact("YYYYDDD"), 1700, 2200)) return julian;
  const isDate = isChosen || namesDate(name);
  // Under another name, weeks are likely a label beside the true date.
  const periods = PERIODS.filter(({ label, read }) => (isDate || !/W/.test(label)) && !isNaN(read(cells[0] ?? "")));
  const period = periods.find((format) => fits(format, 1700, 2200) && explainsJumps(cells, format));
  const isLabel = !isDate && (isBesideDates || changes(numbers).length < numbers.length / 2);
  if (period && !isLabel && cells.length > 12 && new Set(numbers.map(Math.floor)).size > 1) return period;
  const isOrdered = runsOneWay(numbers);
  if (isDate || (namesTime(name) && (isOrdered || index === 0)) || (namesElapsed(name) && isSteady(numbers))) {
    // "Time" and "data" also name measurements, whose size may be that of a year or a serial day.
    const mayBeDated = isChosen || hasDateWord(name) || (isOrdered && namesTime(name));
    const found =
      COMPACT.find((format) => fits(format, 1700, 2200)) ??
      epochOf(cells, 1973) ??
      (mayBeDated ? datedByName(profile, fits) : undefined);
    return found ?? (isOrdered || isChosen ? PLAIN_NUMBERS : undefined);
  }
  if (namesPart(name, "year"))
    return fits(YEARS, 1, 3000) && !numbers.every(Number.isInteger) ? yearsFormat(profile, fits) : undefined;
  if (!isOrdered || numbers.length < 3) return undefined;
  const dated = COMPACT.slice(0, index === 0 && numbers.length > 12 ? 5 : 4).find((format) => fits(format, 1800, 2100));
  // A change of unit makes the steps of one half a thousand times those of the other.
  const halves = [numbers, numbers.slice(0, numbers.length / 2), numbers.slice(numbers.length / 2)];
  if (dated || index > 0 || !halves.some((half) => half.length >= Math.min(numbers.length, 10) && isSteady(half)))
    return dated;
  return epochOf(cells, 1990) ?? (!isNamed && fits(YEARS, 1700, 2100) ? yearsFormat(profile, fits) : undefined);
}

function datedByName(profile: Profile, fits: Fits): TimeFormat | undefined {
  const { name, cells } = profile;
  if (fits(YEARS, 1500, 2200)) return yearsFormat(profile, fits);
  const serial = fits(SERIAL, 1920, 2100) && !/\b(s|ms|sec|seconds)\b/i.test(name) ? SERIAL : undefined;
  if (!namesDate(name)) return serial;
  if (/epoch|unix|timestamp/i.test(name) && fits(EPOCHS[0], 1900, 2100) && cells.some((cell) => cell.length > 7))
    return EPOCHS[0];
  const yearLast = ["DDMMYYYY", "MMDDYYYY"].map(compact).filter((format) => fits(format, 1700, 2200));
  if (yearLast.length === 1) return yearLast[0];
  const short = ["YYMMDD", "DDMMYY", "MMDDYY", "YYDDD"].map(compact).filter((format) => fits(format, 1941, 2041));
  const evenest = short.sort((a, b) => spacingIn(cells, a).roughness - spacingIn(cells, b).roughness).at(0);
  const isShown = evenest && cells.some((cell) => cell.length > 4) && explainsJumps(cells, evenest);
  return isShown || (evenest && cells.every((cell) => cell.length === 6)) ? evenest : serial;
}

export interface ChosenFormat {
  order?: DateOrder;
  /** Applies when the column holds bare numbers. */
  numeric?: TimeFormat;
}

const KEYWORDS: [pattern: RegExp, format: ChosenFormat][] = [
  [/^(day-?first|dmy)$/, { order: "day-first" }],
  [/^(month-?first|mdy)$/, { order: "month-first" }],
  [/^(year-?first|ymd|iso(-?8601)?)$/, { order: "year-first" }],
  [/^(epoch|unix)(-s|-seconds)?$|^%s$/, { numeric: EPOCHS[0] }],
  [/^(epoch|unix)-(ms|milliseconds)$/, { numeric: EPOCHS[1] }],
  [/^(epoch|unix)-days$/, { numeric: daysSince("days since 1970", 0) }],
  [/^(serial|excel)$/, { numeric: SERIAL }],
  [/^years?$/, { numeric: YEARS }],
  [/^numbers?$/, { numeric: PLAIN_NUMBERS }],
];
/** The fields of strftime that fill more places than two, or have another letter. */
const STRFTIME: Record<string, string> = { Y: "YYYY", j: "DDD", F: "YYYY-MM-DD", b: "MM", B: "MM", e: "DD" };

/** A keyword, or a pattern such as DD/MM/YYYY or %d.%m.%Y. Of a pattern with separators only the order matters. */
export function chosenFormat(option: string | undefined): ChosenFormat {
  if (option === undefined) return {};
  const keyword = KEYWORDS.find(([pattern]) => pattern.test(option.trim().toLowerCase().replace(" ", "-")));
  if (keyword) return keyword[1];
  const pattern = option
    .trim()
    .replace(/%-?(\w)/g, (_, letter: string) => STRFTIME[letter] ?? (/[ymdHMS]/.test(letter) ? letter + letter : ""))
    .toUpperCase();
  const [, date, clock] = /^([YMD\W]*)(.*)$/s.exec(pattern) ?? ["", "", ""];
  const letters = date.replace(/\W/g, "").replace(/(.)\1+/g, "$1");
  const order = /^YM?D?$/.test(letters)
    ? "year-first"
    : ({ DMY: "day-first", MDY: "month-first", MY: "month-first" } as const)[letters as "DMY"];
  if (order && /^(T?H.*)?$/.test(clock)) {
    return { order, numeric: /^(YY|MM|DD|D|HH|SS)+$/.test(pattern) ? compact(date + clock.toLowerCase()) : undefined };
  }
  const remedy =
    "Use day-first, month-first, year-first, epoch, epoch-ms, epoch-days, serial, year, number, or a pattern such as DD/MM/YYYY.";
  throw new Problem("usage", "bad-option", `${quoted(option)} is not a date format. ${remedy}`, ["--date-format"]);
}
