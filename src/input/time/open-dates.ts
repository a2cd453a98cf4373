import { type Note, Problem } from "../../core/problem";
import { DAY } from "../../core/time";
import { quoted } from "../../core/wording";
import { isLeap, midnight } from "../cells/calendar";
import type { Stamp } from "../cells/plain-date";
import { spacingOf } from "../columns/profile";
import type { LateFebruaries } from "./calendars";
import { lastYear } from "./centuries";
import type { DateOrder } from "./format";
import { unswapped } from "./swapped-dates";

/** A date that only its whole column can settle, in one integer. It is negative when the order is known, and never 0. */
export function packDate({ first, second, third, layout }: Stamp): number {
  return (layout === "open" ? 1 : -1) * (first * 1_000_000 + second * 10_000 + third + 100_000_000);
}

type Fields = [year: number, month: number, day: number];

function unpack(packed: number, order: DateOrder): Fields {
  const digits = Math.abs(packed) - 100_000_000;
  const [first, second, third] = [Math.floor(digits / 1_000_000), Math.floor(digits / 10_000) % 100, digits % 10_000];
  if (packed < 0 || order === "day-first") return [third, second, first];
  return order === "month-first" ? [third, first, second] : [first, second, third];
}

function shortYearsIn(packed: Int32Array, order: DateOrder): Set<number> {
  const years = new Set<number>();
  for (let row = 0; row < packed.length; row++) {
    if (packed[row] === 0 || packed[row] === packed[row - 1]) continue;
    const [year] = unpack(packed[row], order);
    if (year < 100) years.add(year);
  }
  return years;
}

interface Reading {
  order: DateOrder;
  times: Float64Array;
  failures: number;
  late: LateFebruaries;
}

function readAs(order: DateOrder, packed: Int32Array, clocks: Float64Array): Reading {
  const last = lastYear(shortYearsIn(packed, order));
  const reading = { order, times: clocks.slice(), failures: 0, late: new Map<number, number>() };
  let [date, daysLate] = [NaN, 0];
  for (let row = 0; row < packed.length; row++) {
    if (packed[row] === 0) continue;
    if (packed[row] !== packed[row - 1]) {
      const [written, month, day] = unpack(packed[row], order);
      const year = written < 100 ? last - ((last - written) % 100) : written;
      daysLate = month === 2 && (day === 30 || (day === 29 && !isLeap(year))) ? day - 28 : 0;
      date = midnight(year, month, day - daysLate);
    }
    reading.times[row] += date;
    if (daysLate > 0) reading.late.set(row, daysLate);
    if (daysLate > 0 || Number.isNaN(date)) reading.failures++;
  }
  return reading;
}

interface OpenDates {
  packed: Int32Array;
  /** The time of day of a packed row, and the whole time of any other. */
  clocks: Float64Array;
  example: string;
  chosen: DateOrder | undefined;
}

/** Takes the order in which every date exists; among several, the one with the most even steps. */
export function settleDates({ packed, clocks, example, chosen }: OpenDates): Reading & { notes: Note[] } {
  if (chosen) return { ...readAs(chosen, packed, clocks), notes: [] };
  const orders: DateOrder[] = example.includes("/") ? ["month-first", "day-first"] : ["day-first", "month-first"];
  if (!/\d{4}/.test(example)) orders.push("year-first");
  const readings = orders.map((order) => readAs(order, packed, clocks));
  const fewest = Math.min(...readings.map(({ failures }) => failures));
  const [first, ...rivals] = readings.filter(({ failures }) => failures === fewest);
  const isRescued = (time: number, row: number): boolean =>
    Number.isNaN(time) && readings.some(({ times }) => !Number.isNaN(times[row]));
  if (fewest > 0 && first.times.filter(isRescued).length > Math.max(1, packed.length / 100)) {
    const { times: other } = readings[first === readings[0] ? 1 : 0];
    const either = first.times.map((time, row) => (Number.isNaN(time) ? other[row] : time));
    const mixed = `Some dates like ${quoted(example)} exist only day-first and others only month-first`;
    const times = unswapped(either)?.times ?? either;
    const message = `${mixed}. The order of the rows settled the rest.`;
    // Rows that lie months apart would be in order either way.
    const { usual, roughness } = spacingOf(times);
    if (Math.abs(usual) <= 31 * DAY && roughness <= times.length / 10)
      return { ...first, times, notes: [{ code: "mixed-dates", message }] };
    const remedy = "Write them all one way, or set the time column to none.";
    throw new Problem("data", "mixed-dates", `${mixed}. ${remedy}`, ["--date-format", "--time-column"]);
  }
  const different = rivals.filter(({ times }) => times.some((time, row) => !Object.is(time, first.times[row])));
  if (different.length === 0) return { ...first, notes: [] };
  const [best, next] = [first, ...different]
    .map((reading) => ({ ...reading, roughness: spacingOf(reading.times).roughness }))
    .sort((a, b) => a.roughness - b.roughness);
  const isClear = next.roughness >= 2 * best.roughness + 2;
  const message = isClear
    ? `Dates like ${quoted(example)} were read ${best.order}, which spaces them evenly.`
    : `Dates like ${quoted(example)} were read ${best.order}, but could be ${next.order}. If they are, set the date format.`;
  return { ...best, notes: [{ code: "ambiguous-dates", message, ...(!isClear && { warning: true }) }] };
}
