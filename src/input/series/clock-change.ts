import { DAY, HOUR } from "../../core/time";
import { weekday } from "../cells/calendar";
import type { TimeColumn } from "../time/times";

/** Only local times without a zone jump when the clocks change. */
export function mayChangeClocks({ scale, hasClock, hasZone }: TimeColumn): boolean {
  return scale === "calendar" && hasClock && !hasZone;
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
  return step <= HOUR && after - before === step + HOUR && endsOnTheHour && isChangeNight(after, FORWARD);
}

/** Whether a step back in time is the start of the hour that autumn repeats. */
export function repeatsAnHour(before: number, after: number): boolean {
  return before - after < HOUR && isChangeNight(after, BACK);
}
