import type { Note } from "../../core/problem";
import { DAY, HOUR, MINUTE, MONTH_NAMES, WEEK, YEAR } from "../../core/time";
import { joined, measured } from "../../core/wording";
import type { LoadedSeries, Season, TimeAxis } from "../types";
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
/** Sessions open and close on the quarter hour. */
const SLOT = 15 * MINUTE;
/** A market's break for lunch. */
const SHORTEST_BREAK = HOUR;
const FEWEST_WEEKS = 4;

/** In days of the year, or slots of the week. */
type Pause = [first: number, length: number];
type Timed = Pick<LoadedSeries, "series"> & { time: TimeAxis };

/**
 * Finds a record that is kept for the same part of each year, or the same hours of each week. Such pauses were planned,
 * so they are no lost time, and a rate per year counts them. `record` is split at its gaps; `kept` is a filter by months.
 */
export function plannedPauses(
  { time, series }: Pick<LoadedSeries, "time" | "series">,
  kept: readonly number[] = [],
): { season: Season; notes: Note[] } | undefined {
  if (!time || series.bounds.length === 2 || time.step > YEAR / 2) return undefined;
  const step = meanStep({ time, series }) ?? time.step;
  const ofWeek = time.step < DAY ? shareOfWeek({ time, series }, step) : 1;
  const observed = (series.values.length * step) / YEAR / ofWeek;
  const notes = ofWeek < 1 ? [hoursNote(ofWeek)] : [];
  const months = kept.length > 0 ? [...new Set(kept)] : MONTH_NAMES.map((_, i) => i + 1);
  const held = yearsByDay(time.times, series.bounds, step).map((years) => years / ofWeek);
  const found = seasonIn({ time, series }, held);
  if (!found || found.share > shareOfYear(months) - ((SHORTEST_PAUSE - 1) * DAY) / YEAR)
    return ofWeek < 1 ? { season: { months, years: observed / shareOfYear(months) }, notes } : undefined;

  const years = Math.min(found.seasons, observed / found.share);
  const when = found.pauses.map(([first, length]) => `from ${dayText(first)} to ${dayText(first + length - 1)}`);
  const message = `The record pauses in most years, ${joined(when)}. So each season counts as a year, ${measured(years, 3)} in all, and rates and return periods are those of the season alone.`;
  return { season: { months: found.months, years }, notes: [...notes, { code: "seasonal-record", message }] };
}

function seasonIn(
  { time, series }: Timed,
  held: Float64Array,
): { pauses: Pause[]; months: number[]; share: number; seasons: number } | undefined {
  const pauses = pausesIn(held, SHORTEST_PAUSE);
  if (pauses.length === 0) return undefined;
  const days = outside(pauses, DAYS);
  const seasons = cyclesTouched(time.times, series.bounds, YEAR, middleOf(pauses[0]) * DAY);
  if (meanAt(held, days) < Math.max(FEWEST_SEASONS, LEAST_HELD * seasons)) return undefined;
  const share = (days.reduce((total, day) => total + (day === LEAP_DAY ? 0.25 : 1), 0) * DAY) / YEAR;
  return { pauses, months: [...new Set(days.map((day) => dateOf(day).getUTCMonth() + 1))], share, seasons };
}

/** The part of the week that is kept, such as a market's sessions or the daylight. 1 where the gaps keep to no hours. */
function shareOfWeek({ time: { times }, series: { bounds } }: Timed, step: number): number {
  const held = new Float64Array(WEEK / SLOT);
  for (let segment = 1; segment < bounds.length; segment++) {
    const last = (times[bounds[segment] - 1] + step) / SLOT;
    for (let from = times[bounds[segment - 1]] / SLOT; from < last;) {
      const slot = Math.floor(from);
      const to = Math.min(last, slot + 1);
      held[((slot % held.length) + held.length) % held.length] += to - from;
      from = to;
    }
  }
  const pauses = pausesIn(held, SHORTEST_BREAK / SLOT);
  if (pauses.length === 0) return 1;
  const slots = outside(pauses, held.length);
  const weeks = cyclesTouched(times, bounds, WEEK, middleOf(pauses[0]) * SLOT);
  return meanAt(held, slots) < Math.max(FEWEST_WEEKS, LEAST_HELD * weeks) ? 1 : slots.length / held.length;
}

function hoursNote(share: number): Note {
  const message = `The record is kept for about ${measured((share * WEEK) / HOUR, 2)} hours of each week. A rate per year counts the hours between as time, and is that of the recorded hours alone.`;
  return { code: "kept-hours", message };
}

const middleOf = ([first, length]: Pause): number => first + length / 2;
const meanAt = (held: Float64Array, places: number[]): number =>
  places.reduce((total, place) => total + held[place], 0) / places.length;

function outside(pauses: Pause[], count: number): number[] {
  const places = Array.from({ length: count }, (_, place) => place);
  return places.filter((place) => pauses.every(([first, length]) => (place - first + count) % count >= length));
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

/** The runs round a cycle that are nearly empty, longest first. Each ends where half of the cycles have values again. */
function pausesIn(held: Float64Array, shortest: number): Pause[] {
  const most = Math.max(...held);
  const at = (place: number): number => held[(place + held.length) % held.length];
  const pauses: Pause[] = [];
  for (let first = 0; first < held.length; first++) {
    if (at(first - 1) < most / 2) continue;
    let [length, total] = [0, 0];
    while (at(first + length) < most / 2) total += at(first + length++);
    if (length >= shortest && total / length <= most / 4) pauses.push([first, length]);
  }
  return pauses.sort((a, b) => b[1] - a[1]);
}

/** How many years or weeks hold any value, where one of them starts at `origin`. */
function cyclesTouched(times: Float64Array, bounds: Int32Array, period: number, origin: number): number {
  const cycleOf = (p: number): number => Math.floor((times[p] - origin) / period);
  const touched = new Set<number>();
  for (let segment = 1; segment < bounds.length; segment++)
    for (let cycle = cycleOf(bounds[segment - 1]); cycle <= cycleOf(bounds[segment] - 1); cycle++) touched.add(cycle);
  return touched.size;
}
