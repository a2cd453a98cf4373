import type { TextSource } from "../text/text";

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
