import type { Note } from "../core/problem";
import type { Chart } from "./charts";
import type { Table } from "./table";

export interface Order {
  /** A column's key. */
  by: string;
  descending: boolean;
}

/** A declared option, offered in place. Only the panel draws it. */
export interface Control {
  flag: string;
  /** In place of the option's own. */
  label?: string;
  /** What holds while the option is not set, such as "30 (automatic)". */
  placeholder?: string;
  /** In characters. */
  size?: number;
}

export interface TableBlock {
  kind: "table";
  /** Unique within its section, and part of an export's file name. */
  name: string;
  table: Table;
  /** Draws the columns "value", "lower" and "upper" as a bar from 0 to 1, and sets the reasons under the table. */
  bars?: boolean;
  /** For the first rows of a longer list, which can be sorted. Each row is a cluster, to be shown in the file. */
  list?: { total: number; order: Order; clusters: number[] };
}

export interface ChartBlock {
  kind: "chart";
  name: string;
  title: string;
  hint?: string;
  chart: Chart;
  /** What is behind the chart, for export. */
  numbers?: Table;
  /** The terminal prints this in place of the chart, where no table holds the same. */
  spelledOut?: Table;
  /** A click on the chart gives its x to this flag. */
  sets?: string;
}

/** Estimators against s. The panel asks for the curves itself, since it can zoom. */
export interface PathsBlock {
  kind: "paths";
  name: string;
  title: string;
  estimators: string[];
  focus: string;
}

/** What a section is made of. The panel, the report and the terminal each draw these, and know no section by name. */
export type Block =
  | { kind: "text"; text: string; tone?: "lead" | "small" | "refusal" }
  | { kind: "notes"; notes: Note[] }
  | { kind: "controls"; controls: Control[] }
  /** A button in the panel, which adds these options. */
  | { kind: "action"; label: string; options: string[] }
  | TableBlock
  | ChartBlock
  | PathsBlock
  /** Side by side, where there is room. */
  | { kind: "row"; blocks: Block[] }
  /** Closed at first in the panel, and left out in the terminal. */
  | { kind: "fold"; name: string; title: string; blocks: Block[] };

export function text(sentences: string, tone?: "lead" | "small" | "refusal"): Block {
  return { kind: "text", text: sentences, tone };
}

/** Where no more rows can be asked for, the title of a list says that it is cut short. */
export function shortened({ table, list }: TableBlock): Table {
  if (!list || list.total === table.rows.length) return table;
  const by = table.columns.find(({ key }) => key === list.order.by)!.label.toLowerCase();
  return { ...table, title: `${table.title}: the first ${table.rows.length} by ${by}` };
}
