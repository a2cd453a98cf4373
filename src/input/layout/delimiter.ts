import { type Note, Problem } from "../../core/problem";
import { isDatum, kindOf, spread } from "../cells/kind";
import { LIMITS, pastLimit } from "../limits";
import { quoted } from "../phrases";
import { cellsOf, NO_DELIMITER, SPACES } from "./dialect";
import { isComment } from "./head";
import { oneColumnOrTwo } from "./one-column";

/** In order of preference: text holds commas and spaces more often than it holds the others. */
const NAMED = new Map([
  ["tab", "\t"],
  ["semicolon", ";"],
  ["bar", "|"],
  ["comma", ","],
  ["space", SPACES],
  ["none", NO_DELIMITER],
]);

export const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*$/i;

export function delimiterName(delimiter: string): string {
  if (delimiter === SPACES) return "aligned spaces";
  if (delimiter === NO_DELIMITER) return "none (one column)";
  return [...NAMED].find(([, character]) => character === delimiter)?.[0] ?? quoted(delimiter);
}

export function chosenDelimiter(option: string): string {
  const delimiter = NAMED.get(option.toLowerCase().replace("\\t", "tab").replace("pipe", "bar")) ?? option;
  if (/^[^"\r\n\p{L}\p{N}]$/u.test(delimiter)) return delimiter;
  const remedy = `Give one character, or one of ${[...NAMED.keys()].join(", ")}.`;
  throw new Problem("usage", "bad-option", `${quoted(option)} cannot be a delimiter. ${remedy}`, ["--delimiter"]);
}

export function hasWrappedLines(head: readonly string[]): boolean {
  const lines = spread(
    head.filter((line) => /\d/.test(line) && !isComment(line)),
    50,
  );
  const isWrapped = (line: string): boolean => {
    const inside = /^"(.*)"$/.exec(line)?.[1] ?? "";
    return /[,;\t|]/.test(inside) && !inside.replaceAll('""', "").includes('"') && kindOf(inside) === "word";
  };
  return lines.filter(isWrapped).length > 0.8 * lines.length;
}

/** A line of a preamble, such as "Station height: 38 m". */
const SETTING = /^\p{L}[^,;\t|:=]*[:=] /u;

/** The delimiter that leaves the most digits inside well-formed numbers and dates. */
export function detectDelimiter(head: readonly string[]): { delimiter: string; notes: Note[] } {
  const declared = SEPARATOR_LINE.exec(head[0])?.[1];
  if (declared && declared !== '"') return { delimiter: declared, notes: [] };
  const content = head.filter((line) => line.trim() !== "" && !isComment(line));
  const tabular = content.filter((line) => !SETTING.test(line));
  const lines = spread(tabular.length > 1 ? tabular : content, content.some((line) => line.length > 5000) ? 6 : 100);
  const scores = [...NAMED.values()].map((delimiter) => ({ delimiter, score: digitsInData(lines, delimiter) }));
  const best = Math.max(...scores.map(({ score }) => score));
  if (best === 0) {
    const present = ["\t", ";", "|", ","].find((delimiter) => content[0]?.includes(delimiter));
    return { delimiter: present ?? NO_DELIMITER, notes: [] };
  }
  const leaders = scores.filter(({ score }) => score >= 0.9 * best).map(({ delimiter }) => delimiter);
  const [delimiter] = leaders;
  const isOneNumber = (line: string): boolean => kindOf(cellsOf(line, { delimiter: NO_DELIMITER })[0]) === "number";
  if (delimiter === NO_DELIMITER || !leaders.includes(NO_DELIMITER) || !lines.some(isOneNumber)) {
    return { delimiter: delimiter === "\t" && isPaddedWithTabs(lines) ? SPACES : delimiter, notes: [] };
  }
  return oneColumnOrTwo(content, delimiter);
}

function digitsInData(lines: readonly string[], delimiter: string): number {
  let digits = 0;
  for (const line of lines) {
    const cells = cellsOf(line, { delimiter });
    if (cells.length === 1 && delimiter !== NO_DELIMITER) continue;
    if (cells.length > LIMITS.columns) throw pastLimit("columns");
    const data = cells.filter((cell) => isDatum(kindOf(cell)));
    // Any sentence splits at its spaces, so a line of mostly words counts for little there.
    const weight = delimiter === SPACES && data.length * 2 < cells.length ? data.length / cells.length : 1;
    digits += weight * data.join("").replace(/\D/g, "").length;
  }
  return digits;
}

/** Tabs typed to line columns up come in varying numbers, around the same number of cells. */
function isPaddedWithTabs(lines: readonly string[]): boolean {
  const rows = lines.map((line) => line.trim().split("\t"));
  const filled = new Set(rows.map((cells) => cells.filter(Boolean).length));
  return (
    filled.size === 1 &&
    new Set(rows.map((cells) => cells.length)).size > 1 &&
    !lines.some((line) => line.includes(" "))
  );
}
