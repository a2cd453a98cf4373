import type { Note } from "../../core/problem";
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

/** A sheet of a workbook, or a file in an archive. */
export interface Part {
  name: string;
  /** In bytes, unpacked. */
  size: number;
  isHidden?: boolean;
  open(): TextSource;
}

export interface Container {
  noun: "sheet" | "file";
  /** In the container's own order. */
  parts: Part[];
  /** The same parts, the likeliest to be the table first. */
  likeliest: Part[];
}
