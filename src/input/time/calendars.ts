import { DAY } from "../../core/time";
import { isLeap, midnight } from "../cells/calendar";

/** Times of a column under a calendar. */
export interface Dated {
  /** A day apart wherever the calendar's days follow each other. */
  even: Float64Array;
  /** In the month in which the file has them. */
  written: Float64Array;
  /** Real and ascending, each within a day of its place in the year. */
  real: Float64Array;
}

/** The days past 28 February of rows that have a 29th or 30th which does not exist. Their time is that of the 28th. */
export type LateFebruaries = ReadonlyMap<number, number>;

export interface Day {
  year: number;
  month: number;
  day: number;
}

type OfDay = (date: Day, row: number) => number;

/** A number for the date of each time. Rows come in order, so a day is taken apart once. */
export function ofDays(times: Float64Array, map: OfDay): Float64Array {
  let [lastDay, date] = [NaN, dayOf(0)];
  return times.map((time, row) => {
    if (Number.isNaN(time)) return NaN;
    if (Math.floor(time / DAY) !== lastDay) [lastDay, date] = [Math.floor(time / DAY), dayOf(Math.floor(time))];
    return map(date, row);
  });
}

/** Gives each time another midnight, and keeps its time of day. */
export function mapDays(times: Float64Array, map: OfDay): Float64Array {
  return ofDays(times, (date, row) => map(date, row) + times[row] - Math.floor(times[row] / DAY) * DAY);
}

export function dayOf(time: number): Day {
  const date = new Date(time);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** February borrows 31 January and 1 March, and March moves on by a day. */
export function thirtyDayMonths(times: Float64Array, late: LateFebruaries): Dated {
  const dayIn = ({ day }: Day, row: number): number => day + (late.get(row) ?? 0);
  const shift = (month: number): number => (month === 2 ? -1 : month === 3 ? 1 : 0);
  const even: OfDay = (date, row) => (date.year * 360 + date.month * 30 + dayIn(date, row)) * DAY;
  const real: OfDay = (date, row) =>
    midnight(date.year, date.month, 1) + (dayIn(date, row) - 1 + shift(date.month)) * DAY;
  return { even: mapDays(times, even), written: times, real: mapDays(times, real) };
}

/** Years of 365 days: without 29 February, or where days are numbered, without the 366th. */
export function withoutLeapDays(times: Float64Array, dropsLastDay: boolean): Dated {
  const even = mapDays(times, ({ year, month, day }) => {
    const inYear = midnight(year, month, day) - midnight(year, 1, 1);
    return year * 365 * DAY + inYear - (!dropsLastDay && month > 2 && isLeap(year) ? DAY : 0);
  });
  return { even, written: times, real: times };
}

/** Three years before a leap year. */
export const TYPICAL_YEAR = 2001;

/** Ignores the years. A new one begins wherever the date turns back by months. */
export function typicalYears(times: Float64Array, hasClock: boolean): Dated {
  const places = ofDays(times, ({ month, day }) => month * 31 + day);
  let [previous, turns, leapTurn] = [NaN, 0, NaN];
  const years = places.map((place, row) => {
    if (Number.isNaN(place)) return NaN;
    if (Math.abs(place - previous) > 186) turns += place < previous ? 1 : -1;
    previous = place;
    // 24:00 on 28 February of a leap year is no leap day.
    if (Number.isNaN(leapTurn) && place === 2 * 31 + 29 && (!hasClock || times[row] % DAY !== 0)) leapTurn = turns;
    return turns;
  });
  const first = Number.isNaN(leapTurn) ? TYPICAL_YEAR - Math.min(0, turns) : TYPICAL_YEAR + 3 - leapTurn;
  const real = mapDays(times, ({ month, day }, row) => midnight(first + years[row], month, 1) + (day - 1) * DAY);
  return { even: real, written: real, real };
}
