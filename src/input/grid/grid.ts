import { Problem } from "../../core/problem";
import { DAY } from "../../core/time";
import { quoted } from "../../core/wording";
import { parseDate } from "../cells/date";
import { Stamp } from "../cells/plain-date";
import { changes, nearlyAll, type Profile } from "../columns/profile";
import { columnsOf, type TimePlan } from "../time/plan";
import { findTimeOfDay, type TimeOfDay } from "../time/time-of-day";
import { type Axis, countedAxis, GRID_UNITS, type GridUnit, namedAxes } from "./axis";
import { monthAxis } from "./month-axis";
import { daysIn, daysOfYearIn, monthsIn, monthStartsIn, type RowDates, together, yearsIn } from "./row-dates";

/** A series folded up: the rows give the coarser part of each time and the columns the rest, or the other way round. */
export type Grid = Axis & Rows;

interface Rows {
  /** What one row stands for, in the plural. */
  rowUnit: string;
  /** For hours these read nothing: the date is that of the table's own plan. */
  rows: RowDates;
  hasYears: boolean;
  /** Under dates, the time of day that each row stands for. */
  timeOfDay?: TimeOfDay;
}

/** Fewer years side by side are more likely three columns to compare. */
const FEWEST_BARE_YEARS = 10;

/** `chosen` is the option: a unit, or "none". An axis that is not sure is returned too, to be pointed out. */
export function findGrid(profiles: readonly Profile[], plan: TimePlan | null, chosen?: string): Grid | undefined {
  if (chosen === "none") return undefined;
  const unit = GRID_UNITS.find((one) => one === chosen);
  if (chosen !== undefined && !unit) {
    const message = `${quoted(chosen)} is not a grid. Choose ${GRID_UNITS.join(", ")} or none.`;
    throw new Problem("usage", "bad-option", message, ["--unfold"]);
  }
  for (const axis of axesOf(profiles, unit)) {
    if (unit && unit !== axis.unit) continue;
    const rows = rowsFor(axis, profiles.slice(0, axis.columns[0]), plan);
    if (rows) return { ...axis, ...rows, isSure: axis.isSure || unit !== undefined };
  }
  if (!unit) return undefined;
  const message = `No grid of ${unit} was found: it needs a column for each, after the columns that date the row.`;
  throw new Problem("data", "no-grid", message, ["--unfold"]);
}

function* axesOf(profiles: readonly Profile[], unit: GridUnit | undefined): Generator<Axis> {
  yield* namedAxes(profiles);
  const front = profiles.slice(0, -6);
  const months = (yearsIn(front) ?? daysIn(front)) && monthAxis(profiles);
  if (months) yield months;
  // Under names that say nothing, twelve columns beside the years may be months, or as well twelve stations.
  const hasNames = !unit && profiles.slice(-12).some(({ isNamed }) => isNamed);
  // A key, a year, a month and a day at most.
  for (let start = 1; start <= Math.min(4, profiles.length - 1); start++) {
    if (!isNoMeasure(profiles[start - 1])) return;
    // The days beside a year are no January, even where December could pass for the mean of the row.
    if (countsUp(profiles[start]) || (hasNames && monthsIn([profiles[start]]))) continue;
    for (const counted of unit ? [unit] : hasNames ? (["months"] as const) : GRID_UNITS) {
      const axis = countedAxis(profiles.slice(start), counted, unit !== undefined);
      if (axis) yield { ...axis, isSure: !hasNames };
    }
  }
}

function countsUp({ numbers }: Profile): boolean {
  const steps = changes(numbers);
  return steps.length > numbers.length / 2 && nearlyAll(steps, (step) => step === 1, 0.8);
}

function isNoMeasure({ numbers }: Profile): boolean {
  if (!numbers.every(Number.isInteger)) return false;
  const steps = changes(numbers);
  return steps.length === 0 || nearlyAll(steps, (step) => Math.abs(step) === 1, 0.8);
}

function rowsFor({ unit, columns }: Axis, front: readonly Profile[], plan: TimePlan | null): Rows | undefined {
  const found = (rowUnit: string, rows = together(), hasYears = true): Rows => ({ rowUnit, rows, hasYears });
  const others = (...used: (RowDates | undefined)[]): Profile[] =>
    front.filter(({ index }) => !together(...used).columns.includes(index));
  if (unit === "hours") return plan && datesDays(plan, front) ? found("days") : undefined;
  if (unit === "dates") {
    const timeOfDay = findTimeOfDay([], front, front.length === 1 && front[0].kind === "clock");
    return { ...found((timeOfDay.clock ?? timeOfDay.parts) ? "hours" : "series"), timeOfDay };
  }
  const years = unit === "years" ? undefined : yearsIn(front);
  if (unit === "quarters") {
    const isYearly = years && plan && columnsOf(plan).every((column) => years.columns.includes(column));
    return isYearly ? found("years", years) : undefined;
  }
  if (unit === "months") {
    const days = daysIn(others(years));
    // With a month of its own, a row is no year.
    if (monthsIn(others(years, days)) || others(years).some(({ kind }) => kind === "date")) return undefined;
    return days ? found("days", together(years, days), years !== undefined) : years && found("years", years);
  }
  const months = monthsIn(others(years));
  const days = daysIn(others(years, months));
  if (unit === "days") {
    const starts = monthStartsIn(front);
    if (starts) return found("months", starts);
    return months && !days ? found("months", together(years, months), years !== undefined) : undefined;
  }
  const inYear = daysOfYearIn(front) ?? (months && days && together(months, days));
  if (inYear) return found("days", inYear);
  if (months) return found("months", months);
  const namesRows = !plan && front.some(({ kind, cells }) => kind === "word" && !/\d/.test(cells[0]));
  return namesRows && columns.length >= FEWEST_BARE_YEARS ? found("series") : undefined;
}

/** Whether the columns before the grid give each row a plain day. */
function datesDays(plan: TimePlan, front: readonly Profile[]): boolean {
  const { date, numeric, parts, clock } = plan;
  const isInFront = (column: number): boolean => column < front.length;
  if (!columnsOf({ ...plan, clock: undefined }).every(isInFront) || (clock && isInFront(clock.column))) return false;
  if (date === undefined) return (parts.day ?? parts.dayOfYear) !== undefined;
  const stamp = new Stamp();
  const isDay = (cell: string): boolean =>
    numeric ? numeric.read(cell) % DAY === 0 : parseDate(cell, stamp) && stamp.clock === 0;
  return nearlyAll(front[date].cells, isDay) && !monthStartsIn([front[date]]);
}
