import type { Request } from "../analysis/session/request";
import type { Session } from "../analysis/session/session";
import type { Subject } from "../analysis/session/subject";
import type { Note } from "../core/problem";
import type { Block, Order } from "../display/blocks";
import type { Cell, Column } from "../display/table";
import type { Field } from "../options";
import type { Use } from "../options/flags";

export interface Input {
  session: Session;
  subject: Subject;
  request: Request;
}

/** How much of a section its reader has asked to see. */
export interface Extent {
  /** The most rows of a long list. */
  limit: number;
  order?: Order;
  /** The names of the open folds. */
  unfolded: string[] | "all";
}

/** For a page that cannot ask for more. */
export const ON_PAPER: Extent = { limit: 25, unfolded: "all" };

/** One question that an analyst asks. */
export interface Section<Result = unknown> {
  name: string;
  /** Names that a release gave it, which stored panels and `show --sections` may still use. */
  formerly?: string[];
  title: string;
  /** By default it stands in the analysis panel. */
  place?: "side";
  /** It has an answer for a list of peaks too, and then opens by itself. */
  takesPeaks?: boolean;
  /** The options that it reads, besides those that select the series. The panel passes no others. */
  needs: Field[];
  /** May throw a Problem, which is then shown in the section, under the controls of its own options. */
  compute(input: Input): Result;
  /** False stands for a block that is left out. */
  present(result: Result, input: Input, extent: Extent): (Block | false)[];
  command?: SectionCommand<Result>;
  /** A table in Compare, with a row for each series. `row` may throw a Problem. */
  compared?: { columns(request: Request): Column[]; row(input: Input): Cell[]; footnote?: string };
}

/** An object with named fields. A list is none: spread into an entry, it would print the keys "0" and "1". */
export type Fields = object & { notes?: Note[]; [Symbol.iterator]?: never };

/** Prints the section, or with --json one entry of `results`. */
export interface SectionCommand<Result> {
  name: string;
  description: string;
  /** The entry, without `series`. The notes of the reading are put before its own. */
  json(result: Result): Fields;
  /** For a command on which a flag means more than elsewhere. */
  reread?(uses: Use[]): Use[];
  takesZeroQuiet?: boolean;
  /** For a command that chooses each option that is not `given`. It makes the series too, as that is one of them. */
  choose?(session: Session, wish: Request, given: readonly Field[], group: string | null): Input;
  /** A switch that prints CSV in place of the section. The cells are numbers and dates, which need no quoting. */
  csv?: {
    flag: string;
    help: string;
    keys: string[];
    rows(result: Result): { count: number; line(index: number): string; notes: Note[] };
  };
}

/** The content is worked out only while the fold is open. */
export function fold(extent: Extent, name: string, title: string, content: () => Block[]): Block {
  const open = extent.unfolded === "all" || extent.unfolded.includes(name);
  return { kind: "fold", name, title, blocks: open ? content() : [] };
}
