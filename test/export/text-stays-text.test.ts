import { execFileSync } from "node:child_process";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { parseRequest } from "../../src/analysis/session/request";
import { argumentsFor, commandLine } from "../../src/export/command";
import { tableAs } from "../../src/export/formats";
import { tableHtml } from "../../src/export/html";
import { onPosix } from "../support/posix";

const NAMES = [
  "<img src=x onerror=alert(1)>",
  "=1+1",
  "a_b & 50%",
  "$(x)",
  "it's `q`",
  "-2+3",
  " @sum",
  "[a](b) | c\nd",
];
const table = {
  title: "Names",
  columns: [
    { key: "name", label: "Name", style: "text" },
    { key: "value", label: "η", style: 2 },
  ],
  rows: NAMES.map((name) => [name, -1.5]),
};
const as = (format) => [...tableAs(format, table)].join("");

test("CSV defuses formulas, and leaves negative numbers as numbers", () => {
  const rows = Papa.parse(as("csv").trim()).data.slice(1);
  expect(rows.map(([name]) => name)).toEqual(NAMES.map((name, i) => ([1, 5, 6].includes(i) ? `'${name}` : name)));
  expect(as("csv").match(/,-1\.5\n/g)).toHaveLength(NAMES.length);
});

test("Markdown and LaTeX escape what they would act on", () => {
  expect(as("markdown")).toContain("| \\<img src=x onerror=alert(1)\\> | -1.50 |");
  expect(as("markdown")).toContain("| \\[a\\](b) \\| c d |");
  expect(as("markdown")).toContain("| \\$(x) |");
  expect(as("latex")).toContain("a\\_b \\& 50\\% & $-$1.50 \\\\");
  expect(as("latex")).toContain("\\$(x) &");
  expect(as("latex")).toContain("{[}a](b) \\textbar{} c d &");
  expect(as("latex")).toContain("Name & $\\eta$");
});

test("HTML holds no element from the data", () => {
  expect(tableHtml(table).text).not.toContain("<img");
  expect(tableHtml(table).text).toContain("&#60;img src=x");
});

onPosix("a shell reads the copied command back as the very same words", () => {
  const names = fc.sample(fc.string({ unit: fc.constantFrom(..."'\"$`\\ ;&|*?~#!(){}<>=-aé\n"), minLength: 1 }), {
    seed: 1,
    numRuns: 30,
  });
  for (const name of [...NAMES, ...names]) {
    const request = parseRequest({ column: name, where: [{ column: "Site", value: name }] });
    const script = `upcrossings() { printf '%s\\0' "$@"; }; ${commandLine("estimate", `${name}.csv`, request, "posix")}`;
    const words = execFileSync("sh", ["-c", script], { encoding: "utf8" }).split("\0").slice(0, -1);
    expect(words).toEqual(argumentsFor("estimate", `${name}.csv`, request));
  }
});

test("PowerShell gets its own quoting", () => {
  const command = commandLine("estimate", "a.csv", parseRequest({ column: "it's ’$(x)" }), "powershell");
  expect(command).toContain("estimate 'a.csv' --column 'it''s ’’$(x)'");
});
