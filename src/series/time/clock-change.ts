import { DAY, HOUR } from "../../core/time";
import { weekday } from "../../input/cells/calendar";
import type { TimeColumn } from "../../input/time/times";

/** Only local times without a zone jump when the clocks change. */
export function mayChangeClocks({ scale, calendar, hasClock, hasZone }: TimeColumn): boolean {
  return scale === "calendar" && calendar === "standard" && hasClock && !hasZone;
}

/** Month, and the first of the seven days on which the Sunday falls: Europe, North America and Australasia. */
const FORWARD = [
  [3, 8],
  [3, 25],
  [4, 1],
  [9, 24],
  [10, 1],
];
const BACK = [
  [10, 25],
  [11, 1],
  [4, 1],
  [9, 24],
];

function isChangeNight(time: number, sundays: number[][]): boolean {
  const hour = (time - Math.floor(time / DAY) * DAY) / HOUR;
  if (weekday(time) !== 0 || hour < 1 || hour > 4) return false;
  const date = new Date(time);
  const [month, day] = [date.getUTCMonth() + 1, date.getUTCDate()];
  return sundays.some(([changeMonth, first]) => month === changeMonth && day >= first && day < first + 7);
}

/** Whether the distance between two times is one step and the hour that spring leaves out. */
export function skipsAnHour(before: number, after: number, step: number): boolean {
  const endsOnTheHour = after - Math.floor(after / HOUR) * HOUR <= step;
  if (!(step <= HOUR && after - before === step + HOUR && endsOnTheHour)) return false;
  // Where the hours of a day are numbered, it is the last that is absent.
  const endsShortDay = after - Math.floor(after / DAY) * DAY <= HOUR && isChangeNight(after - DAY + HOUR, FORWARD);
  return endsShortDay || isChangeNight(after, FORWARD);
}

/** Whether a step back in time is the start of the hour that autumn repeats. */
export function repeatsAnHour(before: number, after: number): boolean {
  return before - after < HOUR && isChangeNight(after, BACK);
}

/** Whether a time may stand twice because the clocks went back. The 25th hour of a day falls on the next. */
export function mayRepeat(time: number): boolean {
  return isChangeNight(time, BACK) || isChangeNight(time - DAY + HOUR, BACK);
}
