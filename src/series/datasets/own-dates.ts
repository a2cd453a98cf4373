import { quoted } from "../../core/wording";
import type { Profile } from "../../input/columns/profile";
import { Table } from "../../input/table";
import type { ReadProgress } from "../../input/types";
import type { Dataset, Selection } from "../types";
import { tableDataset } from "./table-dataset";

/** Tables may stand side by side, each under its own dates. A column is then read with those. */
export function ownDatesDataset(table: Table, onProgress?: ReadProgress): Dataset {
  const first = tableDataset(table);
  if (table.profiles.filter(({ kind }) => kind === "date").length < 2) return first;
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
      if (!dates) return loaded;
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

function timeColumnsFrom({ profiles }: Table, { index }: Profile): string {
  return profiles[index + 1].kind === "clock" ? `${index + 1},${index + 2}` : String(index + 1);
}

/** The dates of another table are headed like the first, follow an empty column, or are named after their series. */
function ownDates({ plan, profiles, columns, options }: Table, column: number): Profile | undefined {
  if (plan?.date === undefined || options.timeColumn !== undefined) return undefined;
  const used = profiles[plan.date];
  const own = profiles.slice(0, column).findLast(({ kind }) => kind === "date");
  if (!own || own.cells.join() === used.cells.join()) return undefined;
  const [left, right] = [used, own].sort((a, b) => a.index - b.index);
  const stem = ({ name, index }: Profile): string => {
    const series = profiles[index + 1]?.name.toLowerCase().split(/[\W_]+/) ?? [];
    const words = name.toLowerCase().split(/[\s_.()\d-]+/);
    return words.filter((word) => word.length > 1 && !series.includes(word)).join();
  };
  const isNewTable = stem(left) === stem(right) || !right.isNamed || profiles[right.index - 1].kind === "blank";
  return isNewTable && columns.slice(left.index, right.index).some(({ role }) => role === "value") ? own : undefined;
}
