// test/fixtures/format-1 is what releases wrote. Every later release must open it, so its files never change.
import fs from "node:fs";
import { expect, test } from "vitest";
import { argumentsFor } from "../../src/export/command";
import { parseSaved } from "../../src/saving/saved-analysis";
import { parseStoredPanel } from "../../src/saving/stored-panel";
import { cli, cliJson, fixture, folderWith, ROOT } from "../support/cli";

const read = (name) => fs.readFileSync(fixture(`format-1/${name}`), "utf8");
const [savedText, data] = [read("gauge.upcrossings.json"), read("gauge.csv")];
const saved = JSON.parse(savedText);
const run = (files, ...args) => cli(["estimate", folderWith(files)("a.upcrossings.json"), ...args]);

test("a format-1 saved analysis and panel state open whole", () => {
  expect(parseSaved(savedText, "gauge")).toMatchObject(saved);
  const stored = JSON.parse(read("panel-state.json"));
  expect(parseStoredPanel(stored)).toMatchObject({ uri: stored.uri, request: stored.request });
});

test("a format-1 saved analysis and panel state with adjustments and return levels open whole", () => {
  const text = read("adjusted.upcrossings.json");
  expect(parseSaved(text, "adjusted")).toMatchObject(JSON.parse(text));
  const { format, view, ...stored } = JSON.parse(read("adjusted-panel-state.json"));
  expect(parseStoredPanel({ format, view, ...stored })).toMatchObject(stored);

  const [{ fit, levels, passing, notes }] = cliJson(["levels", fixture("format-1/adjusted.upcrossings.json")]).results;
  expect(fit).toMatchObject({ model: "gpd", u: 130, quiet: 2, valuesPerYear: 365 });
  expect([levels.map(({ period }) => period), passing.map(({ value }) => value)]).toEqual([[1, 3], [200]]);
  expect(notes.map(({ code }) => code)).not.toContain("data-changed");
});

test("the command line runs a saved analysis, and the copied command repeats it", () => {
  const { results } = cliJson(["estimate", fixture("format-1/gauge.upcrossings.json")]);
  expect(results[0]).toMatchObject({ series: { column: "Flow", segments: 2 }, level: { s: 30 } });
  expect(results[0].notes.map(({ code }) => code)).not.toContain("data-changed");
  expect(cliJson(argumentsFor("estimate", fixture("format-1/gauge.csv"), saved.request)).results).toEqual(results);
});

test("options take precedence over the saved request", () => {
  const { stdout, stderr } = run(
    { "a.upcrossings.json": savedText, "gauge.csv": data },
    "--top",
    12,
    "--transform",
    "none",
  );
  expect(stdout).toContain("s = 12");
  expect(stderr).not.toContain("changed");
});

test("changed data are reported, and other line endings are no change", () => {
  const notes = (text) => run({ "a.upcrossings.json": savedText, "gauge.csv": text }).stderr;
  expect(notes(data.replace(/(10\.03\.2001;North;)[\d,]+/, "$1101,5"))).toContain("have changed since");
  expect(notes(data.replaceAll("\n", "\r\n"))).not.toContain("changed");
});

test.each([
  [savedText, /"gauge\.csv", which is not there/],
  [JSON.stringify({ format: 2, anything: [] }), /format 2.*Update Upcrossings/],
  [savedText.slice(0, 80), /not valid JSON/],
  [JSON.stringify({ ...saved, request: { colum: "Flow" } }), /request\.colum/],
  [JSON.stringify({ ...saved, request: { confidence: 95 } }), /between 0 and 1/],
])("a saved analysis that cannot be opened says why (%#)", (text, message) => {
  expect(run({ "a.upcrossings.json": text })).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test("the JSON schema knows every saved field", () => {
  const { properties, required } = JSON.parse(fs.readFileSync(`${ROOT}/dist/analysis.schema.json`, "utf8"));
  expect(required).toEqual(["format", "data", "request"]);
  expect(Object.keys(properties.request.properties)).toEqual(expect.arrayContaining(Object.keys(saved.request)));
});
