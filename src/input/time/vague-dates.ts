import type { Note } from "../../core/problem";
import { YEAR } from "../../core/time";
import { counted, quoted } from "../../core/wording";
import { dateWithin, type VagueDate, vagueDate } from "../cells/vague-date";
import { meansMissing } from "../cells/words";
import type { Tally } from "../notes/tally";
import { partIn } from "./parts";
import type { TimePlan } from "./plan";

export type VagueRows = Map<number, VagueDate & Omit<Tally, "count">>;

/** What a row without a whole date still tells of its time. */
export function vagueDateOf(row: readonly string[], { date, spareYear, parts }: TimePlan): VagueDate | undefined {
  const cell = (column = -1): string => row[column]?.trim() ?? "";
  const isUnknown = (column?: number): boolean => meansMissing(cell(column)) || /^(0+|-?99+)$/.test(cell(column));
  if (date !== undefined) return vagueDate(cell(isUnknown(date) ? spareYear : date));
  if (parts.day === undefined || !(isUnknown(parts.day) || isUnknown(parts.month))) return undefined;
  const month = isUnknown(parts.month) ? 0 : partIn(cell(parts.month), "month");
  const year = partIn(cell(parts.year), "year");
  return year >= 1000 && month >= 0 ? dateWithin(year, month) : undefined;
}

/** A year or month that spans this many rows has rows of its own, and such a date then marks their total. */
const MOST_ROWS_IN_PERIOD = 10;

/** Puts the rows at the start of their year or month, in place. Returns those that cannot be placed, and a note. */
export function placeVagueRows(times: Float64Array, vague: VagueRows): { unplaced?: Tally; notes: Note[] } {
  if (vague.size === 0) return { notes: [] };
  let [first, last, rows] = [Infinity, -Infinity, 0];
  for (const time of times)
    if (!Number.isNaN(time)) [first, last, rows] = [Math.min(first, time), Math.max(last, time), rows + 1];
  const step = rows > 2 ? (last - first) / (rows - 1) : Infinity;
  const fits = ({ known }: VagueDate): boolean => (known === "year" ? YEAR : YEAR / 12) < MOST_ROWS_IN_PERIOD * step;
  for (const [row, date] of vague) if (fits(date)) times[row] = date.start;
  const [placed, left] = [[...vague.values()].filter(fits), [...vague.values()].filter((date) => !fits(date))];
  const notes = placed.slice(0, 1).map(({ line, text }) => ({
    code: "vague-dates",
    message: `The day or month is unknown in ${counted(placed.length, "date")}, first on line ${line} (${quoted(text)}). Such a row is kept, and shown at the start of its month or year.`,
  }));
  return { unplaced: left[0] && { ...left[0], count: left.length }, notes };
}
