import { rowTexts, type Table } from "../display/table";

/** Keeps a file's text from moving the cursor or changing the colours of a terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

export function tableText({ title, columns, rows, footnote }: Table): string {
  const lines = [
    columns.map(({ label }) => printable(label)),
    ...rows.map((row) => rowTexts(row, columns).map(printable)),
  ];
  const widths = columns.map((_, i) => lines.reduce((widest, line) => Math.max(widest, line[i].length), 0));
  const aligned = lines.map((line) =>
    line
      .map((text, i) => (columns[i].style === "text" ? text.padEnd(widths[i]) : text.padStart(widths[i])))
      .join("  ")
      .trimEnd(),
  );
  return `${[printable(title), "", ...aligned, ...(footnote ? ["", footnote] : [])].join("\n")}\n`;
}
