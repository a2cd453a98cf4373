import { isUnit } from "../cells/words";
import { cellsOf, type Dialect, SPACES } from "../csv/dialect";
import { namesRowNumber, namesTime } from "../vocabulary";
import { type Body, filledWidth } from "./body";
import type { HeadRow } from "./head";

export function tidyName(cell: string | undefined): string {
  return (cell ?? "")
    .normalize("NFC")
    .replace(/[\s\p{Cc}\p{Cf}]+/gu, " ")
    .trim();
}

/** A row's cells as names, each over the column that it belongs to. */
export function namesIn(row: HeadRow, body: Body, { delimiter }: Dialect): string[] {
  const own = row.cells.map(tidyName);
  const bySpaces = (): string[][] => [cellsOf(row.text, { delimiter }), row.text.trim().split(/\s{2,}|\t/)];
  const splits = delimiter === SPACES ? bySpaces().map((cells) => cells.map(tidyName)) : [own];
  const full = splits.find((names) => names.length === body.width);
  const short = splits.find((names) => names.length === body.width - 1);
  if (full || !short) return full ?? own;
  const clock = body.kinds.indexOf("clock");
  if (delimiter === SPACES && body.kinds[clock - 1] === "date") return short.toSpliced(clock, 0, "");
  return hasRowNames(short[0], body) ? ["", ...short] : own;
}

/** R writes no name over its row names, which leaves the header one cell short. */
function hasRowNames(firstName: string, body: Body): boolean {
  if (namesTime(firstName) || namesRowNumber(firstName)) return body.kinds[0] === "number" && body.kinds[1] === "date";
  const labels = body.rows.map(({ cells }) => cells[0]);
  if (body.kinds[0] === "number")
    return labels.every((label, i) => /^\s*\d+$/.test(label) && (i === 0 || Number(label) > Number(labels[i - 1])));
  // An unnamed flag at the end, or a decimal comma between commas, leaves a header short too.
  const endsInDecimals = (row: HeadRow): boolean =>
    /^\d+$/.test(row.cells[body.width - 1]) && /\d,\d+$/.test(row.text) && !/\d\.\d+,/.test(row.text);
  const endsInValue = body.kinds[body.width - 1] === "number" && !body.rows.every(endsInDecimals);
  return body.rows.every(({ text }) => text.startsWith('"')) || (body.kinds[0] === "date" && endsInValue);
}

/** Anything in brackets, a logger's or an agency's code of a type, or the pattern of a date. */
const DESCRIPTION = /^[([].*[)\]]$|^\d+[a-z]$|^(utc|ts|rn|units?)$|^[ymdh]{2,4}([-/.: ][ymdhs]{2,4})+$/i;

export const describesValues = (name: string): boolean => isUnit(name) || DESCRIPTION.test(name);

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
  const namesGroups = Boolean(qualifiers?.slice(0, names.findIndex((name) => uses.get(name) !== 1) + 1).some(Boolean));
  let qualifier = "";
  return names.map((name, column) => {
    // A group's name stands over its first column only.
    qualifier = qualifiers?.[column] || (namesGroups ? qualifier : "");
    let unique = name || `Column ${column + 1}`;
    if (name && uses.get(name) !== 1 && qualifier) unique = `${name} ${qualifier}`;
    while (taken.has(unique)) unique = `${unique} (${column + 1})`;
    taken.add(unique);
    return unique;
  });
}
