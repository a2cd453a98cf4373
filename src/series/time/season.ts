import type { Note } from "../../core/problem";
import { DAY, MONTH_NAMES, YEAR } from "../../core/time";
import { joined, measured } from "../../core/wording";
import type { LoadedSeries, Season } from "../types";
import { meanStep } from "./steps";
import { shareOfYear } from "./years";

/** Days are placed as in a leap year, so that a date has one place in every year. */
const DAYS = 366;
const LEAP_DAY = 59;
/** A shorter pause that comes each year is a holiday, and moves no rate by much. */
const SHORTEST_PAUSE = 28;
/** Two seasons, give or take a few days, are the fewest that show a habit. */
const FEWEST_SEASONS = 1.8;
/** A day of the season is held in most years that have any values. Gaps that overlap by chance leave it in fewer. */
const LEAST_HELD = 2 / 3;

type Pause = [first: number, days: number];

/**
 * Finds a record that is kept for the same part of each year. Its pauses were planned, so they are no lost time: a rate
 * per year counts each season as a year. `record` is split at its gaps, and `kept` are the months of a filter.
 */
export function seasonOf(
  record: Pick<LoadedSeries, "time" | "series">,
  kept: readonly number[] = [],
): { season: Season; note: Note } | undefined {
  const { time, series } = record;
  if (!time || series.bounds.length === 2) return undefined;
  const step = meanStep(record) ?? time.step;
  const held = yearsByDay(time.times, series.bounds, step);
  const pauses = pausesIn(held);
  if (pauses.length === 0) return undefined;
  const days = [...held.keys()].filter((day) =>
    pauses.every(([first, length]) => (day - first + DAYS) % DAYS >= length),
  );
  const share = (days.reduce((total, day) => total + (day === LEAP_DAY ? 0.25 : 1), 0) * DAY) / YEAR;
  if (kept.length > 0 && share > shareOfYear(kept) - (SHORTEST_PAUSE * DAY) / YEAR) return undefined;
  const seasons = seasonsTouched(time.times, series.bounds, pauses[0]);
  const usual = days.reduce((total, day) => total + held[day], 0) / days.length;
  if (usual < Math.max(FEWEST_SEASONS, LEAST_HELD * seasons)) return undefined;

  const years = Math.min(seasons, (series.values.length * step) / YEAR / share);
  const when = pauses.map(([first, length]) => `from ${dayText(first)} to ${dayText(first + length - 1)}`);
  const message = `The record pauses in most years, ${joined(when)}. So each season counts as a year, ${measured(years, 3)} in all, and rates and return periods are those of the season alone.`;
  const months = [...new Set(days.map((day) => dateOf(day).getUTCMonth() + 1))];
  return { season: { months, years }, note: { code: "seasonal-record", message } };
}

const dateOf = (day: number): Date => new Date(Date.UTC(2000, 0, 1 + (day % DAYS)));
const dayText = (day: number): string => `${dateOf(day).getUTCDate()} ${MONTH_NAMES[dateOf(day).getUTCMonth()]}`;

/** For each day of the year, in how many years the record holds it. A part of a day counts in part. */
function yearsByDay(times: Float64Array, bounds: Int32Array, step: number): Float64Array {
  const held = new Float64Array(DAYS);
  let [start, end] = [0, -Infinity];
  for (let segment = 1; segment < bounds.length; segment++) {
    const last = times[bounds[segment] - 1] + step;
    for (let from = times[bounds[segment - 1]]; from < last;) {
      if (from >= end || from < start) {
        const year = new Date(from).getUTCFullYear();
        [start, end] = [year, year + 1].map((one) => new Date(0).setUTCFullYear(one));
      }
      const day = Math.floor((from - start) / DAY);
      const to = Math.min(last, start + (day + 1) * DAY);
      const isCommonYear = end - start < DAYS * DAY;
      held[day + Number(isCommonYear && day >= LEAP_DAY)] += (to - from) / DAY;
      from = to;
    }
  }
  held[LEAP_DAY] = Math.min(held[LEAP_DAY - 1], held[LEAP_DAY + 1]);
  return held;
}

/** The runs of days that are nearly empty, longest first. Each ends where half of the years have values again. */
function pausesIn(held: Float64Array): Pause[] {
  const most = Math.max(...held);
  const at = (day: number): number => held[(day + DAYS) % DAYS];
  const pauses: Pause[] = [];
  for (let first = 0; first < DAYS; first++) {
    if (at(first - 1) < most / 2) continue;
    let [length, total] = [0, 0];
    while (at(first + length) < most / 2) total += at(first + length++);
    if (length >= SHORTEST_PAUSE && total / length <= most / 4) pauses.push([first, length]);
  }
  return pauses.sort((a, b) => b[1] - a[1]);
}

/** How many years hold any value, where a year starts in the middle of the pause. */
function seasonsTouched(times: Float64Array, bounds: Int32Array, [first, length]: Pause): number {
  const yearOf = (p: number): number => Math.floor((times[p] - (first + length / 2) * DAY) / YEAR);
  const years = new Set<number>();
  for (let segment = 1; segment < bounds.length; segment++)
    for (let year = yearOf(bounds[segment - 1]); year <= yearOf(bounds[segment] - 1); year++) years.add(year);
  return years.size;
}
