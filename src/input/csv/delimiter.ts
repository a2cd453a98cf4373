import { type Note, Problem } from "../../core/problem";
import { quoted } from "../../core/wording";
import { isDatum, kindOf, spread } from "../cells/kind";
import type { Head } from "../layout/head";
import { LIMITS, pastLimit } from "../limits";
import type { TextSource } from "../text/text";
import { cellsOf, type Dialect, NO_DELIMITER, SPACES, unwrapped } from "./dialect";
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

function chosenDelimiter(option: string): string {
  const delimiter = NAMED.get(option.toLowerCase().replace("\\t", "tab").replace("pipe", "bar")) ?? option;
  if (/^[^"\r\n\p{L}\p{N}]$/u.test(delimiter)) return delimiter;
  const remedy = `Give one character, or one of ${[...NAMED.keys()].join(", ")}.`;
  throw new Problem("usage", "bad-option", `${quoted(option)} cannot be a delimiter. ${remedy}`, ["--delimiter"]);
}

export function detectDialect(head: Head, text: TextSource, option?: string): { dialect: Dialect; notes: Note[] } {
  const isWrapped = !text.delimiter && hasWrappedLines(head.content);
  const given = text.delimiter ?? option;
  const declared = SEPARATOR_LINE.exec(head.lines[0])?.[1].replace('"', "");
  const known = given === undefined ? declared : chosenDelimiter(given);
  if (known) return { dialect: { delimiter: known, isWrapped }, notes: [] };
  const { delimiter, notes = [] } = detectDelimiter(isWrapped ? head.content.map(unwrapped) : head.content);
  return { dialect: { delimiter, isWrapped }, notes };
}

function hasWrappedLines(content: readonly string[]): boolean {
  const lines = spread(content, 50).filter((line) => /\d/.test(line));
  const isWrapped = (line: string): boolean => {
    const inside = /^"(.*)"$/.exec(line)?.[1] ?? "";
    return /[,;\t|]/.test(inside) && !inside.replaceAll('""', "").includes('"') && kindOf(inside) === "word";
  };
  return lines.filter(isWrapped).length > 0.8 * lines.length;
}

/** A line of a preamble, such as "Station height: 38 m". */
const SETTING = /^\p{L}[^,;\t|:=]*[:=] /u;

/** A title or a remark may lose a delimiter a few digits. */
const NEARLY_AS_GOOD = 0.9;

/** The right delimiter cuts lines into well-formed numbers and dates; a wrong one leaves their digits inside words. */
function detectDelimiter(content: readonly string[]): { delimiter: string; notes?: Note[] } {
  const tabular = content.filter((line) => !SETTING.test(line));
  // A few lines do when they are very long.
  const lines = spread(tabular.length > 1 ? tabular : content, content.some((line) => line.length > 5000) ? 6 : 100);
  const good = goodDelimiters(lines);
  const [preferred = ["\t", ";", "|", ","].find((delimiter) => content[0]?.includes(delimiter)) ?? NO_DELIMITER] = good;
  const isOneNumber = (line: string): boolean => kindOf(cellsOf(line, { delimiter: NO_DELIMITER })[0]) === "number";
  if (preferred !== NO_DELIMITER && good.includes(NO_DELIMITER) && lines.some(isOneNumber)) {
    return oneColumnOrTwo(content, preferred);
  }
  return { delimiter: preferred === "\t" && isPaddedWithTabs(lines) ? SPACES : preferred };
}

/** Those that leave about the most digits inside data, in order of preference. None when there are no data. */
function goodDelimiters(lines: readonly string[]): string[] {
  const all = [...NAMED.values()];
  // A dated line is not one number, so a delimiter that leaves hardly a digit in a word spares the trial of the others.
  const areDated = lines.length > 2 && lines.slice(1).every((line) => /\d[-/:]\d/.test(line));
  const enough = areDated ? NEARLY_AS_GOOD * lines.join("").replace(/\D/g, "").length : Infinity;
  const digits: number[] = [];
  for (const delimiter of all) {
    digits.push(lines.reduce((sum, line) => sum + digitsInData(line, delimiter), 0));
    if (digits[digits.length - 1] >= enough) break;
  }
  return all.filter((_, i) => digits[i] > 0 && digits[i] >= NEARLY_AS_GOOD * Math.max(...digits));
}

function digitsInData(line: string, delimiter: string): number {
  const cells = cellsOf(line, { delimiter });
  if (cells.length === 1 && delimiter !== NO_DELIMITER) return 0;
  if (cells.length > LIMITS.columns) throw pastLimit("columns");
  // "Apr 28, 2018" is a date although a comma cuts it.
  const data = cells.filter(
    (cell, i) =>
      isDatum(kindOf(cell)) ||
      (delimiter === "," && /\p{L}{3}\.? \d\d?$/u.test(cell) && kindOf(`${cell} ${cells[i + 1]?.trim()}`) === "date"),
  );
  // Any sentence splits at its spaces, so a line of mostly words counts for little there.
  const weight = delimiter === SPACES && data.length * 2 < cells.length ? data.length / cells.length : 1;
  return weight * data.join("").replace(/\D/g, "").length;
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
