import { median } from "../../core/level";
import { DAY, HOUR } from "../../core/time";
import { nextChangeOfStep } from "../../core/timeline";
import { weekday } from "../../input/cells/calendar";
import type { TimeColumn } from "../../input/time/times";
import { monthCounter } from "../rows/filters";
import { mayChangeClocks, skipsAnHour } from "./clock-change";
import { findSchedule } from "./schedule";

const GAP_IN_STEPS = 1.5;
/** Seven days, and the hour that a clock change may add. */
const LONGEST_MARKET_CLOSURE = 7 * DAY + HOUR;

export interface Spacing {
  /** 0 when no two values differ in time. */
  step: number;
  skipsWeekends: boolean;
  /** The values come at fixed, uneven hours, and the step is their mean distance. */
  isScheduled: boolean;
  /** The positions of the values that follow a gap, and of those that begin a later season. */
  gaps: number[];
  seasons: number[];
  longestGap: { distance: number; position: number };
  clockChanges: number;
  isIrregular: boolean;
}

/** `places` are the times of the values in order, or their rows when `time` is null; `written` are their local times. */
export function measureSpacing(
  places: Float64Array,
  written: Float64Array,
  time: TimeColumn | null,
  { months = [], mayHaveSchedule }: { months?: readonly number[]; mayHaveSchedule: boolean },
): Spacing {
  const seasons = seasonStarts(written, months);
  const usual = usualStep(places, seasons);
  const isDated = time?.scale === "calendar";
  const schedule = isDated && mayHaveSchedule && usual < DAY ? findSchedule(places, usual) : undefined;
  const isScheduled = schedule !== undefined && !lacksWeekends(written);
  const step = isScheduled ? schedule.step : usual;
  const isDaily = isDated && Math.abs(step - DAY) <= HOUR;
  const skipsWeekends = isDaily && lacksWeekends(written);
  const limit = skipsWeekends ? LONGEST_MARKET_CLOSURE : isScheduled ? schedule.longest : GAP_IN_STEPS * step;
  const allowsClockChange = time !== null && mayChangeClocks(time);
  const spacing: Spacing = { ...unbrokenSpacing(step), skipsWeekends, isScheduled, seasons };
  const isPlain = !isScheduled && seasons.length === 0;
  let uneven = 0;
  for (let p = 1, season = 0; p < places.length; p++) {
    const distance = places[p] - places[p - 1];
    if (season < seasons.length && p === seasons[season]) season++;
    else if (isScheduled && schedule.isKept[p]) continue;
    else if (distance === step && isPlain) p = nextChangeOfStep(places, p) - 1;
    else if (distance <= limit)
      uneven += Number(distance > 0 && (distance < 0.75 * step || (distance > 1.25 * step && !skipsWeekends)));
    else if (allowsClockChange && skipsAnHour(places[p - 1], places[p], step)) spacing.clockChanges++;
    else {
      spacing.gaps.push(p);
      if (distance > spacing.longestGap.distance) spacing.longestGap = { distance, position: p };
    }
  }
  spacing.isIrregular =
    uneven > places.length / 20 || (spacing.gaps.length > 2 && spacing.gaps.length > places.length / 5);
  return spacing;
}

export function unbrokenSpacing(step: number): Spacing {
  return {
    step,
    skipsWeekends: false,
    isScheduled: false,
    gaps: [],
    seasons: [],
    longestGap: { distance: 0, position: 0 },
    clockChanges: 0,
    isIrregular: false,
  };
}

function usualStep(places: Float64Array, seasons: readonly number[]): number {
  // Most files have one step in most rows. It is then the median, found without a copy of the distances.
  const likely = places[places.length >> 1] - places[(places.length >> 1) - 1];
  let matches = -seasons.length;
  for (let p = 1, next; p < places.length; p = next) {
    next = nextChangeOfStep(places, p);
    if (places[p] - places[p - 1] === likely) matches += next - p;
  }
  if (likely > 0 && matches > places.length / 2) return likely;

  const distances = new Float64Array(places.length);
  let count = 0;
  for (let p = 1, season = 0; p < places.length; p++) {
    if (season < seasons.length && p === seasons[season]) season++;
    else if (places[p] > places[p - 1]) distances[count++] = places[p] - places[p - 1];
  }
  if (count === 0) return seasons.length > 0 ? usualStep(places, []) : 0;
  return median(distances.subarray(0, count));
}

/** Saturday with Sunday or Friday; over a month or more, either weekend day alone. A rare special session does not count. */
function lacksWeekends(times: Float64Array): boolean {
  const reachesWeekend = weekday(times[0]) + (times[times.length - 1] - times[0]) / DAY >= 6;
  if (!reachesWeekend) return false;
  const counts = new Int32Array(7);
  for (let p = 0; p < times.length; p++) counts[weekday(times[p])]++;
  const [sundays, , , , , fridays, saturdays] = counts;
  const lacksOneDay = times.length > 30 && Math.min(saturdays, sundays) <= times.length / 100;
  return lacksOneDay || saturdays + Math.min(sundays, fridays) <= times.length / 50;
}

/** A season ends where a month that was left out lies between two values. */
function seasonStarts(times: Float64Array, months: readonly number[]): number[] {
  const starts: number[] = [];
  if (months.length === 0) return starts;
  const monthOf = monthCounter();
  let previous = monthOf(times[0]);
  for (let p = 1; p < times.length; p++) {
    const current = monthOf(times[p]);
    let month = previous + 1;
    while (month < current && months.includes((month % 12) + 1)) month++;
    if (month < current) starts.push(p);
    previous = current;
  }
  return starts;
}
