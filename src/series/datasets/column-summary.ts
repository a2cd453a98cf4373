import type { Note } from "../../core/problem";
import { listed } from "../../core/wording";
import type { Columns } from "../../input/formats/columns";
import { LIMITS } from "../../input/limits";
import { decision } from "../../input/notes/decisions";
import { keepRows, selectRows } from "../rows/filters";
import { orderRows } from "../rows/order";
import { findStacking, stackedProblem } from "../rows/stacking";
import { describeOrder } from "../time/time-notes";
import type { ColumnSummary, Dataset } from "../types";
import { describeQualifiers, type Found, qualifierNotes, qualifiersIn } from "../values/qualifier-notes";
import { absenceNotes, absences, describeAbsences } from "../values/value-notes";

/** Counts the numbers of every column. A time column counts its times, and a text column its filled cells. */
export function summarize(table: Columns): ReturnType<Dataset["summarize"]> {
  const numeric = table.columns
    .filter(({ role }) => role !== "time" && role !== "text")
    .map(({ position }) => position - 1);
  const perPass = Math.max(1, Math.floor(LIMITS.cells / 2 / table.capacity()));
  const { lines, time, filled } = table.read({ numbers: numeric.slice(0, perPass) });
  const rows = keepRows(selectRows(table, {}), (row) => !time || !Number.isNaN(time.instants[row]));
  const columns = table.columns.map((column): ColumnSummary => {
    const valid = column.role === "time" ? rows.length : Math.min(rows.length, filled[column.position - 1]);
    return { ...column, valid, missing: rows.length - valid, min: null, max: null };
  });
  const notes: Note[] = [];
  const missing: string[] = [];
  const qualified: Found[] = [];
  numeric.forEach((index, i) => {
    if (i % perPass === 0) table.read({ numbers: numeric.slice(i, i + perPass) });
    const numbers = table.numbers(index);
    const column = Object.assign(columns[index], extent(numbers.values, rows));
    if (column.role !== "value") return;
    const absent = absences(numbers, rows, lines);
    if (absent.length > 0) missing.push(`${column.name}: ${describeAbsences(absent)}`);
    const found = qualifiersIn(numbers, rows, lines);
    qualified.push(...found);
    notes.push(
      ...qualifierNotes(column.name, found),
      ...numbers.notes,
      ...absenceNotes(column.name, absent).filter(({ code }) => code !== "missing"),
    );
  });
  const stacking = findStacking(table, rows, []);
  if (stacking) notes.push({ code: "stacked", message: stackedProblem(stacking).message });
  const order = stacking ? "by series" : describeOrder(time ? orderRows(rows, time) : undefined);
  return {
    columns,
    rows: rows.length,
    decisions: [
      ...table.decisions({ missing: listed(missing, 4) || "none", ...describeQualifiers(qualified) }),
      decision("order", order, false),
    ],
    notes: [...table.notes(), ...notes],
  };
}

function extent(values: Float64Array, rows: Int32Array): Pick<ColumnSummary, "valid" | "missing" | "min" | "max"> {
  let [valid, min, max] = [0, Infinity, -Infinity];
  for (let i = 0; i < rows.length; i++) {
    const value = values[rows[i]];
    if (Number.isNaN(value)) continue;
    valid++;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return { valid, missing: rows.length - valid, min: valid > 0 ? min : null, max: valid > 0 ? max : null };
}
