import fs from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { JSON_COMMANDS } from "../../src/commands/json";
import { cli, cliJson, folderWith, SAMPLE } from "../support/cli";

const { analyse } = createRequire(import.meta.url)("../../dist/library.js");
const FLOW = { column: "River flow (m3/s)", to: "2004-12-31" };
const FLOW_FLAGS = ["--column", FLOW.column, "--to", FLOW.to];

test.each([...JSON_COMMANDS.keys()])("%s resolves to what the command prints", async (name) => {
  const [options, flags] = name === "columns" ? [undefined, []] : [FLOW, FLOW_FLAGS];
  expect(await analyse(name, SAMPLE, options)).toStrictEqual(cliJson([name, SAMPLE, ...flags]));
});

test("every command on a file that has --json is among them", () => {
  const commands = cli(["--help"]).stdout.match(/(?<=^ {2})\w+(?= \[options\] <FILE>)/gm);
  const withJson = commands.filter((name) => cli([name, "--help"]).stdout.includes("--json"));
  expect(withJson.sort()).toEqual([...JSON_COMMANDS.keys()].sort());
});

test.each([
  ["estimate", { column: [2, "close"], months: [12, 1], top: 30 }, "--column 2 --column close --months 12,1 --top 30"],
  ["estimate", { column: 2, quiet: "2w", adjust: ["year"], na: [-9] }, "--column 2 --quiet 2w --adjust year --na -9"],
  ["levels", { column: 2, level: 300, quiet: 0, passing: [800] }, "--column 2 --level 300 --quiet 0 --passing 800"],
  ["columns", { timeColumn: "none", headerRow: 1 }, "--time-column none --header-row 1"],
])("%s takes %j as its flags", async (name, options, flags) => {
  expect(await analyse(name, SAMPLE, options)).toStrictEqual(cliJson([name, SAMPLE, ...flags.split(" ")]));
});

test("groups and filters work, and a series that cannot be analysed is listed as skipped", async () => {
  const rows = Array.from({ length: 900 }, (_, i) => `${"abc"[i % 3]},${i % 3 === 2 ? 1.5 : Math.sin(i * i)}`);
  const file = { name: "sites.csv", bytes: Buffer.from(["site,flow", ...rows].join("\n")) };
  const { results, skipped } = await analyse("estimate", file, { groupBy: "site" });
  expect(results.map(({ series }) => [series.group, series.n])).toEqual([
    ["a", 300],
    ["b", 300],
  ]);
  expect(skipped).toMatchObject([{ group: "c" }]);
  expect((await analyse("estimate", file, { where: ["site=b"] })).results[0].level).toEqual(results[1].level);
});

test("a URL, bytes, packed bytes and a saved analysis give what the path gives", async () => {
  const bytes = fs.readFileSync(SAMPLE);
  const saved = JSON.stringify({ format: 1, data: "river.csv", request: FLOW });
  const at = folderWith({ "river.csv": bytes, "a.upcrossings.json": saved });
  const episodesOf = async (file, options) => (await analyse("estimate", file, options)).results[0].episodes;
  const expected = await episodesOf(SAMPLE, FLOW);
  const amidOthers = Uint8Array.from([0, ...bytes, 0]).subarray(1, -1);
  expect(await episodesOf(pathToFileURL(SAMPLE), FLOW)).toEqual(expected);
  expect(await episodesOf({ name: "river.csv", bytes: amidOthers }, FLOW)).toEqual(expected);
  expect(await episodesOf({ name: "river.csv.gz", bytes: gzipSync(bytes) }, FLOW)).toEqual(expected);
  expect(await episodesOf(at("a.upcrossings.json"))).toEqual(expected);
  expect(await episodesOf({ name: at("b.upcrossings.json"), bytes: Buffer.from(saved) })).toEqual(expected);
});

test.each([
  ["unknown-command", "path", SAMPLE],
  ["unknown-command", "constructor", SAMPLE],
  ["bad-file", "estimate", undefined],
  ["bad-file", "estimate", { name: "a.csv", bytes: "1\n2" }],
  ["missing-file", "estimate", "no such.upcrossings.json"],
  ["unknown-option", "estimate", SAMPLE, { periods: [10] }],
  ["unknown-option", "columns", SAMPLE, { column: 2 }],
  ["bad-request", "estimate", SAMPLE, { column: 2, allColumns: true }],
  ["bad-request", "estimate", SAMPLE, { from: new Date(0) }],
  ["bad-request", "estimate", SAMPLE, { allColumns: "yes" }],
  ["bad-quiet", "estimate", SAMPLE, { quiet: 0 }],
])("refusal %# rejects with the code %s", async (code, ...args) => {
  await expect(analyse(...args)).rejects.toMatchObject({ code });
});
