import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { read, refusal } from "./tables";

const cases = ["cases", "misread"].flatMap((folder) => {
  const file = (name) => readFileSync(path.join(import.meta.dirname, "../fixtures", folder, name));
  return JSON.parse(file("expected.json").toString()).map((entry) => ({ ...entry, bytes: () => file(entry.file) }));
});
const FIGURES = ["column", "valid", "min", "max", "first", "last", "segments"];
/** The other files are read rightly, and so without a warning. */
const WARNINGS = { "hash-dates.csv": ["untimed-rows"] };

function selection([flag, text]) {
  const [column, value] = text?.split("=") ?? [];
  return flag === "--where" ? { where: [{ column, value }] } : { column };
}

test.for(cases.filter((entry) => !entry.refusal))("$file: $kind", (entry) => {
  const { column, values, bounds, notes, warnings, times } = read(entry.bytes(), selection(entry.args));
  const found = {
    column,
    valid: values.length,
    min: Math.min(...values),
    max: Math.max(...values),
    first: values[0],
    last: values.at(-1),
    segments: bounds.length - 1,
  };
  expect(found).toMatchObject(Object.fromEntries(Object.entries(entry).filter(([key]) => FIGURES.includes(key))));
  expect(warnings).toEqual(WARNINGS[entry.file] ?? []);
  if (entry.note) expect(notes.map(({ message }) => message).join("\n")).toMatch(new RegExp(entry.note, "i"));
  if (entry.notTime) expect(times?.[0] ?? "").not.toMatch(new RegExp(entry.notTime));
});

test.for(cases.filter((entry) => entry.refusal))("$file is refused", (entry) => {
  expect(refusal(() => read(entry.bytes())).message).toMatch(new RegExp(entry.refusal, "i"));
});
