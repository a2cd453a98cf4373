import { grouped, measured, rounded } from "../core/wording";
import { estimateTexts } from "./estimate-text";

/** A string is always text, whatever it looks like. Null is undefined. */
export type Cell = string | number | null;

/**
 * A number is that many decimals. A "measure" is in the units of the data. Three "estimate" columns in a row are a
 * value and the ends of its interval, and are rounded by that interval. A "rough" figure is known to two digits.
 */
export type Style = number | "count" | "measure" | "estimate" | "rough" | "percent" | "p" | "text";

export interface Column {
  /** The header in a CSV file. */
  key: string;
  label: string;
  style: Style;
  hint?: string;
}

export type Mark = "best" | "worst" | "differs";

/** One table, in a form that the panel, the terminal and every export format can draw. */
export interface Table {
  title: string;
  columns: Column[];
  rows: Cell[][];
  marks?: (Mark | undefined)[][];
  footnote?: string;
  /** What the title says of every row. A CSV file has no title, so it gets these as further columns. */
  constants?: Record<string, Cell>;
}

export interface ColumnOf<Row> extends Column {
  of: (row: Row) => Cell | undefined;
}

/** A column that shows the field named by its key, unless `of` says otherwise. */
export function column<Row>(
  key: string,
  label: string,
  style: Style,
  more: { hint?: string; of?: ColumnOf<Row>["of"] } = {},
): ColumnOf<Row> {
  return { key, label, style, of: (row) => (row as Record<string, Cell>)[key], ...more };
}

export function tableOf<Row>(title: string, rows: readonly Row[], columns: ColumnOf<Row>[], footnote?: string): Table {
  return {
    title,
    columns: columns.map(({ key, label, style, hint }) => ({ key, label, style, hint })),
    rows: rows.map((row) => columns.map(({ of }) => of(row) ?? null)),
    footnote,
  };
}

/** A cell as people read it. Files for machines keep full precision instead. */
export function cellText(cell: Cell, style: Style): string {
  if (cell === null) return style === "text" ? "" : "–";
  if (typeof cell === "string" || style === "text") return String(cell);
  if (style === "count") return grouped(cell);
  if (style === "measure" || style === "estimate") return measured(cell);
  if (style === "rough") return measured(Number(cell.toPrecision(2)));
  if (style === "percent") return `${(100 * cell).toFixed(1)}%`;
  if (style === "p") return cell < 0.0001 ? "< 0.0001" : cell.toFixed(4);
  return cell.toFixed(style).replace(/^-(?=[0.]+$)/, "");
}

export function rowTexts(row: readonly Cell[], columns: readonly Column[]): string[] {
  const texts = row.map((cell, i) => cellText(cell, columns[i].style));
  for (let i = 0; i + 2 < row.length; i++) {
    if (columns.slice(i, i + 3).some(({ style }) => style !== "estimate")) continue;
    const [value, lower, upper] = row.slice(i, i + 3).map((cell) => (typeof cell === "number" ? cell : null));
    for (const [j, text] of Object.values(estimateTexts({ value, lower, upper })).entries())
      if (typeof row[i + j] === "number") texts[i + j] = text;
    i += 2;
  }
  return texts;
}

/** 0.95 → "95%", 0.999 → "99.9%". */
export function percentText(share: number): string {
  return `${rounded(100 * share, 8)}%`;
}
