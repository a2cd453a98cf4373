import { orProblem, Problem } from "../../core/problem";
import { changes } from "../columns/profile";
import { ParsedCells } from "../csv/cells";
import type { TimePlan } from "./plan";
import { TimeReader } from "./times";

/** The steps in time between the first rows. None when their times are not known. */
export function sampleSteps(plan: TimePlan | null, rows: string[][]): number[] {
  if (!plan) return [];
  const reader = new TimeReader(plan, rows.length, { remarks: [], chosen: undefined });
  reader.read(new ParsedCells({ rows, lines: rows.map(() => 0) }), 0);
  const time = orProblem(() => reader.finish(rows.length));
  return time instanceof Problem ? [] : changes([...time.instants].filter(Number.isFinite));
}
