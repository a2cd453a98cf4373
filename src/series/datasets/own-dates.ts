import type { Note } from "../../core/problem";
import { quoted } from "../../core/wording";
import type { Profile } from "../../input/columns/profile";
import { Table } from "../../input/table";
import { columnsOf } from "../../input/time/plan";
import type { ReadProgress } from "../../input/types";
import { namesTime } from "../../input/vocabulary";
import type { Dataset, Selection } from "../types";
import { tableDataset } from "./table-dataset";

/** Tables may stand side by side, each under its own dates. A column is then read with those. */
export function ownDatesDataset(table: Table, onProgress?: ReadProgress): Dataset {
  const first = tableDataset(table);
  if (!table.profiles.some((profile) => isOtherTime(table, profile))) return first;
  const others = new Map<Profile, Dataset>();
  const datesOf = ({ column }: Selection): Profile | undefined => ownDates(table, first.column(column).position - 1);
  const timed = (selection: Selection): Dataset => {
    const dates = datesOf(selection);
    if (!dates) return first;
    const options = { ...table.options, timeColumn: timeColumnsFrom(table, dates) };
    const dataset = others.get(dates) ?? tableDataset(new Table(table.opened, options, onProgress));
    others.set(dates, dataset);
    return dataset;
  };
  const changes: Partial<Dataset> = {
    stacking: (selection) => timed(selection).stacking(selection),
    groups: (column, selection) => timed(selection).groups(column, selection),
    looksLikePrice: (selection) => timed(selection).looksLikePrice(selection),
    load(selection) {
      const loaded = timed(selection).load(selection);
      const dates = datesOf(selection);
      const folded = foldNotes(table, first.column(selection.column).position - 1);
      if (!dates) return folded.length > 0 ? { ...loaded, notes: [...loaded.notes, ...folded] } : loaded;
      const message = `${quoted(loaded.column)} has its own dates, in ${quoted(dates.name)}, and was read with those.`;
      return {
        ...loaded,
        decisions: loaded.decisions.map((one) => (one.topic === "timeColumn" ? { ...one, overridden: false } : one)),
        notes: [...loaded.notes, { code: "own-dates", message }],
      };
    },
  };
  // The getters of `first` must stay live.
  return Object.setPrototypeOf(changes, first) as Dataset;
}

/** A report folds a long list into several tables across the page, under the same names. */
function foldNotes(table: Table, column: number): Note[] {
  const { plan, profiles } = table;
  const { name } = profiles[column];
  const again = profiles.find((other) => other.name === `${name} (${other.index + 1})`);
  const dates = again && ownDates(table, again.index);
  const used = profiles[columnsOf(plan)[0]].cells;
  if (!dates || dates.cells.some((cell) => used.includes(cell))) return [];
  const message = `${quoted(name)} stands again in column ${again.index + 1}, under other dates, and that part was left out. If it continues the series, move it below the first.`;
  return [{ code: "second-table", message, warning: true }];
}

function timeColumnsFrom({ profiles, plan }: Table, { index, kind }: Profile): string {
  if (kind === "date") return profiles[index + 1].kind === "clock" ? `${index + 1},${index + 2}` : String(index + 1);
  return columnsOf(plan)
    .map((column, _, [first]) => column - first + index + 1)
    .join();
}

/** A second column of dates, or one that is named like the years or numbered days in use. */
function isOtherTime({ plan, profiles, options }: Table, other: Profile): boolean {
  const used = profiles[columnsOf(plan)[0]] as Profile | undefined;
  if (!used || other === used || other.kind !== used.kind || options.timeColumn !== undefined) return false;
  return used.kind === "date" || (other.isNamed && other.name.replace(/[\W_]*\d+\)?$/, "") === used.name);
}

/**
 * The dates of another table are headed like the first, follow an empty column, are named after their series, or lead
 * as many columns under a name of the same build.
 */
function ownDates(table: Table, column: number): Profile | undefined {
  const { plan, profiles, columns } = table;
  const used = profiles[columnsOf(plan)[0]];
  const own = profiles.slice(0, column).findLast((profile) => profile === used || isOtherTime(table, profile));
  if (!own || (own.cells.join() === used.cells.join() && own.kind === "date") || own === used) return undefined;
  const [left, right] = [used, own].sort((a, b) => a.index - b.index);
  const stem = ({ name, index }: Profile): string => {
    const series = profiles[index + 1]?.name.toLowerCase().split(/[\W_]+/) ?? [];
    const words = name.toLowerCase().split(/[\s_.()\d-]+/);
    return words.filter((word) => word.length > 1 && !series.includes(word)).join();
  };
  const words = ({ name }: Profile): number => name.split(/[\s_]+/).length;
  const isNamedAlike = namesTime(right.name) && words(left) === words(right);
  const isTwin =
    isNamedAlike &&
    profiles.length === 2 * right.index - left.index &&
    new Set(right.cells).size === right.cells.length;
  const isNewTable =
    isTwin || stem(left) === stem(right) || !right.isNamed || profiles[right.index - 1].kind === "blank";
  return isNewTable && columns.slice(left.index, right.index).some(({ role }) => role === "value") ? own : undefined;
}
