import { openTable } from "../../input/containers/open";
import { findGrid } from "../../input/grid/grid";
import { Table } from "../../input/table";
import type { ReadingOptions, ReadProgress, Source } from "../../input/types";
import type { Dataset } from "../types";
import { cubeDataset } from "./cube-dataset";
import { gridDataset } from "./grid-dataset";
import { ownDatesDataset } from "./own-dates";
import { typedDataset } from "./typed-dataset";

/** Reads the first rows to learn the layout. The rest is parsed when a column is first needed. */
export function openDataset(source: Source, options: ReadingOptions, onProgress?: ReadProgress): Dataset {
  const opened = openTable(source, options, onProgress);
  if ("cube" in opened) return cubeDataset(opened.cube, options, opened);
  if ("frame" in opened) return typedDataset(opened.frame, options, opened);
  const table = new Table(opened, options, onProgress);
  const keepsFileOrder = options.timeColumn?.trim().toLowerCase() === "none";
  const grid = findGrid(table.profiles, table.plan, options.unfold ?? (keepsFileOrder ? "none" : undefined));
  return grid ? gridDataset(table, grid, onProgress) : ownDatesDataset(table, onProgress);
}
