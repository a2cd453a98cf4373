import { rowTexts, type Table } from "../display/table";

const REPLACEMENTS: Record<string, string> = {
  ...Object.fromEntries([..."&%$#_{}"].map((character) => [character, `\\${character}`])),
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // At the start of a row, these would be read as part of the \\ before it.
  "[": "{[}",
  "*": "{*}",
  η: "$\\eta$",
  θ: "$\\theta$",
  "±": "$\\pm$",
  "−": "$-$",
  "·": "$\\cdot$",
  "–": "--",
};

function escaped(text: string): string {
  return [...text.replace(/[\s\p{Cc}]+/gu, " ")].map((character) => REPLACEMENTS[character] ?? character).join("");
}

/** Needs no package. */
export function tableLatex({ title, columns, rows, marks, footnote }: Table): string {
  const line = (cells: string[]): string => `    ${cells.join(" & ")} \\\\`;
  const body = rows.map((row, r) =>
    rowTexts(row, columns).map((cell, c) => {
      const text = escaped(typeof row[c] === "number" ? cell.replace(/^-/, "−") : cell);
      return marks?.[r][c] === "best" ? `\\textbf{${text}}` : text;
    }),
  );
  return [
    "\\begin{table}",
    "  \\centering",
    `  \\caption{${escaped(footnote ? `${title}. ${footnote}` : title)}}`,
    `  \\begin{tabular}{${columns.map(({ style }) => (style === "text" ? "l" : "r")).join("")}}`,
    "    \\hline",
    line(columns.map(({ label }) => escaped(label))),
    "    \\hline",
    ...body.map(line),
    "    \\hline",
    "  \\end{tabular}",
    "\\end{table}",
    "",
  ].join("\n");
}
