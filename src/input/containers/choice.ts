import { median } from "../../core/level";
import { orProblem, Problem } from "../../core/problem";
import { DAY } from "../../core/time";
import { listed, quoted } from "../../core/wording";
import { profileColumns } from "../columns/profile";
import { planTime } from "../time/plan";
import { sampleSteps } from "../time/sample-steps";
import type { Container, Opened, OpenedTable, Part } from "./container";

/** A cover or a page of notes has fewer rows with numbers than this. */
const FEWEST_ROWS = 20;
const MOST_TRIED = 50;
const HOLDS_NO_TABLE = ["not-a-table", "empty-file", "no-rows", "bad-option"];

/** Opens the part that is wanted, or else the likeliest, with a note that names the others. */
export function openPart(container: Container, wanted: string | undefined): Opened {
  const { noun, parts } = container;
  const names = parts.map(({ name }) => name);
  if (wanted !== undefined) {
    const part = namedPart(container, wanted);
    return { ...part.open(), choice: { name: part.name, names } };
  }
  const { part, opened } = likeliestPart(container);
  const others = parts.filter((other) => other !== part).map(({ name }) => quoted(name));
  const rest = ` The other ${others.length > 1 ? `${noun}s are` : `${noun} is`} ${listed(others, 6)}.`;
  const message = `The ${part.isHidden ? "hidden " : ""}${noun} ${quoted(part.name)} was read.${others.length > 0 ? rest : ""}`;
  return { ...opened, choice: { name: part.name, names }, notes: [{ code: "sheet", message }, ...opened.notes] };
}

function namedPart({ noun, parts }: Container, wanted: string): Part {
  const loose = (name: string): string => name.trim().normalize("NFC").toLowerCase();
  const part =
    parts.find(({ name }) => name === wanted) ??
    parts.find(({ name }) => loose(name) === loose(wanted)) ??
    parts.find(({ name }) => loose(name).endsWith(`/${loose(wanted)}`)) ??
    parts.find((_, i) => String(i + 1) === wanted.trim());
  if (part) return part;
  const names = parts.map(({ name }) => quoted(name));
  const message = `There is no ${noun} ${quoted(wanted)}. The ${noun}s are ${listed(names, 40)}.`;
  throw new Problem("usage", "unknown-sheet", message, ["--sheet"]);
}

interface Candidate {
  part: Part;
  opened: OpenedTable;
  rows: number;
  /** The usual time from row to row; Infinity without times. */
  step: number;
}

function candidate(part: Part, opened: OpenedTable): Candidate {
  const { layout } = opened;
  const steps = sampleSteps(planTime(profileColumns(layout), layout, {}), layout.sample);
  const step = steps.length > 0 ? median(Float64Array.from(steps, Math.abs)) : Infinity;
  return { part, opened, step, rows: layout.kinds.includes("number") ? layout.sample.length : 0 };
}

/** A table gives way if it is short, or a summary: coarser than a longer one, and by months or of the same columns. */
function givesWay(first: Candidate, later: Candidate): boolean {
  if (later.part.isHidden && !first.part.isHidden && first.rows > 0 && first.step < Infinity) return false;
  if (first.rows < FEWEST_ROWS) return later.rows > first.rows;
  const [{ layout }, { layout: other }] = [first.opened, later.opened];
  const isOf = (name: string): boolean =>
    other.names.some((one) => ` ${name} `.toLowerCase().includes(` ${one} `.toLowerCase()));
  const sharesColumn = layout.names.some((name, i) => layout.kinds[i] === "number" && isOf(name));
  const isCoarser = first.step > 2 * later.step && (first.step >= 28 * DAY || sharesColumn);
  return isCoarser && other.estimatedRows > 2 * layout.estimatedRows;
}

/** The first part that has typed columns, or a table which gives way to no later one. */
function likeliestPart({ noun, likeliest }: Container): { part: Part; opened: Opened } {
  let best: Candidate | undefined;
  let refusal: Problem | undefined;
  for (const part of likeliest.slice(0, MOST_TRIED)) {
    // Opening a sheet converts all of it, and one that is no larger is not what another sums up.
    const hasTable = best !== undefined && best.rows >= FEWEST_ROWS;
    if (best && hasTable && (part.isHidden || part.size <= 1.5 * best.part.size)) continue;
    const opened = orProblem(() => part.open());
    if (opened instanceof Problem) {
      if (!hasTable && !HOLDS_NO_TABLE.includes(opened.code)) throw opened;
      refusal ??= new Problem(opened.kind, opened.code, `In ${quoted(part.name)}: ${opened.message}`, opened.flags);
    } else if ("layout" in opened) {
      const found = candidate(part, opened);
      if (!best || givesWay(best, found)) best = found;
    } else return { part, opened };
  }
  if (best && (best.rows > 0 || !refusal)) return best;
  throw refusal ?? new Problem("data", "empty-file", `The file holds no ${noun}s. Export or download the data again.`);
}
