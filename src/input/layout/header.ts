import { isDatum, kindOf } from "../cells/kind";
import { isUnit } from "../cells/words";
import { namesRowNumber, namesTime } from "../vocabulary";
import { type Body, filledWidth } from "./body";
import { SEPARATOR_LINE } from "./delimiter";
import { type Dialect, SPACES } from "./dialect";
import type { HeadRow } from "./head";

const MOST_HEADER_ROWS = 12;

export function tidyName(cell: string | undefined): string {
  return (cell ?? "")
    .normalize("NFC")
    .replace(/[\s\p{Cc}\p{Cf}]+/gu, " ")
    .trim();
}

/** A row's cells as names, each over the column that it belongs to. */
export function namesIn(row: HeadRow, body: Body, { delimiter }: Dialect): string[] {
  let cells = row.cells;
  if (delimiter === SPACES && cells.length !== body.width) {
    const phrases = row.text.trim().split(/\s{2,}|\t/);
    if (phrases.length === body.width || phrases.length === body.width - 1) cells = phrases;
  }
  const names = cells.map(tidyName);
  if (names.length !== body.width - 1) return names;
  const clock = body.kinds.indexOf("clock");
  if (delimiter === SPACES && body.kinds[clock - 1] === "date") return names.toSpliced(clock, 0, "");
  return hasRowNames(names[0], body) ? ["", ...names] : names;
}

/** R writes no name over its row names, which leaves the header one cell short. */
function hasRowNames(firstName: string, body: Body): boolean {
  if (namesTime(firstName) || namesRowNumber(firstName)) return body.kinds[0] === "number" && body.kinds[1] === "date";
  const labels = body.rows.map(({ cells }) => cells[0]);
  if (body.kinds[0] !== "number") return body.rows.every(({ text }) => text.startsWith('"'));
  return labels.every((label, i) => /^\s*\d+$/.test(label) && (i === 0 || Number(label) > Number(labels[i - 1])));
}

/** The rows just above the data that are wide enough to name or describe its columns. */
export function headerRows(above: readonly HeadRow[], body: Body, dialect: Dialect): HeadRow[] {
  const block: HeadRow[] = [];
  const worded = above.filter(({ text }) => /[\p{L}\p{N}]/u.test(text) && !SEPARATOR_LINE.test(text));
  for (const row of worded.slice(-MOST_HEADER_ROWS)) {
    const names = namesIn(row, body, dialect);
    const isProse = row.isComment || dialect.delimiter === SPACES;
    const fits = isProse ? names.length === body.kinds.length || names.length === body.width : true;
    const isMetadata = row.isComment && /[:=]/.test(names[0]);
    if (fits && !isMetadata && names.length >= Math.min(2, body.width) && names.length * 2 >= body.width)
      block.push(row);
  }
  return block;
}

function describesValues(name: string): boolean {
  return isUnit(name) || /^[([].*[)\]]$|^\d+[a-z]$|^[ymdh]{2,4}([-/.: ][ymdhs]{2,4})+$|^(utc|units?)$/i.test(name);
}

/** The row with the most distinct names; among equals, the nearest to the data. Units count for little. */
export function bestHeader(block: readonly HeadRow[], body: Body, dialect: Dialect): HeadRow | undefined {
  let best: HeadRow | undefined;
  let bestScore = 0;
  for (const row of block) {
    const names = namesIn(row, body, dialect);
    const distinct = [...new Set(names.slice(0, body.kinds.length).filter(Boolean))];
    const isTitle = body.width > 1 && filledWidth(names) === 1;
    let score = distinct.reduce((sum, name) => sum + (describesValues(name) || isDatum(kindOf(name)) ? 0.3 : 1), 0);
    if (namesTime(names[body.kinds.indexOf("date")] ?? "")) score += 0.8;
    if (row.isComment) score -= 0.1;
    if (!isTitle && score >= bestScore) [best, bestScore] = [row, score];
  }
  return best;
}

/** Unique names. The other header rows fill blanks and tell repeated names apart. */
export function columnNames(main: readonly string[], others: readonly string[][], body: Body, width: number): string[] {
  const names = Array.from({ length: width }, (_, column) => {
    const own = main[column] ?? "";
    const alternatives = others.map((row) => row[column] ?? "").filter((name) => name && !describesValues(name));
    if (body.kinds[column] === "date" && !namesTime(own)) return alternatives.find(namesTime) ?? own;
    return own || (alternatives.at(-1) ?? "");
  });
  const uses = new Map<string, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  const qualifiers = others.findLast((row) => filledWidth(row) > 1);
  const taken = new Set<string>();
  let qualifier = "";
  return names.map((name, column) => {
    // A group's name stands over its first column only.
    qualifier = qualifiers?.[column] || qualifier;
    let unique = name || `Column ${column + 1}`;
    if (name && uses.get(name) !== 1 && qualifier) unique = `${name} ${qualifier}`;
    while (taken.has(unique)) unique = `${unique} (${column + 1})`;
    taken.add(unique);
    return unique;
  });
}
