import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { read, refusal } from "./tables";

const file = (name) => readFileSync(path.join(import.meta.dirname, "../fixtures/cases", name));
const cases = JSON.parse(file("expected.json").toString());
const FIGURES = ["column", "valid", "min", "max", "first", "last", "segments"];
/** The other files are read rightly, and so without a warning. */
const WARNINGS = { "hash-dates.csv": ["untimed-rows"] };

test.for(cases.filter((entry) => !entry.refusal))("$file: $kind", (entry) => {
  const { column, values, bounds, notes, warnings } = read(file(entry.file), { column: entry.args[1] });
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
});

test.for(cases.filter((entry) => entry.refusal))("$file is refused", (entry) => {
  expect(refusal(() => read(file(entry.file))).message).toMatch(new RegExp(entry.refusal, "i"));
});
