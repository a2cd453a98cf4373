import { DAY, HOUR } from "../../core/time";
import { kindOf } from "../cells/kind";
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
  const byStem = new Map<string, { columns: number[]; numbers: number[] }>();
  for (const { name, index } of profiles) {
    for (const { 0: number, index: at } of name.matchAll(/\d+/g)) {
      const stem = `${name.slice(0, at)} ${name.slice(at + number.length).replace(/^(st|nd|rd|th|A)$/, "")}`.trim();
      const members = byStem.get(stem) ?? { columns: [], numbers: [] };
      members.columns.push(index);
      members.numbers.push(Number(number));
      byStem.set(stem, members);
    }
  }
  const unflagged = [...byStem].filter(([stem]) => !namesFlag(stem) && !namesSeries(stem));
  return unflagged.flatMap(([stem, { columns, numbers }]) => axisOf(columns, numbers, stem) ?? []);
}

function axisOf(columns: number[], numbers: number[], stem: string): Axis | undefined {
  const axis = (unit: GridUnit, isSure: boolean, places = numbers): Axis => ({ unit, columns, places, isSure });
  const [first, count] = [numbers[0], numbers.length];
  const steps = numbers.slice(1).map((number, i) => number - numbers[i]);
  const letters = stem.toLowerCase().replace(/[-_ .]+$/, "");
  const isNeutral = /^(val(ue|or|eur)?|wert|day|dia|tag)?$/.test(letters);
  const areYears = count >= FEWEST_YEARS && numbers.every((year) => year >= 1700 && year <= 2200);
  if (areYears && steps.every((step) => step * steps[0] > 0)) return axis("years", true);
  const mayBeHours = count >= FEWEST_HOURS && count < 24 && numbers[count - 1] <= 24 && steps.every((step) => step > 0);
  const hours = numbers.map((hour) => hour * HOUR);
  if (mayBeHours && (letters === "h" || namesPart(stem, "hour"))) return axis("hours", stem.length > 1, hours);
  if (first > 1 || !steps.every((step) => step === 1)) return undefined;
  // T1 to T4 are as often four thermometers.
  if (first === 1 && count === 4 && (/^[qt]$/.test(letters) || namesPart(stem, "quarter")))
    return axis("quarters", !/^t\W?$/i.test(stem), [1, 4, 7, 10]);
  if (first === 1 && count === 12) return axis("months", isNeutral || letters === "m" || namesPart(stem, "month"));
  if (first === 1 && (count === 30 || count === 31)) return axis("days", true);
  // The day on which the clocks go back has an hour more.
  const perDay = [24, 48, 96].find((whole) => count === whole || count === whole + whole / 24);
  if (!perDay) return undefined;
  const starts = numbers.map((number) => Math.min(DAY, ((number - first) * DAY) / perDay));
  return axis("hours", isNeutral || /^(h|hh|t|p|period)$/.test(letters) || hasHourWord(stem), starts);
}

/** Names such as 00:30, 0700 or 7-8, evenly around the clock. */
function clockAxes(profiles: readonly Profile[]): Axis[] {
  const readers = [
    (name: string) => INTERVALS.read(name.replace(/^\D+/, "")),
    (name: string) => (/\d{3}|^0$/.test(name) ? digits(4).read(name) : NaN),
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
    const columns = timed.map(({ index }) => index);
    return fillsDay || areHours ? { unit: "hours" as const, columns, places, isSure: true } : [];
  });
}

/** Without names, by number alone. The last of the columns may be a total. */
export function countedAxis(profiles: readonly Profile[], unit: GridUnit, isChosen: boolean): Axis | undefined {
  const count = { quarters: isChosen ? 4 : NaN, months: 12, days: 31, hours: 24, years: NaN, dates: NaN }[unit];
  const hasFlags = profiles.length >= 2 * count - 1;
  const measured = profiles.filter(({ kind }) => kind === "number" || (kind === "blank" && !hasFlags));
  const surplus = measured.length - count;
  if (!(isChosen ? surplus >= 0 : surplus === 0 || (surplus === 1 && endsInTotal(measured)))) return undefined;
  const columns = measured.slice(0, count).map(({ index }) => index);
  const numbers = columns.map((_, i) => i + 1);
  return axisOf(columns, numbers, unit === "quarters" ? "q" : "");
}

/** Whether the last column is about the sum or the mean of the others. Codes for missing values are left out. */
function endsInTotal(profiles: readonly Profile[]): boolean {
  const sum = (numbers: number[]): number => numbers.reduce((all, value) => all + value, 0);
  const values = profiles.map(({ numbers }) => numbers.filter((value) => value > -99));
  const means = values.map((numbers) => sum(numbers) / numbers.length);
  const last = means.pop() ?? NaN;
  return [last, last * means.length].some((total) => Math.abs(total - sum(means)) < 0.05 * sum(means.map(Math.abs)));
}
