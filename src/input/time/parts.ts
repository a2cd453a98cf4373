import { DAY } from "../../core/time";
import { dayOfYear, fullYear, midnight, monthNamed } from "../cells/calendar";
import { numberIn } from "../cells/number";
import { changes, nearlyAll, type Profile, runsOneWay } from "../columns/profile";
import { type DatePart, namesPart } from "../vocabulary";

/** The 0-based column of each part of a time. */
export type Parts = Partial<Record<DatePart, number>>;

/** Stands in for a year that the file does not give. It has a leap day. */
export const ANY_YEAR = 2004;

const RANGES: Record<DatePart, [number, number]> = {
  year: [0, 3000],
  quarter: [1, 4],
  month: [1, 12],
  week: [1, 53],
  day: [1, 31],
  dayOfYear: [1, 366],
  hour: [0, 24],
  minute: [0, 59],
  second: [0, 60],
};

/** As in WY1991 or 1936*, Q1, M01 and W52. */
const LETTERED: Partial<Record<DatePart, RegExp>> = {
  year: /^(?:[WHF]Y|ca?\.|~)? ?(1\d{3}|20\d\d) ?[^\w\s]{0,2}$/i,
  quarter: /^(?:[QTK]|Qtr) ?0?([1-4])$/i,
  month: /^M ?(\d\d?)$|^(\d\d?)[月월]$/,
  week: /^(?:K?W|S) ?(\d\d?)$/i,
};

/** The part that a cell gives as a number, with a letter, or by a month's name. */
export function partIn(cell: string, part: DatePart): number {
  const plain = numberIn(cell);
  if (!Number.isNaN(plain)) return plain;
  const lettered = LETTERED[part]?.exec(cell.trim());
  return lettered ? Number(lettered[1] ?? lettered[2]) : part === "month" ? monthNamed(cell.trim()) : NaN;
}

export function canBe({ kind, cells, numbers }: Profile, part: DatePart): boolean {
  if (part in LETTERED && kind === "word") return nearlyAll(cells, (cell) => partIn(cell, part) > 0);
  const [least, most] = RANGES[part];
  const isWhole = part !== "second" && part !== "hour" && part !== "dayOfYear";
  return nearlyAll(numbers, (value) => value >= least && value < most + 1 && (!isWhole || Number.isInteger(value)));
}

export function isYear(profile: Profile): boolean {
  const { kind, numbers } = profile;
  return canBe(profile, "year") && (kind === "word" || nearlyAll(numbers, (year) => year >= 1600 && year <= 2300));
}

/** Years 1, 2, 3 of a simulation or a textbook. Years without their century have two digits, or pass from 99 to 0. */
export function countsYears({ cells, numbers }: Profile): boolean {
  const passesCentury = numbers.includes(0) && numbers.includes(99) && !runsOneWay(numbers, 1);
  return !passesCentury && cells.some((cell) => /^((0{2,3})?\d|100)(\.0+)?$/.test(cell));
}

/** A station's number has two digits as often, but has a name. */
function isShortYear({ isNamed, cells }: Profile): boolean {
  return !isNamed && cells.every((cell) => /^\d\d$/.test(cell));
}

/** Milliseconds since 1970 of the date that a row's parts give, or NaN. */
export function dateFromParts(
  row: readonly string[],
  { year, quarter, month, week, day, dayOfYear: ordinal }: Parts,
  areYearsCounted = false,
): number {
  const written = year === undefined ? ANY_YEAR : partIn(row[year] ?? "", "year");
  const inYear = areYearsCounted ? written : fullYear(written);
  if (ordinal !== undefined) return dayOfYear(inYear, part(row, ordinal, 1));
  // Weeks are numbered in several ways. Counted from New Year they keep their order under all of them.
  if (week !== undefined) return dayOfYear(inYear, 7 * partIn(row[week] ?? "", "week") - 6);
  if (quarter !== undefined) return midnight(inYear, 3 * partIn(row[quarter] ?? "", "quarter") - 2, 1);
  return midnight(inYear, month === undefined ? 1 : partIn(row[month] ?? "", "month"), part(row, day, 1));
}

export function part(row: readonly string[], column: number | undefined, otherwise: number): number {
  return column === undefined ? otherwise : numberIn(row[column] ?? "");
}

/** The finer of what the names and the values show. */
export function dateParts(profiles: readonly Profile[], sample: readonly string[][], isChosen: boolean): Parts {
  const named = namedParts(profiles, isChosen);
  if (isChosen || (named.year !== undefined && named.day !== undefined)) return named;
  // "Day" beside a year is a day of the year, unless a month stands between them under an unknown name.
  if (profiles.some(({ index, name }) => index === named.dayOfYear && namesPart(name, "dayOfYear"))) return named;
  const steady = steadyParts(profiles, sample);
  const count = (parts: Parts): number => Object.values(parts).filter((column) => column !== undefined).length;
  return steady && count(steady) > count(named) ? steady : named;
}

/** By name; or by position, where the user lists the columns or there is no header. */
function namedParts(profiles: readonly Profile[], isChosen: boolean): Parts {
  const named = (part: DatePart, as = part): Profile | undefined =>
    profiles.find((profile) => namesPart(profile.name, part) && canBe(profile, as));
  const year =
    named("year") ?? profiles.slice(0, 2).find((profile) => (isChosen || !profile.isNamed) && isYear(profile));
  const following = (previous: Profile | undefined, part: DatePart): Profile | undefined => {
    const next = previous && profiles[profiles.indexOf(previous) + 1];
    if (!next || !canBe(next, part)) return undefined;
    return isChosen || (isPositional(next) && isCycling(next, previous)) ? next : undefined;
  };
  const month = named("month") ?? following(year, "month");
  const day = month && (named("day") ?? following(month, "day"));
  if (day) return { year: year?.index, month: month.index, day: day.index };
  if (!year) return {};
  const [week, quarter] = [named("week"), named("quarter")];
  if (!month && !named("dayOfYear") && !named("day", "dayOfYear") && (week ?? quarter))
    return week ? { year: year.index, week: week.index } : { year: year.index, quarter: quarter?.index };
  const ordinal =
    named("dayOfYear") ?? (month ? undefined : (named("day", "dayOfYear") ?? following(year, "dayOfYear")));
  return ordinal ? { year: year.index, dayOfYear: ordinal.index } : { year: year.index, month: month?.index };
}

/** The finest first. */
const ARRANGEMENTS: DatePart[][] = [
  ["year", "month", "day"],
  ["day", "month", "year"],
  ["month", "day", "year"],
  ["year", "month"],
  ["month", "year"],
  ["year", "quarter"],
  ["year", "week"],
  ["year", "dayOfYear"],
  ["month", "day"],
  ["day", "month"],
];
/** The least and most days from row to row, by the finest part. A weekend makes three. */
const STEPS: [DatePart, number, number][] = [
  ["day", 1, 3],
  ["dayOfYear", 1, 3],
  ["week", 7, 9],
  ["month", 28, 31],
  ["quarter", 90, 92],
];
/** Dates stand at the front, after a few keys at most. */
const LAST_START = 6;
/** Measurements do not advance by one for this many rows running. */
const FEWEST_STEPS = 6;

/** Neighbouring columns of any name are a date when, read as one, they advance by their finest part. */
function steadyParts(profiles: readonly Profile[], sample: readonly string[][]): Parts | undefined {
  for (const arrangement of ARRANGEMENTS) {
    for (let start = 0; start <= Math.min(LAST_START, profiles.length - arrangement.length - 1); start++) {
      const columns = arrangement.map((part, i) => ({ part, profile: profiles[start + i] }));
      const fits = ({ part, profile }: (typeof columns)[number]): boolean =>
        part === "year" ? isYear(profile) || (arrangement.length === 3 && isShortYear(profile)) : canBe(profile, part);
      if (!columns.every(fits)) continue;
      // Without a year to vouch for them, the month must turn too. Only a new year tells weeks from days.
      const mustTurn = !arrangement.includes("year") || arrangement.includes("week");
      if (mustTurn && columns.some(({ profile }) => new Set(profile.cells).size < 2)) continue;
      const parts = Object.fromEntries(columns.map(({ part, profile }) => [part, profile.index]));
      const dates = sample.map((row) => dateFromParts(row, parts));
      const [, least, most] = STEPS.find(([part]) => arrangement.includes(part)) ?? STEPS[0];
      const days = changes(dates.filter((date) => !Number.isNaN(date))).map((step) => step / DAY);
      const advances = (sign: number): boolean =>
        nearlyAll(days, (step) => sign * step >= least && sign * step <= most);
      if (days.length >= FEWEST_STEPS && nearlyAll(dates, Number.isFinite, 0.98) && (advances(1) || advances(-1)))
        return parts;
    }
  }
  return undefined;
}

export function isPositional({ name, isNamed }: Profile): boolean {
  return !isNamed || /^[mdh]$/i.test(name);
}

/** A part of a date moves one way for as long as the part above it stands still. */
export function isCycling({ numbers }: Profile, above: Profile): boolean {
  const steps = numbers
    .slice(1)
    .map((value, i) => (above.numbers[i + 1] === above.numbers[i] ? value - numbers[i] : NaN));
  const within = steps.filter((step) => !Number.isNaN(step));
  const isOneWay = nearlyAll(within, (step) => step >= 0, 0.98) || nearlyAll(within, (step) => step <= 0, 0.98);
  return isOneWay && within.length >= steps.length / 2;
}
