import type { Note } from "../core/problem";
import { quoted } from "../core/wording";
import type { Table } from "../input/table";

/** Tables may stand side by side, each under its own dates. Those are headed alike, or follow an empty column. */
export function ownDatesNotes({ plan, profiles, columns, options }: Table, column: number): Note[] {
  if (plan?.date === undefined || options.timeColumn !== undefined) return [];
  const used = profiles[plan.date];
  const own = profiles.slice(0, column).findLast(({ kind }) => kind === "date");
  if (!own || own.cells.join() === used.cells.join()) return [];
  const [left, right] = [used, own].sort((a, b) => a.index - b.index);
  const stem = ({ name }: typeof own): string => name.replace(/[\W_\d]+$/, "");
  const isNewTable = stem(left) === stem(right) || profiles[right.index - 1].kind === "blank";
  if (!isNewTable || !columns.slice(left.index, right.index).some(({ role }) => role === "value")) return [];
  const message = `${quoted(profiles[column].name)} was timed by ${quoted(used.name)}, but stands beside other dates. If those are its own, set ${quoted(own.name)} as the time column.`;
  const remedy = ["--time-column", String(own.index + 1)];
  return [{ code: "own-dates", message, warning: true, remedy, remedyLabel: "Use its own dates" }];
}
