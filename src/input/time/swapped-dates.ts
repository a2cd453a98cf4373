import type { Note } from "../../core/problem";
import { DAY, YEAR } from "../../core/time";
import { nextChangeOfStep } from "../../core/timeline";
import { counted, quoted } from "../../core/wording";
import { dateText, midnight } from "../cells/calendar";
import { dayOf, mapDays, ofDays } from "./calendars";

/** One or two dates out of place are as likely a late entry. */
const FEWEST_SWAPS = 3;
/** Chance may straighten a turn or two. */
const FEWEST_TELLING_TURNS = 5;
/** No swap moves a date further. A longer step back begins another station. */
const LONGEST_SWAP = YEAR * (11 / 12);

/** The steps against the direction of the rest that a swap could have made. */
function turnsIn(times: Float64Array): number {
  let [trend, rises, falls, previous] = [0, 0, 0, times[0]];
  for (let row = 1, next; row < times.length; row = next) {
    next = nextChangeOfStep(times, row);
    const step = times[row] - previous;
    if (!Number.isNaN(times[row])) previous = times[next - 1];
    const isSwap = Math.abs(step) > 2 * DAY && Math.abs(step) < LONGEST_SWAP;
    trend += (Math.sign(step) || 0) * (next - row);
    if (isSwap && step > 0) rises += next - row;
    else if (isSwap) falls += next - row;
  }
  return trend >= 0 ? falls : rises;
}

function allSwapped(times: Float64Array): Float64Array {
  return mapDays(times, ({ year, month, day }) =>
    day <= 12 ? midnight(year, day, month) : midnight(year, month, day),
  );
}

/** For each row its time as read or swapped, whichever makes the way through all rows shortest (Viterbi's method). It overwrites `swapped`. */
function shortestWay(times: Float64Array, swapped: Float64Array): Float64Array {
  /** Bit 0: the best way to the row as read comes from a swapped row. Bit 1: so does that to the swapped row. */
  const comesSwapped = new Uint8Array(times.length);
  let [toRead, toSwapped, last] = [0, DAY, -1];
  const step = (from: Float64Array, to: number): number => (last < 0 ? 0 : Math.abs(to - from[last]));
  for (let row = 0; row < times.length; row++) {
    if (Number.isNaN(times[row])) continue;
    // Changing the reading costs a day, which settles ties.
    const keepsRead = toRead + step(times, times[row]);
    const endsSwap = toSwapped + step(swapped, times[row]) + DAY;
    const beginsSwap = toRead + step(times, swapped[row]) + DAY;
    const keepsSwap = toSwapped + step(swapped, swapped[row]);
    comesSwapped[row] = Number(endsSwap < keepsRead) + 2 * Number(keepsSwap <= beginsSwap);
    toRead = Math.min(keepsRead, endsSwap);
    toSwapped = Math.min(beginsSwap, keepsSwap);
    last = row;
  }
  for (let row = last, isSwapped = Number(toSwapped < toRead); row >= 0; row--) {
    if (Number.isNaN(times[row])) continue;
    if (!isSwapped) swapped[row] = times[row];
    isSwapped = (comesSwapped[row] >> isSwapped) & 1;
  }
  return swapped;
}

/** A spreadsheet leaves as text just the dates that it cannot swap. It turns twelve months into twelve days of one. */
function bearsSpreadsheetMarks(times: Float64Array, isText: Int32Array): boolean {
  const isEarly = (time: number): boolean => dayOf(time).day <= 12;
  if (isText.length > 0) return times.every((time, row) => Number.isNaN(time) || isEarly(time) === !isText[row]);
  const { month } = dayOf(times[0]);
  if (!times.every((time) => time % DAY === 0 && dayOf(time).month === month && isEarly(time))) return false;
  return new Set(ofDays(times, ({ day }) => day)).size === 12 && new Set(times).size > 24;
}

/**
 * Swaps day and month where the order of the rows shows them the wrong way round: a spreadsheet does that to the dates
 * up to the 12th, and files that were joined may differ. `isText` is nonzero where a date was not written year first.
 */
export function unswapped(
  times: Float64Array,
  isText: Int32Array = new Int32Array(0),
): { times: Float64Array; note: Note } | undefined {
  const turns = turnsIn(times);
  const isMarked = bearsSpreadsheetMarks(times, isText);
  if (!isMarked && turns === 0) return undefined;
  const all = allSwapped(times);
  const left = turnsIn(all);
  const swapsAll = isMarked ? left <= turns : left === 0 && turns >= FEWEST_TELLING_TURNS;
  // Rows that turn back at every other step are in no order, and a free choice for each would find one by chance.
  if (!swapsAll && turns > times.length / 3) return undefined;
  const mended = swapsAll ? all : shortestWay(times, all);
  const rows: number[] = [];
  times.forEach((time, row) => Math.abs(mended[row] - time) > 0 && rows.push(row));
  const step = (some: Float64Array, from: number): number => Math.abs(some[from + 1] - some[from]) || 0;
  const way = (some: Float64Array): number => rows.reduce((sum, row) => sum + step(some, row - 1) + step(some, row), 0);
  // Chance can mend one turn, but not with dates that also fit their neighbours far better.
  const isShown = turnsIn(mended) <= turns / 4 && way(mended) < way(times) / (turns > 1 ? 2 : 8);
  if (rows.length < FEWEST_SWAPS || !(swapsAll || isShown)) return undefined;
  const [read, meant] = [times, mended].map((some) => quoted(dateText(some[rows[0]])));
  const cause = isMarked
    ? "they bear the marks of a swap by a spreadsheet"
    : "the order of the rows shows them the wrong way round";
  const message = `Day and month were swapped in ${counted(rows.length, "date")}, since ${cause}: ${read} was taken as ${meant}. To keep them as written, set the date format.`;
  return { times: mended, note: { code: "swapped-dates", message } };
}
