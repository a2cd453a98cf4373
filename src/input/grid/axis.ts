import { DAY, HOUR } from "../../core/time";
import { kindOf } from "../cells/kind";
import { Stamp } from "../cells/plain-date";
import { changes, type Profile } from "../columns/profile";
import { FEWEST_DATES_ACROSS } from "../layout/body";
import { clockNumber, digits, INTERVALS } from "../time/clock-format";
import { hasHourWord, namesFlag, namesPart, namesSeries } from "../vocabulary";

export const GRID_UNITS = ["quarters", "months", "days", "hours", "years", "dates"] as const;
export type GridUnit = (typeof GRID_UNITS)[number];

/** Columns that stand side by side for the parts of a longer time. */
export interface Axis {
  unit: GridUnit;
  columns: number[];
  /** For each: its month, day or year, or the milliseconds since midnight. Dates are read from the names. */
  places: number[];
  /** False when the names could as well number stations or sensors. */
  isSure: boolean;
}

const FEWEST_YEARS = 3;
const FEWEST_HOURS = 8;

/** Every axis that the names of the columns suggest, the likeliest first. */
export function namedAxes(profiles: readonly Profile[]): Axis[] {
  if (profiles.length <= FEWEST_YEARS) return [];
  const named = profiles.filter(({ isNamed }) => isNamed);
  const holdsNumbers = ({ columns }: Axis): boolean =>
    columns.filter((column) => profiles[column].kind === "number").length * 2 > columns.length;
  return [...dateAxes(named), ...clockAxes(named), ...numberedAxes(named)].filter(holdsNumbers);
}

function dateAxes(profiles: readonly Profile[]): Axis[] {
  const columns = profiles.filter(({ name }) => kindOf(name) === "date").map(({ index }) => index);
  return columns.length >= FEWEST_DATES_ACROSS ? [{ unit: "dates", columns, places: [], isSure: true }] : [];
}

/** Names that differ only in a number, such as D01 to D31. Flags between them have another stem. */
function numberedAxes(profiles: readonly Profile[]): Axis[] {
  const byStem = new Map<string, { column: number; number: number }[]>();
  for (const { name, index } of profiles) {
    for (const { 0: number, index: at } of name.matchAll(/\d+/g)) {
      const rest = name.slice(at + number.length).replace(/^(st|nd|rd|th|A)$/, "");
      const stem = `${name.slice(0, at)} ${rest}`.trim();
      if (!byStem.has(stem)) byStem.set(stem, []);
      byStem.get(stem)?.push({ column: index, number: Number(number) });
    }
  }
  return [...byStem].flatMap(([stem, members]) => {
    if (namesFlag(stem) || namesSeries(stem)) return [];
    return (
      axisOf(
        members.map(({ column }) => column),
        members.map(({ number }) => number),
        stem,
      ) ?? []
    );
  });
}

const NEUTRAL_STEM = /^(val(ue|or|eur)?|wert|day|dia|tag)?[-_ .]*$/i;

function axisOf(columns: number[], numbers: number[], stem: string): Axis | undefined {
  const [first] = numbers;
  const count = numbers.length;
  const steps = numbers.slice(1).map((number, i) => number - numbers[i]);
  const isNeutral = NEUTRAL_STEM.test(stem);
  if (
    count >= FEWEST_YEARS &&
    numbers.every((year) => year >= 1700 && year <= 2200) &&
    steps.every((step) => step * steps[0] > 0)
  ) {
    return { unit: "years", columns, places: numbers, isSure: true };
  }
  const isSomeHours =
    count >= FEWEST_HOURS && count < 24 && numbers[count - 1] <= 24 && steps.every((step) => step > 0);
  if (isSomeHours && (/^h[-_ ]?$/i.test(stem) || namesPart(stem, "hour"))) {
    return { unit: "hours", columns, places: numbers.map((hour) => hour * HOUR), isSure: stem.length > 1 };
  }
  if (first > 1 || !steps.every((step) => step === 1)) return undefined;
  if (first === 1 && count === 4 && (/^[qt][-_ ]?$/i.test(stem) || namesPart(stem, "quarter"))) {
    // T1 to T4 are as often four thermometers.
    return { unit: "quarters", columns, places: [1, 4, 7, 10], isSure: !/^t\W?$/i.test(stem) };
  }
  if (first === 1 && count === 12)
    return {
      unit: "months",
      columns,
      places: numbers,
      isSure: isNeutral || /^m[-_ ]?$/i.test(stem) || namesPart(stem, "month"),
    };
  if (first === 1 && (count === 30 || count === 31)) return { unit: "days", columns, places: numbers, isSure: true };
  // The day on which the clocks go back has an hour more.
  const perDay = [24, 48, 96].find((whole) => count === whole || count === whole + whole / 24);
  if (!perDay) return undefined;
  const isSure = isNeutral || /^(h|hh|t|p|period)[-_ ]?$/i.test(stem) || hasHourWord(stem);
  return {
    unit: "hours",
    columns,
    places: numbers.map((number) => Math.min(DAY, ((number - first) * DAY) / perDay)),
    isSure,
  };
}

/** Names such as 00:30, 0700 or 7-8, evenly around the clock. */
function clockAxes(profiles: readonly Profile[]): Axis[] {
  const stamp = new Stamp();
  const readers = [
    (name: string) => INTERVALS.read(name.replace(/^\D+/, ""), stamp),
    (name: string) => (/\d{3}|^0$/.test(name) ? digits(4).read(name, stamp) : NaN),
    (name: string) => (/\d\s*[-–]\s*\d|[ap]m$/i.test(name) ? (clockNumber(name) * DAY) / 24 : NaN),
  ];
  return readers.flatMap((read) => {
    const timed = profiles.filter(({ name }) => read(name) >= 0);
    const places = timed.map(({ name }, i) => (i > 0 && read(name) === 0 ? DAY : read(name)));
    const steps = changes(places);
    const fillsDay = steps.length >= 7 && steps.every((step) => step * places.length === DAY);
    // A colon is telling enough for a few hours of the day.
    const areHours =
      read === readers[0] && steps.length >= 2 && steps.length + 1 === places.length && steps.every((step) => step > 0);
    return fillsDay || areHours
      ? { unit: "hours" as const, columns: timed.map(({ index }) => index), places, isSure: true }
      : [];
  });
}

/** Without names, by number alone: the columns from `start` on, of which the last may be a total. */
export function countedAxis(
  profiles: readonly Profile[],
  start: number,
  unit: GridUnit,
  isChosen: boolean,
): Axis | undefined {
  const count = { quarters: isChosen ? 4 : NaN, months: 12, days: 31, hours: 24, years: NaN, dates: NaN }[unit];
  const hasFlags = profiles.length - start >= 2 * count - 1;
  const columns = profiles
    .slice(start)
    .filter(({ kind }) => kind === "number" || (kind === "blank" && !hasFlags))
    .map(({ index }) => index);
  const fits = isChosen
    ? columns.length >= count
    : columns.length === count || (columns.length === count + 1 && endsInTotal(profiles, columns));
  if (!fits) return undefined;
  const taken = columns.slice(0, count);
  return axisOf(
    taken,
    taken.map((_, i) => i + 1),
    unit === "quarters" ? "q" : "",
  );
}

/** Whether the last column is about the sum or the mean of the others. Codes for missing values are left out. */
function endsInTotal(profiles: readonly Profile[], columns: readonly number[]): boolean {
  const means = columns.map((column) => {
    const numbers = profiles[column].numbers.filter((value) => value > -99);
    return numbers.reduce((sum, value) => sum + value, 0) / numbers.length;
  });
  const last = means.pop() ?? NaN;
  const [sum, size] = [means.reduce((all, mean) => all + mean), means.reduce((all, mean) => all + Math.abs(mean), 0)];
  return Math.min(Math.abs(last - sum), Math.abs(last * means.length - sum)) < 0.05 * size;
}
