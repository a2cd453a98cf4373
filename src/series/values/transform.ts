import { type Note, Problem } from "../../core/problem";
import { quoted } from "../../core/wording";
import type { Selection, Transform } from "../types";

/** Values in time order, each with its line and its place in time. The arrays may be the table's own. */
export interface Points {
  values: Float64Array;
  lines: Int32Array;
  places: Float64Array;
}

const CHANGES: Record<Exclude<Transform, "none">, (before: number, after: number) => number> = {
  "log-returns": (before, after) => 100 * (Math.log(after) - Math.log(before)),
  returns: (before, after) => 100 * (after / before - 1),
  differences: (before, after) => after - before,
};

/** Transforms a copy of the points, segment by segment. Segments left without a value disappear. */
export function transformed(
  points: Points,
  bounds: Int32Array,
  { transform = "none", dropZeros = false }: Selection,
  name: string,
): Points & { bounds: Int32Array; notes: Note[] } {
  if (transform === "none" && !dropZeros) return { ...points, bounds, notes: [] };
  const [values, lines, places] = [points.values.slice(), points.lines.slice(), points.places.slice()];
  const notes = transform === "returns" ? negativeNotes(points, name) : [];
  const change = transform === "none" ? undefined : CHANGES[transform];
  const newBounds = [0];
  let kept = 0;
  for (let segment = 1; segment < bounds.length; segment++) {
    const start = bounds[segment - 1];
    let before = values[start];
    let lineBefore = lines[start];
    for (let p = change ? start + 1 : start; p < bounds[segment]; p++) {
      const after = values[p];
      const value = change ? change(before, after) : after;
      if (!Number.isFinite(value)) {
        throw before <= 0
          ? undefinedChange(transform, name, before, lineBefore)
          : undefinedChange(transform, name, after, lines[p]);
      }
      before = after;
      lineBefore = lines[p];
      if (dropZeros && value === 0) continue;
      values[kept] = value;
      lines[kept] = lines[p];
      places[kept++] = places[p];
    }
    if (kept > newBounds[newBounds.length - 1]) newBounds.push(kept);
  }
  if (kept === 0) throw nothingLeft(name, change !== undefined && bounds.length > values.length);
  return {
    values: values.subarray(0, kept),
    lines: lines.subarray(0, kept),
    places: places.subarray(0, kept),
    bounds: Int32Array.from(newBounds),
    notes,
  };
}

function undefinedChange(transform: Transform, name: string, value: number, line: number): Problem {
  const where = `${quoted(name)} is ${value} on line ${line}`;
  const remedy = "Use differences, or a range of dates without that row.";
  const flags = ["--transform", "--from", "--to"];
  if (transform === "log-returns") {
    return new Problem("data", "non-positive", `Log-returns need positive values, but ${where}. ${remedy}`, flags);
  }
  if (transform === "returns" && value === 0) {
    return new Problem("data", "return-from-zero", `A return from zero is undefined, and ${where}. ${remedy}`, flags);
  }
  return new Problem("data", "overflow", `A change is too large to compute: ${where}. Mark that value as missing.`, [
    "--na",
  ]);
}

function negativeNotes({ values, lines }: Points, name: string): Note[] {
  const p = values.findIndex((value) => value < 0);
  if (p < 0) return [];
  const message = `${quoted(name)} is negative on line ${lines[p]}, and a return from a negative value has the wrong sign. Differences do not.`;
  return [{ code: "negative-base", message, warning: true }];
}

function nothingLeft(name: string, lacksPairs: boolean): Problem {
  if (lacksPairs) {
    const message = `${quoted(name)} has no two values in a row to take a change between. Use the raw values, or join the gaps.`;
    return new Problem("data", "no-values", message, ["--transform", "--gaps"]);
  }
  const message = `Nothing of ${quoted(name)} is left once zeros are dropped. Keep the zeros, or choose another column.`;
  return new Problem("data", "no-values", message, ["--drop-zeros", "--column"]);
}
