import { nextChangeOfStep } from "../../core/timeline";
import type { TimeColumn } from "../../input/time/times";
import { mayChangeClocks, mayRepeat, repeatsAnHour } from "../time/clock-change";

export type Order = "oldest-first" | "newest-first" | "unsorted";

const knownToRise = new WeakMap<TimeColumn, boolean>();

/** Whether each row of the file has a later time than the one before. Most do, which spares several passes. */
export function risesThroughout(time: TimeColumn): boolean {
  if (!knownToRise.has(time)) knownToRise.set(time, isRising(time.instants));
  return knownToRise.get(time)!;
}

function isRising(instants: Float64Array): boolean {
  for (let row = 1; row < instants.length; row = nextChangeOfStep(instants, row))
    if (!(instants[row] > instants[row - 1])) return false;
  return instants.length > 1;
}

/** Puts rows that all have a time in time order, in place. Rows of one time keep their direction in the file. */
export function orderRows(rows: Int32Array, time: TimeColumn): Order {
  if (risesThroughout(time)) return "oldest-first";
  const { instants } = time;
  const allowsClockChange = mayChangeClocks(time);
  let rises = 0;
  let falls = 0;
  for (let i = 1; i < rows.length; i++) {
    const step = instants[rows[i]] - instants[rows[i - 1]];
    if (step > 0) rises++;
    else if (step < 0) falls++;
  }
  if (falls === 0) return "oldest-first";
  const isReversed = falls > rises;
  if (isReversed) rows.reverse();
  // Sorting would shuffle the two runs of an hour that the clocks repeat.
  let lastChange = NaN;
  const isInOrder = rows.every((row, i) => {
    if (i === 0 || instants[row] >= instants[rows[i - 1]]) return true;
    const isFirstThatNight = !(Math.abs(instants[row] - lastChange) < 1e8);
    lastChange = instants[row];
    return allowsClockChange && isFirstThatNight && repeatsAnHour(instants[rows[i - 1]], instants[row]);
  });
  if (isInOrder) return isReversed ? "newest-first" : "oldest-first";
  rows.sort((a, b) => instants[a] - instants[b] || (isReversed ? b - a : a - b));
  return "unsorted";
}

export interface Repeats {
  count: number;
  row: number;
  /** Those that a change of the clocks does not explain. */
  unexplained: number;
}

/** How many ordered rows have a time that came before, and the first of them. */
export function repeatedTimes(rows: Int32Array, time: TimeColumn): Repeats {
  const { instants } = time;
  const allowsClockChange = mayChangeClocks(time);
  const repeats = { count: 0, row: -1, unexplained: 0 };
  if (risesThroughout(time)) return repeats;
  let latest = -Infinity;
  for (let i = 0; i < rows.length; i++) {
    const instant = instants[rows[i]];
    if (instant > latest) latest = instant;
    else {
      if (repeats.count++ === 0) repeats.row = rows[i];
      if (!(allowsClockChange && mayRepeat(instant))) repeats.unexplained++;
    }
  }
  return repeats;
}

/** The first row whose time moves against the direction of those before it. */
export function firstTurn(rows: Int32Array, instants: Float64Array): number | undefined {
  let direction = 0;
  let previous = NaN;
  for (let i = 0; i < rows.length; i++) {
    if (Number.isNaN(instants[rows[i]])) continue;
    const step = Math.sign(instants[rows[i]] - previous) || 0;
    if (step * direction < 0) return rows[i];
    direction ||= step;
    previous = instants[rows[i]];
  }
  return undefined;
}
