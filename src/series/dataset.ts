import { openTable } from "../input/containers/open";
import { findGrid } from "../input/grid/grid";
import { Table } from "../input/table";
import type { ReadingOptions, ReadProgress, Source } from "../input/types";
import { gridDataset } from "./grid-dataset";
import { tableDataset } from "./table-dataset";
import type { Dataset } from "./types";

/** Reads the first rows to learn the layout. The rest is parsed when a column is first needed. */
export function openDataset(source: Source, options: ReadingOptions, onProgress?: ReadProgress): Dataset {
  const table = new Table(openTable(source, options, onProgress), options, onProgress);
  const keepsFileOrder = options.timeColumn?.trim().toLowerCase() === "none";
  const grid = findGrid(table.profiles, table.plan, options.unfold ?? (keepsFileOrder ? "none" : undefined));
  return grid ? gridDataset(table, grid, onProgress) : tableDataset(table);
}
