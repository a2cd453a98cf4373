import { openTable } from "./containers/open";
import { findGrid } from "./grid/grid";
import { gridDataset } from "./grid/grid-dataset";
import { Table } from "./table";
import { tableDataset } from "./table-dataset";
import type { Dataset, ReadingOptions, ReadProgress, Source } from "./types";

/** Reads the first rows to learn the layout. The rest is parsed when a column is first needed. */
export function openDataset(source: Source, options: ReadingOptions, onProgress?: ReadProgress): Dataset {
  const table = new Table(openTable(source, options, onProgress), options, onProgress);
  const keepsFileOrder = options.timeColumn?.trim().toLowerCase() === "none";
  const grid = findGrid(table.profiles, table.plan, options.unfold ?? (keepsFileOrder ? "none" : undefined));
  return grid ? gridDataset(table, grid, onProgress) : tableDataset(table);
}
