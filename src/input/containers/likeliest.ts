import { orProblem, Problem } from "../../core/problem";
import { listed, quoted } from "../../core/wording";
import { detectLayout } from "../layout/layout";
import type { ReadingOptions } from "../types";
import type { Container, Part } from "./container";
import type { OpenedTable } from "./open";

export function tableIn({ parts }: Container, part: Part, options: ReadingOptions): OpenedTable {
  const text = part.open();
  const choice = { name: part.name, names: parts.map(({ name }) => name) };
  return { text, layout: detectLayout(text, options), choice, notes: [] };
}

export function namesOf(parts: readonly { name: string }[], most: number): string {
  return listed(
    parts.map(({ name }) => quoted(name)),
    most,
  );
}

/** A cover or a page of notes has fewer rows with numbers than this. */
const FEWEST_ROWS = 20;
const MOST_TRIED = 50;
const HOLDS_NO_TABLE = ["not-a-table", "empty-file", "no-rows", "bad-option"];

/** The first part that holds a table of some length; failing that, the longest table. */
export function likeliestTable(container: Container, options: ReadingOptions): OpenedTable {
  const { noun, parts, likeliest } = container;
  let best: { table: OpenedTable; part: Part; rows: number } | undefined;
  let refusal: Problem | undefined;
  for (const part of likeliest.slice(0, MOST_TRIED)) {
    const table = orProblem(() => tableIn(container, part, options));
    if (table instanceof Problem) {
      if (!HOLDS_NO_TABLE.includes(table.code)) throw table;
      refusal ??= new Problem(table.kind, table.code, `In ${quoted(part.name)}: ${table.message}`, table.flags);
      continue;
    }
    const rows = table.layout.kinds.includes("number") ? table.layout.sample.length : 0;
    if (!best || rows > best.rows) best = { table, part, rows };
    if (rows >= FEWEST_ROWS) break;
  }
  if (!best || (best.rows === 0 && refusal)) {
    throw (
      refusal ?? new Problem("data", "empty-file", `The file holds no ${noun}s. Export or download the data again.`)
    );
  }
  const { table, part } = best;
  const others = parts.filter((other) => other !== part);
  const rest =
    others.length === 0 ? "" : ` The other ${others.length > 1 ? `${noun}s are` : `${noun} is`} ${namesOf(others, 6)}.`;
  return { ...table, notes: [{ code: "sheet", message: `The ${noun} ${quoted(part.name)} was read.${rest}` }] };
}
