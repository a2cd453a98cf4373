import fs from "node:fs";
import { expect, test } from "vitest";
import { drawn } from "../core/return-levels/literal";
import { cli, cliJson, folderWith } from "../support/cli";
import { column, dated, day, lines } from "../support/data";

const VALUES = [...drawn("gpd", 4383, 0.1, 1)];
const input = dated(VALUES);
const fitOf = (...args) => cliJson(["levels", "-", ...args], { input }).results[0].fit;
const levelAt = (s) => VALUES.toSorted((a, b) => b - a)[s];

test("a level in the call is the threshold, even the default one, unless a threshold is given too", () => {
  expect(fitOf("--quantile", 0.95).u).toBe(levelAt(219));
  expect(fitOf("--top", 50, "--quiet", 0)).toMatchObject({ u: levelAt(50), quiet: 0, peaks: 50 });
  expect(fitOf("--level", 4, "--threshold", 5, "--quiet", "1w")).toMatchObject({ u: 5, quiet: 7 });
});

test("a saved analysis keeps its threshold and periods, and its level of η is not the threshold", () => {
  const saved = (request) => JSON.stringify({ format: 1, data: "flow.csv", request });
  const at = folderWith({
    "flow.csv": input,
    "set.upcrossings.json": saved({ threshold: 4.5, periods: [20], passing: [9] }),
    "level.upcrossings.json": saved({ level: { by: "level", value: 4.5 } }),
  });
  const [set, level] = ["set", "level"].map((name) => cliJson(["levels", at(`${name}.upcrossings.json`)]).results[0]);
  expect(set).toMatchObject({ fit: { u: 4.5 }, levels: [{ period: 20 }], passing: [{ value: 9 }] });
  expect(level.fit).toEqual(fitOf());
  cli(["report", at("set.upcrossings.json"), "--output", at("report.html")]);
  expect(fs.readFileSync(at("report.html"), "utf8")).toMatch(/Once in 20 years: Flow above[^]*Mean residual life/);
});

test("each column and each group has its own levels", () => {
  const wide = lines(["Date,A,B", ...VALUES.map((value, i) => `${day(i)},${value},${10 * value}`)]);
  const long = lines(["Date,Site,Flow", ...VALUES.flatMap((x, i) => [`${day(i)},A,${x}`, `${day(i)},B,${10 * x}`])]);
  for (const [text, ...args] of [
    [wide, "--all-columns"],
    [long, "--group-by", "Site"],
  ]) {
    const [a, b] = cliJson(["levels", "-", ...args], { input: text }).results.map(({ levels }) => levels[5].value);
    expect(b / a).toBeCloseTo(10, 5);
  }
});

test("an undefined fit is a result, and a file without dates is refused by naming --per-year", () => {
  const undefinedFit = cli(["levels", "-", "--threshold", 1000], { input });
  expect(undefinedFit).toMatchObject({ status: 0, stdout: expect.stringContaining("0 peaks, and a fit needs") });
  const undated = cli(["levels", "-"], { input: column(VALUES) });
  expect(undated).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("--per-year") });
});

test.each([
  ["--periods", "10,0"],
  ["--model", "weibull"],
  ["--year-start", "13"],
  ["--per-year", "-1"],
  ["--threshold", "high"],
])("%s %s is a wrong call", (...args) => {
  expect(cli(["levels", "-", ...args], { input })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("error"),
  });
});
