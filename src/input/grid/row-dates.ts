import { parseDate } from "../cells/date";
import { numberIn } from "../cells/number";
import { Stamp } from "../cells/plain-date";
import { changes, nearlyAll, type Profile } from "../columns/profile";
import { dayOf } from "../time/calendars";
import { seasonIn } from "../time/format";
import { canBe, countsYears, isYear, partIn } from "../time/parts";
import { yearlessFormatOf } from "../time/unusual-dates";
import { namesPart, namesSeries } from "../vocabulary";

/** The parts of a date that a row of a grid gives. NaN where a cell cannot be read. */
export interface RowDate {
  year?: number;
  month?: number;
  day?: number;
  /** The year is the first of two, as in 1990/91. */
  isSeason?: boolean;
}

/** The columns before a grid that give one or more parts. */
export interface RowDates {
  columns: number[];
  read(row: readonly string[]): RowDate;
}

const stamp = new Stamp();

function from(profile: Profile | undefined, read: (cell: string) => RowDate): RowDates | undefined {
  return profile && { columns: [profile.index], read: (row) => read(row[profile.index] ?? "") };
}

export function together(...all: (RowDates | undefined)[]): RowDates {
  const known = all.filter((part) => part !== undefined);
  return {
    columns: known.flatMap(({ columns }) => columns),
    read: (row) => known.reduce<RowDate>((date, part) => ({ ...date, ...part.read(row) }), {}),
  };
}

/** By name, or else the first that could be the part and is not the same throughout. */
function partColumn(profiles: readonly Profile[], part: "year" | "month" | "day"): Profile | undefined {
  const fitting = profiles.filter((one) => (part === "year" ? isYear(one) : canBe(one, part)));
  return (
    fitting.find(({ name }) => namesPart(name, part)) ??
    fitting.find(({ name, cells }) => !namesSeries(name) && (part === "year" || new Set(cells).size >= 6))
  );
}

export function yearsIn(profiles: readonly Profile[]): RowDates | undefined {
  const seasons = profiles.find(({ cells }) => nearlyAll(cells, (cell) => seasonIn(cell) > 0, 0.8));
  if (seasons) return from(seasons, (cell) => ({ year: seasonIn(cell), isSeason: true }));
  const counted = profiles.find((profile) => namesPart(profile.name, "year") && countsYears(profile));
  const moves = ({ numbers }: Profile): number => Number(changes(numbers).length > 0);
  const movingFirst = profiles.toSorted((a, b) => moves(b) - moves(a));
  const read = (cell: string): RowDate => ({ year: counted || /\d{4}/.test(cell) ? partIn(cell, "year") : NaN });
  return from(counted ?? partColumn(movingFirst, "year"), read);
}

export function monthsIn(profiles: readonly Profile[]): RowDates | undefined {
  return from(partColumn(profiles, "month"), (cell) => ({ month: partIn(cell, "month") }));
}

export function daysIn(profiles: readonly Profile[]): RowDates | undefined {
  const varied = profiles.filter(({ numbers }) => new Set(numbers).size >= 28);
  return from(partColumn(varied, "day"), (cell) => ({ day: numberIn(cell) }));
}

/** A month in one cell: 2003-01, 200301 or 01/02/2003, which is the first of its month in either order. */
export function monthStartsIn(profiles: readonly Profile[]): RowDates | undefined {
  const read = (cell: string): RowDate => {
    if (!parseDate(cell.trim().replace(/^(\d{4})(\d\d)(01)?$/, "$1-$2"), stamp)) return { year: NaN };
    const { first, second, third, layout } = stamp;
    const isStart = first === 1 || (layout === "open" && second === 1);
    return { year: isStart && third > 100 ? third : NaN, month: first * second };
  };
  const isRead = (cell: string): boolean => Number(read(cell).year) > 0;
  const starts = profiles.find(({ cells }) => nearlyAll(cells, isRead) && new Set(cells).size > 1);
  return from(starts, read);
}

/** A day without its year in one cell: 1-Jan, Jan 1 or 01-31. */
export function daysOfYearIn(profiles: readonly Profile[]): RowDates | undefined {
  const days = profiles.find((profile) => profile.kind !== "number" && yearlessFormatOf(profile));
  const format = days && yearlessFormatOf(days);
  return from(days, (cell) => {
    const { month, day } = dayOf(format?.read(cell) ?? NaN);
    return { month, day };
  });
}
