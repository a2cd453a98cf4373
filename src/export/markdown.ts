import { rowTexts, type Table } from "../display/table";

function escaped(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\`*_[\]<>|$&~#!@]|:(?=\/\/)|(?<=www)\./gi, "\\$&");
}

export function tableMarkdown({ title, columns, rows, footnote }: Table): string {
  const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  return [
    `**${escaped(title)}**`,
    "",
    line(columns.map(({ label }) => escaped(label))),
    line(columns.map(({ style }) => (style === "text" ? "---" : "---:"))),
    ...rows.map((row) => line(rowTexts(row, columns).map(escaped))),
    ...(footnote ? ["", escaped(footnote)] : []),
    "",
  ].join("\n");
}
