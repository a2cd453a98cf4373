import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { withLibraries } from "../../src/input/formats/libraries";
import { read, refusal } from "../input/tables";

const fixture = (name) => readFileSync(path.join(import.meta.dirname, "../fixtures", name));
const cases = ["formats", "writers"].flatMap((folder) =>
  JSON.parse(fixture(`${folder}/expected.json`).toString()).map((entry) => ({ ...entry, folder })),
);

async function reading({ folder, file, args }) {
  const bytes = fixture(`${folder}/${file}`);
  await withLibraries({ kind: "bytes", bytes });
  const where = args
    .filter((_, i) => i % 2)
    .map((filter) => ({ column: filter.split("=")[0], value: filter.split("=")[1] }));
  return () => read(bytes, { where });
}

test.for(cases.filter((entry) => !entry.refusal))("$file $args", async (entry) => {
  const { column, values, bounds, notes, warnings, quantity, time } = (await reading(entry))();
  expect([column, values.length, bounds.length - 1]).toEqual([entry.column, entry.valid, entry.segments]);
  const found = { min: Math.min(...values), max: Math.max(...values), first: values[0], last: values.at(-1) };
  // Some values are 32-bit.
  for (const key in found) expect(found[key] / entry[key], key).toBeCloseTo(1, 6);
  const said = notes.map(({ message }) => message).join("\n");
  expect(said).not.toMatch(/\blines? \d/);
  expect(warnings).toEqual(entry.warnings ?? []);
  if (entry.note) expect(said).toMatch(new RegExp(entry.note, "i"));
  if (entry.quantity) expect(quantity.name).toBe(entry.quantity);
  if (entry.unit) expect(quantity.unit).toBe(entry.unit);
  if (entry.times) expect([time.times[0], time.times.at(-1)]).toEqual(entry.times.map((one) => Date.parse(`${one}Z`)));
});

test.for(cases.filter((entry) => entry.refusal))("$file $args is refused", async (entry) => {
  expect(refusal(await reading(entry)).message).toMatch(new RegExp(entry.refusal, "i"));
});
