import type { Grid } from "../../input/grid/grid";
import { unfolding } from "../../input/grid/unfold";
import { decision } from "../../input/notes/decisions";
import { describeGrid, foldedNote, unfoldedNote } from "../../input/notes/grid-notes";
import { Table } from "../../input/table";
import { chosenFormat } from "../../input/time/format";
import type { ColumnInfo, Decision, ReadProgress } from "../../input/types";
import type { Dataset, Selection } from "../types";
import { tableDataset } from "./table-dataset";

/** The columns of the file, and after them one more that holds the whole grid in time order. That is the default. */
export function gridDataset(table: Table, grid: Grid, onProgress?: ReadProgress): Dataset {
  const { names } = table.layout;
  const folded = tableDataset(table);
  const loadFolded: Dataset["load"] = (selection) => {
    const loaded = folded.load(selection);
    if (grid.columns.includes(names.indexOf(loaded.column)))
      loaded.notes.push(foldedNote(grid, names, selection.column === undefined));
    return loaded;
  };
  // The getters of `folded` must stay live.
  const extended = (changes: Partial<Dataset>): Dataset => Object.setPrototypeOf(changes, folded) as Dataset;
  if (!grid.isSure) return extended({ load: loadFolded });

  const cells = unfolding(grid, table.layout, table.plan, chosenFormat(table.options.dateFormat).order);
  const unfolded = tableDataset(new Table(table.opened, table.options, onProgress, cells));
  const name = cells.layout.names[cells.layout.names.length - 1];
  const whole: ColumnInfo = { name, position: names.length + 1, role: "value", isUnfolded: true };
  const isWhole = (column: string | undefined): boolean =>
    column === undefined ||
    (!names.includes(column.trim()) &&
      [name.toLowerCase(), String(whole.position)].includes(column.trim().toLowerCase()));
  const either = <Result>(selection: Selection, act: (dataset: Dataset, selection: Selection) => Result): Result =>
    isWhole(selection.column) ? act(unfolded, { ...selection, column: name }) : act(folded, selection);
  const dating = grid.rows.columns.map((column) => names[column]);
  const withGrid = (decisions: readonly Decision[]): Decision[] =>
    decisions.flatMap((one) => {
      if (one.topic === "dateFormat" && grid.unit !== "hours" && grid.unit !== "dates") return [];
      if (one.topic !== "timeColumn") return one;
      const value = [...dating, one.value].join(", ").replace(`${name} (time)`, `the ${grid.unit} across`);
      return [{ ...one, value }, decision("unfold", describeGrid(grid, names), table.options.unfold !== undefined)];
    });

  return extended({
    get columns() {
      return [...folded.columns, whole];
    },
    get decisions() {
      return withGrid(unfolded.decisions);
    },
    get passes() {
      return folded.passes + unfolded.passes;
    },
    column: (wanted) => (isWhole(wanted) ? whole : folded.column(wanted)),
    featuredColumn: () => name,
    columnAt(lineText, character) {
      const column = folded.columnAt(lineText, character);
      return column && grid.columns.includes(column.position - 1) ? whole : column;
    },
    preload: (wanted) => folded.preload(wanted.filter((column) => !isWhole(column))),
    stacking: (selection) => either(selection, (dataset, chosen) => dataset.stacking(chosen)),
    groups: (column, selection) => either(selection, (dataset, chosen) => dataset.groups(column, chosen)),
    looksLikePrice: (selection) => !isWhole(selection.column) && folded.looksLikePrice(selection),
    load(selection) {
      if (!isWhole(selection.column)) return loadFolded(selection);
      const loaded = unfolded.load({ ...selection, column: name });
      // The cells of a grid come in an order of their own.
      const notes = loaded.notes.filter(({ code }) => code !== "sorted" && code !== "reversed");
      const decisions = withGrid(loaded.decisions).map((one) =>
        one.topic === "order" ? { ...one, value: "by time" } : one,
      );
      return { ...loaded, decisions, notes: [unfoldedNote(grid, names), ...notes] };
    },
    summarize() {
      const [own, all] = [folded.summarize(), unfolded.summarize()];
      const columns = [...own.columns, { ...all.columns[all.columns.length - 1], ...whole }];
      const decisions = withGrid(all.decisions).filter(({ topic }) => topic !== "order");
      return { columns, rows: own.rows, decisions, notes: [unfoldedNote(grid, names), ...all.notes] };
    },
  });
}
