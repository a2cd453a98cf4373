import { median } from "../../core/level";
import type { Note } from "../../core/problem";
import { DAY, YEAR } from "../../core/time";
import { quoted } from "../../core/wording";
import { dateText, FIRST_LATE_START, midnight } from "../cells/calendar";
import { mapDays, ofDays } from "./calendars";

/** A water year of hours shows its turn within this many rows. */
const ROWS_SEARCHED = 10_000;
/** One day or year alone may be two halves that were joined in the wrong order. */
const FEWEST_STARTS = 2;

/** The usual place at which a new day or year begins. */
function usualStart(periods: Float64Array, places: Float64Array): number {
  const starts = places.filter((_, row) => periods[row] > periods[row - 1]);
  return starts.length >= FEWEST_STARTS ? median(starts) : NaN;
}

function intoNextDay(times: Float64Array): Float64Array {
  const days = times.map((time) => Math.floor(time / DAY) * DAY);
  const clocks = times.map((time, row) => time - days[row]);
  const start = usualStart(days, clocks);
  return times.map((time, row) => (clocks[row] < start ? time + DAY : time));
}

function intoNextYear(times: Float64Array): Float64Array {
  const [years, months] = [ofDays(times, ({ year }) => year), ofDays(times, ({ month }) => month)];
  const start = usualStart(years, months);
  const shift = (month: number): number => Number(month < start) - Number(start >= FIRST_LATE_START);
  return mapDays(times, ({ year, month, day }) => midnight(year + shift(month), month, day));
}

/**
 * One date may stand over the hours from 01:00 to 00:00, and one year over the months from October to September.
 * Gives such rows their own dates, if that puts all the rows in order.
 */
export function withoutOverruns(times: Float64Array): { times: Float64Array; note: Note } | undefined {
  const turn = times.subarray(0, ROWS_SEARCHED).findIndex((time, row) => time < times[row - 1]);
  const back = times[turn - 1] - times[turn];
  const period = back > DAY / 2 && back < DAY ? "day" : back > YEAR / 2 && back < YEAR ? "year" : undefined;
  if (!period) return undefined;
  const mended = period === "day" ? intoNextDay(times) : intoNextYear(times);
  if (mended.some((time, row) => time < mended[row - 1])) return undefined;
  const row = mended[turn] === times[turn] ? turn - 1 : turn;
  const [read, meant] = [times, mended].map((some) => quoted(dateText(some[row])));
  const message = `The order of the rows shows that each ${period} runs on past ${period === "day" ? "midnight" : "New Year"}: ${read} was taken as ${meant}. To keep the dates as written, set the calendar to standard.`;
  return { times: mended, note: { code: "overrun-dates", message } };
}
