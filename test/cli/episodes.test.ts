import fs from "node:fs";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { atLevel } from "../../src/answers/at-level";
import { estimatesTable } from "../../src/display/tables";
import { contentOf } from "../../src/export/documents";
import { cli, cliJson } from "../support/cli";
import { analysed, column, dated, day, draw, stacked } from "../support/data";
import { hasRealData, realFile } from "../support/shared";

const csv = (text) => Papa.parse(text.trim(), { header: true, dynamicTyping: true }).data;
const estimate = (args, options) => cliJson(["estimate", ...args], options).results[0];

//              1  2  3  4  5  6  7  8  9  10 11 12  13 14 15 16
const SMALL = [7, 1, 2, 1, 6, 9, 1, 2, 8, 1, 2, 1, "", 6, 1, 2].map((x) => (x === "" ? x : x + 0.5));

test("the list of a small series, worked by hand", () => {
  const rows = csv(cli(["clusters", "-", "--level", 5.5, "--quiet", "3d"], { input: dated(SMALL) }).stdout);
  expect(Object.keys(rows[0]).slice(0, 11).join()).toBe(
    "cluster,start,end,upcrossings,exceedances,peak,peakTime,firstLine,lastLine,duration,totalExcess",
  );
  expect(rows).toMatchObject([
    { start: day(0), end: day(0), upcrossings: 0, duration: 1, totalExcess: 2 },
    {
      start: day(4),
      end: day(8),
      upcrossings: 2,
      exceedances: 3,
      peak: 9.5,
      peakTime: day(5),
      duration: 5,
      totalExcess: 8,
    },
    { start: day(13), upcrossings: 0, totalExcess: 1 },
  ]);
});

test("a named clustering keeps the columns that it had", () => {
  const { stdout } = cli(["clusters", "-", "--cluster-by", "runs:4"], { input: dated(draw("mm", 500)) });
  expect(stdout.split("\n")[0]).toBe("cluster,start,end,upcrossings,exceedances,peak,peakTime,firstLine,lastLine");
});

test("episodes stands beside estimates, and is the estimator of its quiet time", () => {
  const flows = { input: dated(draw("mm", 3653)) };
  const { episodes, automatic, estimates } = estimate(["-"], flows);
  expect(estimates).toHaveLength(6);
  expect(episodes).toMatchObject({ quiet: automatic.k - 1, quietTime: `${automatic.k - 1} days`, reason: null });
  expect(episodes.perYear).toBeCloseTo((episodes.count * 365.25) / 3653, 10);
  const [{ value, lower, upper, clusters }] = estimate(
    ["-", "--estimators", `episodes:${episodes.quiet}`],
    flows,
  ).estimates;
  expect(episodes).toMatchObject({ value, lower, upper, count: clusters });
  expect(estimate(["-"], { input: column(draw("mm", 500)) }).episodes).toMatchObject({
    quietTime: null,
    perYear: null,
  });
});

test.each([
  [2, ["estimate", "--quiet", 0], /at least 1/],
  [2, ["series", "--quiet", 0], /at least 1/],
  [2, ["estimate", "--quiet", "soon"], /such as 13d/],
  [2, ["estimate", "--quiet", 2.5], /such as 13d/],
  [1, ["estimate", "--quiet", "3d"], /no dates/],
])("exit %i for %j", (status, [command, ...args], message) => {
  expect(cli([command, "-", ...args], { input: column(draw("mm", 500)) })).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
});

test.each([[[]], [["--top", 500]], [["--level", 0.95]]])(
  "both remedies part episodes that chance merged, with %j",
  (level) => {
    const noise = { input: dated(draw("iid", 10_000)) };
    const call = ["-", ...level, "--quiet", "30d"];
    const merged = (args) => estimate(args, noise).notes.find(({ code }) => code === "merged-episodes");
    const { remedy, alternative } = merged(call);
    expect([remedy[0], alternative.remedy[0]]).toEqual([level[0] ?? "--quantile", "--quiet"]);
    expect([merged([...call, ...remedy]), merged([...call, ...alternative.remedy])]).toEqual([undefined, undefined]);
  },
);

test("one sentence says why the paper's estimators differ, and only where they do", () => {
  const difference = (process) => {
    const { subject, request } = analysed(dated(draw(process, 20_000)), { level: { by: "quantile", value: 0.99 } });
    return atLevel(subject, request).difference;
  };
  expect(difference("armax:0.5/15")).toMatch(
    /end a cluster after at most 10 days, and an episode goes on until 1\d days/,
  );
  expect(difference("iid")).toBeNull();
});

test("series gives the analysed values in the data's sign, and analysing them again changes nothing", () => {
  const input = dated(draw("garch", 600).map((x, i) => (i === 300 ? "" : x)));
  const options = ["--transform", "differences", "--tail", "lower"];
  const { stdout } = cli(["series", "-", ...options], { input });
  const rows = csv(stdout);
  const original = estimate(["-", ...options], { input });
  expect([rows.length, rows[0], rows.at(-1).segment]).toEqual([
    597,
    { time: day(1), segment: 1, value: original.series.first },
    2,
  ]);
  expect(estimate(["-", "--column", "value", "--tail", "lower"], { input: stdout }).estimates).toEqual(
    original.estimates,
  );
  const groups = csv(cli(["series", "-", "--group-by", "Station"], { input: stacked(50) }).stdout);
  expect(groups.at(-1)).toMatchObject({ column: "Flow", group: "South", time: day(49), segment: 1 });
});

test("a saved CSV of the estimates names its level, and has a byte-order mark when it needs one", () => {
  const { subject, request } = analysed(dated(draw("mm", 1000)));
  const result = atLevel(subject, request);
  const saved = (table) => [...contentOf({ kind: "table", format: "csv", table })].join("");
  const table = estimatesTable(result, 0.95);
  expect(csv(saved(table))[1]).toMatchObject({ estimator: "blocks:5", u: result.level.u, s: 50, quantile: 0.95 });
  const named = (name) => saved({ ...table, rows: [[name]] });
  expect([named("Flow · upper tail")[0], named("Flow")[0]]).toEqual(["\uFEFF", "e"]);
});

test("the terminal shows the sections that the report has", () => {
  const { stdout } = cli(["show", "-", "--sections", "clusters,meaning"], { input: dated(draw("mm", 3000)) });
  expect(stdout).toMatch(/# Episodes[^]*the first 25 by peak[^]*# Outlook[^]*followed by another within/);
  expect(cli(["show", "-", "--sections", "floods"], { input: "" })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Choose from"),
  });
});

describe.skipIf(!hasRealData)("publishers' files", () => {
  const expected = hasRealData ? JSON.parse(fs.readFileSync(realFile("expected.json"), "utf8")) : [];
  test("the headline counts the rows of the list", () => {
    expect(expected.length).toBeGreaterThan(0);
    for (const entry of expected) {
      const args = [realFile(entry.file), "--column", entry.column, ...(entry.where ? ["--where", entry.where] : [])];
      const counted = /At this level: ([\d,]+) episode/.exec(cli(["estimate", ...args]).stdout)[1];
      expect(csv(cli(["clusters", ...args]).stdout).length, entry.file).toBe(Number(counted.replace(",", "")));
    }
  });
});
