import { type Note, Problem } from "../../core/problem";
import { counted, grouped, quoted } from "../../core/wording";
import type { Tally } from "../../input/notes/tally";
import type { TimeColumn } from "../../input/time/times";

/** Rows with a value but no time cannot be placed. A few are left out; many mean that the times were misread. */
export function untimedNotes(time: TimeColumn, untimed: Tally | undefined, timed: number): Note[] {
  const tally = untimed ?? time.unreadable;
  if (!tally) return [];
  const example = time.unreadable?.line === tally.line ? ` (${quoted(time.unreadable.text)})` : "";
  const where = `first on line ${tally.line}${example}`;
  if (time.totals === time.unreadable?.count && tally.count <= time.totals)
    return [{ code: "total-rows", message: `Left out ${counted(tally.count, "row")} of totals, ${where}.` }];
  if (untimed && untimed.count > 2 && untimed.count > timed / 4) {
    const message = `${grouped(untimed.count)} of ${counted(untimed.count + timed, "row")} have no readable time, ${where}. Set the date format, or set the time column to none to keep the order of the file.`;
    throw new Problem("data", "unreadable-time", message, ["--date-format", "--time-column"]);
  }
  const message = `Left out ${counted(tally.count, "row")} without a readable time, ${where}.`;
  return [{ code: "untimed-rows", message, ...(untimed && { warning: true }) }];
}
