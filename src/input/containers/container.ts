import type { Note } from "../../core/problem";
import type { Frame } from "../formats/frame";
import type { Cube } from "../formats/netcdf/cube";
import type { Layout } from "../layout/layout";
import type { TextSource } from "../text/text";

/** Where a table was found. */
export interface Origin {
  /** The sheet or file that was read, among all. */
  choice?: { name: string; names: string[] };
  notes: Note[];
}

export interface OpenedTable extends Origin {
  text: TextSource;
  layout: Layout;
}

/** Text has a layout that was guessed. The other formats say themselves what their columns are. */
export type Opened = OpenedTable | (Origin & ({ frame: Frame } | { cube: Cube }));

/** A sheet of a workbook, a file in an archive, or a table in JSON. */
export interface Part {
  name: string;
  /** Unpacked. A part that is no larger than a table already found is not opened. */
  size: number;
  isHidden?: boolean;
  open(): Opened;
}

export interface Container {
  noun: "sheet" | "file" | "table";
  /** In the container's own order. */
  parts: Part[];
  /** The same parts, the likeliest to be the table first. */
  likeliest: Part[];
}
