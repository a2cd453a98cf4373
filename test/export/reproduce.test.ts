import { execFileSync } from "node:child_process";
import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DECLARED, valueIn } from "../../src/options";
import { aFilter } from "../../src/options/spellings";
import { CLI, cli, folderWith } from "../support/cli";
import { day, draw, lines } from "../support/data";
import { onPosix } from "../support/posix";

const SITE = "Site = 'a\\=b'";
const [flows, depths] = [draw("mm", 2400), draw("iid", 2400, 2)];
const rows = flows.map(
  (flow, i) => `${day(i >> 1)};${i % 2 ? "x=1" : "x=2"};${flow.toFixed(6)};${depths[i].toFixed(6)}`,
);
const data = lines([`Date;${SITE};Flow;Depth`, ...rows]);

const EVERYTHING = {
  reading: {
    sheet: "1",
    unfold: "none",
    calendar: "standard",
    schedule: "even",
    flagged: "keep",
    censored: "missing",
    encoding: "utf-8",
    delimiter: "semicolon",
    decimal: "point",
    headerRow: 1,
    timeColumn: "Date",
    dateFormat: "YYYY-MM-DD",
    na: ["-999", "n a"],
  },
  column: "Flow",
  where: [{ column: SITE, value: "x=1" }],
  from: "2001-01-05",
  to: "2004-02-10",
  months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12],
  lines: [3, 2390],
  gaps: "join",
  peaks: "none",
  sumOver: "2d",
  transform: "differences",
  dropZeros: true,
  tail: "lower",
  adjust: ["year", "cycle:12.5", "trend"],
  level: { by: "top", value: 60 },
  quiet: "9 days",
  estimators: ["blocks:7", "runs:4", "theta-kgaps:1"],
  focus: "runs:4",
  confidence: 0.9,
  nullEta: 0.8,
  trueEta: 0.5,
  grid: { k: [3, 4], r: [6, 12], quantiles: [0.9] },
  clusterBy: "blocks:7",
  within: "3 weeks",
  horizon: 14,
  model: "gev",
  fit: "likelihood",
  covariate: "time",
  effect: "scale",
  at: 2003,
  also: ["methods"],
  threshold: -0.25,
  yearStart: 10,
  perYear: 100,
  periods: [1.5, 20],
  passing: [-0.5, -0.75],
  compare: { columns: ["Flow", "Depth"], groupBy: SITE, tails: ["upper", "absolute"] },
};

const { where } = EVERYTHING;
/** A mean and a sum exclude each other. */
const THE_REST = { where, meanOver: 3 };

test("the requests below use every option", () => {
  const unused = DECLARED.filter((option) => [EVERYTHING, THE_REST].every((one) => valueIn(one, option) === undefined));
  expect(unused.map(({ label }) => label)).toEqual([]);
});

onPosix.each([
  ["every option", EVERYTHING],
  ["a mean over a span", THE_REST],
  ["the defaults", { where }],
  [
    "a comparison of nothing else, at a negative level",
    { where, transform: "differences", compare: {}, level: { by: "level", value: -0.1 } },
  ],
])("the command in a report writes the same report, with %s", (_, request) => {
  const at = folderWith({
    "my data.csv": data,
    "a.upcrossings.json": JSON.stringify({ format: 1, data: "my data.csv", request }),
  });
  const first = cli(["report", "a.upcrossings.json", "--output", "first.html"], { cwd: at() });
  expect(first.status, first.stderr).toBe(0);
  const report = fs.readFileSync(at("first.html"), "utf8");
  const command = /<pre>(upcrossings .*)<\/pre>/
    .exec(report)[1]
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  const script = `upcrossings() { "$NODE" "$CLI" "$@"; }; ${command}`;
  execFileSync("sh", ["-c", script], { cwd: at(), env: { NODE: process.execPath, CLI }, stdio: "pipe" });
  expect(fs.readFileSync(at("report.html"), "utf8") === report).toBe(true);
});

test("a filter reads back as it was written, whatever its column is called", () => {
  const text = (minLength) => fc.string({ unit: fc.constantFrom(..."a=\\ "), minLength });
  fc.assert(
    fc.property(text(1), text(0), (column, value) => {
      expect(aFilter.read(aFilter.write({ column, value })[0])).toEqual({ column, value });
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(aFilter.read("=a\\b=c=d")).toEqual({ column: "=a\\b", value: "c=d" });
});

test("a band for an estimator that is not listed is a wrong call", () => {
  const result = cli(["report", "-", "--focus", "runs:9", "--output", folderWith()("r.html")], { input: data });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("not among the estimators") });
});
