import { Problem, type Note } from "../core/problem";
import { counted } from "../core/wording";
import { derived } from "../series/derived";
import type { LoadedSeries, Selection } from "../series/types";

const NAME = "value";

/** The series that a file of one column would give, with each value on the line of its 1-based position. */
export function loadValues(given: unknown, selection: Selection): LoadedSeries {
  const all = numbersIn(given);
  const count = all.reduce((total, value) => total + +!Number.isNaN(value), 0);
  if (count === 0)
    throw new Problem("data", "no-values", "The values are empty or all NaN. Give thousands of numbers.");
  const points = { values: new Float64Array(count), lines: new Int32Array(count), places: new Float64Array(count) };
  const gaps: number[] = [];
  for (let row = 0, p = 0; row < all.length; row++) {
    if (Number.isNaN(all[row])) continue;
    if (p > 0 && Number.isNaN(all[row - 1])) gaps.push(p);
    points.values[p] = all[row];
    points.lines[p] = row + 1;
    points.places[p++] = row;
  }
  const isJoined = selection.gaps === "join";
  const bounds = Int32Array.from([0].concat(isJoined ? [] : gaps, count));
  const { values, lines, places } = points;
  const record: LoadedSeries = {
    column: NAME,
    quantity: { name: NAME, unit: null },
    series: { values, bounds },
    lines,
    time: null,
    timeline: { places, step: 1, isDated: false, skipsWeekends: false },
    rowIndices: places,
    rows: all.length,
    missing: all.length - count,
    decisions: [],
    notes: gapNotes(gaps.length, isJoined),
  };
  return derived(record, selection);
}

function numbersIn(given: unknown): Float64Array {
  if (!Array.isArray(given) && !(ArrayBuffer.isView(given) && "length" in given)) {
    throw new Problem("usage", "bad-values", "The values must be an array or a typed array of numbers, in time order.");
  }
  const list = given as ArrayLike<unknown>;
  const numbers = new Float64Array(list.length);
  for (let i = 0; i < list.length; i++) {
    const value = list[i];
    if (typeof value !== "number" || Math.abs(value) === Infinity) {
      const found = typeof value === "number" || value === null ? String(value) : `of type ${typeof value}`;
      throw new Problem("data", "bad-values", `values[${i}] is ${found}. Give finite numbers, and NaN for a gap.`);
    }
    numbers[i] = value;
  }
  return numbers;
}

function gapNotes(count: number, isJoined: boolean): Note[] {
  if (count === 0) return [];
  const message = `NaN leaves ${counted(count, "gap")}, ${isJoined ? "joined" : "each starting a new segment"}.`;
  return [{ code: isJoined ? "gaps-joined" : "gaps", message }];
}
