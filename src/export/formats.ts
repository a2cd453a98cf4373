import type { Table } from "../display/table";
import { tableCsv } from "./csv";
import { tableLatex } from "./latex";
import { tableMarkdown } from "./markdown";

export const TABLE_FORMATS = ["csv", "markdown", "latex"] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export function tableAs(format: TableFormat, table: Table): Iterable<string> {
  if (format === "csv") return tableCsv(table);
  return [format === "latex" ? tableLatex(table) : tableMarkdown(table)];
}
