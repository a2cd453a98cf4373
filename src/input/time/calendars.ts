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

/** Maps the date of each time, keeping its time of day. Rows come in order, so a day is taken apart once. */
export function mapDays(times: Float64Array, map: (date: Day, row: number) => number): Float64Array {
  let [lastMidnight, date] = [NaN, { year: 0, month: 0, day: 0 }];
  return times.map((time, row) => {
    if (Number.isNaN(time)) return NaN;
    const start = Math.floor(time / DAY) * DAY;
    if (start !== lastMidnight) [lastMidnight, date] = [start, dayOf(start)];
    return map(date, row) + time - start;
  });
}

export function dayOf(time: number): Day {
  const date = new Date(time);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** February borrows 31 January and 1 March, and March moves on by a day. */
export function thirtyDayMonths(times: Float64Array, late: LateFebruaries): Dated {
  const dayIn = ({ day }: Day, row: number): number => day + (late.get(row) ?? 0);
  const shift = (month: number): number => (month === 2 ? -1 : month === 3 ? 1 : 0);
  return {
    even: mapDays(times, (date, row) => (date.year * 360 + date.month * 30 + dayIn(date, row)) * DAY),
    written: times,
    real: mapDays(
      times,
      (date, row) => midnight(date.year, date.month, 1) + (dayIn(date, row) - 1 + shift(date.month)) * DAY,
    ),
  };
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
  // 24:00 on 28 February of a leap year is no leap day.
  const isLeapDay = (time: number): boolean =>
    (!hasClock || time % DAY !== 0) && dayOf(time).month === 2 && dayOf(time).day === 29;
  const places = mapDays(times, ({ month, day }) => (month * 31 + day) * DAY).map((place) => Math.floor(place / DAY));
  let [previous, turns, leapTurn] = [NaN, 0, NaN];
  const years = places.map((place, row) => {
    if (Number.isNaN(place)) return NaN;
    if (Math.abs(place - previous) > 186) turns += place < previous ? 1 : -1;
    previous = place;
    if (Number.isNaN(leapTurn) && place === 2 * 31 + 29 && isLeapDay(times[row])) leapTurn = turns;
    return turns;
  });
  const first = Number.isNaN(leapTurn) ? TYPICAL_YEAR - Math.min(0, turns) : TYPICAL_YEAR + 3 - leapTurn;
  const real = mapDays(times, ({ month, day }, row) => midnight(first + years[row], month, 1) + (day - 1) * DAY);
  return { even: real, written: real, real };
}
