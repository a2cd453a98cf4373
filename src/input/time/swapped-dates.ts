import type { Note } from "../../core/problem";
import { DAY, YEAR } from "../../core/time";
import { counted, quoted } from "../../core/wording";
import { dateText, midnight } from "../cells/calendar";
import { dayOf, mapDays } from "./calendars";

/** One or two dates out of place are as likely a late entry. */
const FEWEST_SWAPS = 3;
/** No swap moves a date further. A longer step back begins another station. */
const LONGEST_SWAP = YEAR * (11 / 12);

/** The steps against the direction of the rest that a swap could have made. */
function turnsIn(times: Float64Array): number {
  let [trend, rises, falls, previous] = [0, 0, 0, NaN];
  for (let row = 0; row < times.length; row++) {
    const step = times[row] - previous;
    if (!Number.isNaN(times[row])) previous = times[row];
    const isSwap = Math.abs(step) > 2 * DAY && Math.abs(step) < LONGEST_SWAP;
    if (step > 0) trend++;
    else if (step < 0) trend--;
    if (isSwap && step > 0) rises++;
    else if (isSwap) falls++;
  }
  return trend >= 0 ? falls : rises;
}

/** For each row its time as read or swapped, whichever makes the way through all rows shortest (Viterbi's method). */
function shortestWay(times: Float64Array): Float64Array {
  const swapped = mapDays(times, ({ year, month, day }) =>
    day <= 12 ? midnight(year, day, month) : midnight(year, month, day),
  );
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

/** A swap turns the first days of twelve months into twelve days of January. */
function monthsOfJanuaries(times: Float64Array): Float64Array | undefined {
  const isEarlyJanuary = (time: number): boolean =>
    time % DAY === 0 && dayOf(time).month === 1 && dayOf(time).day <= 12;
  if (!times.every(isEarlyJanuary)) return undefined;
  const days = new Set(times.map((time) => dayOf(time).day)).size;
  return days === 12 && new Set(times).size > 24
    ? mapDays(times, ({ year, day }) => midnight(year, day, 1))
    : undefined;
}

/**
 * Swaps day and month where the order of the rows shows them the wrong way round. A spreadsheet does that to the dates
 * up to the 12th, and files that were joined may differ. Undefined unless the swaps put the rows in order.
 */
export function unswapped(times: Float64Array): { times: Float64Array; note: Note } | undefined {
  const turns = turnsIn(times);
  // Swaps turn back once or twice a month. Rows that do so at every other step are in no order.
  if (turns > times.length / 3) return undefined;
  const mended = turns > 0 ? shortestWay(times) : monthsOfJanuaries(times);
  if (!mended || turnsIn(mended) > turns / 4) return undefined;
  const rows: number[] = [];
  times.forEach((time, row) => Math.abs(mended[row] - time) > 0 && rows.push(row));
  const way = (all: Float64Array): number =>
    rows.reduce(
      (sum, row) => sum + (Math.abs(all[row] - all[row - 1]) || 0) + (Math.abs(all[row] - all[row + 1]) || 0),
      0,
    );
  if (rows.length < FEWEST_SWAPS || (turns > 0 && way(mended) > way(times) / 2)) return undefined;
  const [read, meant] = [times, mended].map((all) => quoted(dateText(all[rows[0]])));
  const message = `Day and month were swapped in ${counted(rows.length, "date")}, as the order of the rows shows: ${read} was taken as ${meant}. To keep them as written, set the date format.`;
  return { times: mended, note: { code: "swapped-dates", message } };
}
