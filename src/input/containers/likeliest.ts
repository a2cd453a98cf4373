import { median } from "../../core/level";
import { orProblem, Problem } from "../../core/problem";
import { DAY } from "../../core/time";
import { listed, quoted } from "../../core/wording";
import { profileColumns } from "../columns/profile";
import { detectLayout } from "../layout/layout";
import { planTime } from "../time/plan";
import { sampleSteps } from "../time/sample-steps";
import type { ReadingOptions } from "../types";
import type { Container, OpenedTable, Part } from "./container";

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

interface Candidate {
  table: OpenedTable;
  part: Part;
  rows: number;
  /** The usual time from row to row; Infinity without times. */
  step: number;
}

function candidate(table: OpenedTable, part: Part): Candidate {
  const { layout } = table;
  const steps = sampleSteps(planTime(profileColumns(layout), layout, {}), layout.sample);
  const step = steps.length > 0 ? median(Float64Array.from(steps, Math.abs)) : Infinity;
  return { table, part, step, rows: layout.kinds.includes("number") ? layout.sample.length : 0 };
}

/** A table gives way if it is short, or a summary: coarser than a longer one, and by months or of the same columns. */
function givesWay(first: Candidate, later: Candidate): boolean {
  if (later.part.isHidden && !first.part.isHidden && first.rows > 0 && first.step < Infinity) return false;
  if (first.rows < FEWEST_ROWS) return later.rows > first.rows;
  const [{ layout }, { layout: other }] = [first.table, later.table];
  const sharesColumn = layout.names.some((name, i) => layout.kinds[i] === "number" && other.names.includes(name));
  const isCoarser = first.step > 2 * later.step && (first.step >= 28 * DAY || sharesColumn);
  return isCoarser && other.estimatedRows > 2 * layout.estimatedRows;
}

/** The first part that holds a table which gives way to no later one. */
export function likeliestTable(container: Container, options: ReadingOptions): OpenedTable {
  const { noun, parts, likeliest } = container;
  let best: Candidate | undefined;
  let refusal: Problem | undefined;
  for (const part of likeliest.slice(0, MOST_TRIED)) {
    // Opening a sheet converts all of it, and one that is no larger is not what another sums up.
    const hasTable = best !== undefined && best.rows >= FEWEST_ROWS;
    if (best && hasTable && (part.isHidden || part.size <= 1.5 * best.part.size)) continue;
    const table = orProblem(() => tableIn(container, part, options));
    if (table instanceof Problem) {
      if (!hasTable && !HOLDS_NO_TABLE.includes(table.code)) throw table;
      refusal ??= new Problem(table.kind, table.code, `In ${quoted(part.name)}: ${table.message}`, table.flags);
      continue;
    }
    const found = candidate(table, part);
    if (!best || givesWay(best, found)) best = found;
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
  return {
    ...table,
    notes: [
      { code: "sheet", message: `The ${part.isHidden ? "hidden " : ""}${noun} ${quoted(part.name)} was read.${rest}` },
    ],
  };
}
