import { spawnSync } from "node:child_process";
import iconv from "iconv-lite";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { CLI, cli, cliJson, SAMPLE } from "../support/cli";
import { column, dated, day, draw, lines, stacked } from "../support/data";
import { expectNear } from "../support/series";
import { onPosix } from "../support/posix";

const flows = { input: dated(draw("mm", 2000)) };
const csv = (text) => Papa.parse(text.trim(), { header: true, dynamicTyping: true }).data;

test("JSON holds the fields of the contract, and names the default column", () => {
  const { format, results } = cliJson(["estimate", "-"], flows);
  expect(format).toBe(1);
  expect(results[0].series).toMatchObject({
    column: "Flow",
    group: null,
    rows: 2000,
    missing: 0,
    n: 2000,
    segments: 1,
  });
  expect(results[0].level).toMatchObject({ s: 100, quantile: 0.95 });
  expect(results[0].estimates.map(({ estimator }) => estimator).join()).toBe(
    "blocks:5,blocks:7,blocks:10,runs:3,runs:4,runs:5",
  );
  expect(Object.keys(results[0].automatic)).toEqual(
    expect.arrayContaining(["value", "lower", "upper", "k", "verdict", "explanation"]),
  );
  expect(results[0].notes).toContainEqual(expect.objectContaining({ message: expect.stringContaining("Flow") }));
});

test("--null adds the test, and --confidence sets the width", () => {
  const [{ estimates }] = cliJson(
    ["estimate", "-", "--estimators", "blocks:7", "--null", 0.6, "--confidence", 0.9],
    flows,
  ).results;
  const [{ value, se, upper, z }] = estimates;
  expectNear(z, (value - 0.6) / se, 1e-12);
  expectNear((upper - value) / se, 1.6448536269514722, 1e-12);
  const onTheEdge = cliJson(["estimate", "-", "--estimators", "blocks:7", "--null", upper], flows).results[0]
    .estimates[0];
  expectNear(onTheEdge.p, 0.1, 1e-12);
});

test("the lower tail is the upper tail of the negated series, reported in the data's sign", () => {
  const values = draw("garch", 1500);
  const result = (list, ...args) => cliJson(["estimate", "-", ...args], { input: column(list) }).results[0];
  const [lower, negated] = [result(values, "--tail", "lower"), result(values.map((x) => -x))];
  expect(lower.estimates).toEqual(negated.estimates);
  expect(lower.level.u).toBe(-negated.level.u);
  expect(lower.series.first).toBe(values[0]);
  expect(result(values, "--tail", "lower", "--level", lower.level.u).estimates).toEqual(lower.estimates);
  expect(result(values, "--tail", "absolute").estimates).toEqual(result(values.map(Math.abs)).estimates);
});

test("an undefined estimate is null with a reason, an empty cell in a path, and no failure", () => {
  const [{ estimates }] = cliJson(["estimate", "-", "--estimators", "disjoint:500,blocks:5000"], flows).results;
  expect(estimates).toMatchObject([
    { value: null, se: null, reason: expect.stringContaining("Every block exceeds") },
    { value: null, lower: null, reason: expect.stringContaining("smaller r") },
  ]);
  const path = cli(["path", "-", "--estimators", "disjoint:500", "--points", 20], flows).stdout.trim().split("\n");
  expect([path.length, path[0]]).toEqual([21, "s,u,disjoint:500"]);
  expect(path.at(-1)).toMatch(/^1999,[\d.]+,$/);
});

test("stacked series are never pooled", () => {
  const input = stacked(400);
  const refusal = cli(["estimate", "-"], { input });
  expect([refusal.status, refusal.stdout]).toEqual([1, ""]);
  expect(refusal.stderr).toMatch(/--where.*--group-by/);
  const { results } = cliJson(["estimate", "-", "--group-by", "station"], { input });
  expect(results.map(({ series }) => [series.group, series.n])).toEqual([
    ["North", 400],
    ["South", 400],
  ]);
  expect(cliJson(["estimate", "-", "--where", "Station=South"], { input }).results[0].estimates).toEqual(
    results[1].estimates,
  );
  expect(
    Object.keys(csv(cli(["path", "-", "--group-by", "Station", "--points", 3], { input }).stdout)[0]).slice(0, 4),
  ).toEqual(["column", "group", "s", "u"]);
});

test("groups stay apart when filters name several of them", () => {
  const both = ["--where", "station=North", "--where", "2=South", "--group-by", "Station"];
  const { results } = cliJson(["estimate", "-", ...both], { input: stacked(400) });
  expect(results.map(({ series }) => series.n)).toEqual([400, 400]);
});

test("--all-columns skips a column that cannot be analysed, and says so", () => {
  const input = lines(["Date,Gain,Loss", ...draw("iid", 100).map((x, i) => `${day(i)},${x + 1},${x - 0.5}`)]);
  const { results, skipped } = cliJson(["estimate", "-", "--all-columns", "--transform", "log-returns"], { input });
  expect(results.map(({ series }) => series.column)).toEqual(["Gain"]);
  expect(skipped).toMatchObject([{ column: "Loss", reason: expect.stringMatching(/line \d+/) }]);
});

test("short segments bring a warning that names the estimator", () => {
  const input = dated(draw("iid", 1200).map((x, i) => (i % 60 === 59 ? "" : x)));
  const [{ notes }] = cliJson(["estimate", "-", "--estimators", "runs:3,disjoint:40"], { input }).results;
  const { message } = notes.find(({ code }) => code === "short-segments");
  expect(message).toContain("disjoint:40 (32%)");
  expect(message).not.toContain("runs:3");
});

test("clusters lists as many as the estimator counts", () => {
  const rows = csv(cli(["clusters", "-", "--estimators", "runs:4"], flows).stdout);
  const [{ level, estimates }] = cliJson(["estimate", "-", "--estimators", "runs:4"], flows).results;
  expect(rows).toHaveLength(estimates[0].clusters);
  expect(rows.reduce((total, { upcrossings }) => total + upcrossings, 0)).toBe(level.upcrossings);
  expect(rows.every(({ peak, start, end }) => peak > level.u && start <= end)).toBe(true);
});

test("columns shows the decisions and each column", () => {
  expect(cli(["columns", SAMPLE]).stdout).toMatch(/Delimiter +comma[^]*Wave height \(m\) +value +10,957/);
  expect(cliJson(["columns", SAMPLE]).columns.map(({ role }) => role)).toEqual(["time", "value", "value", "value"]);
});

test.each([
  [1, ["estimate", "nowhere.csv"], "", /nowhere\.csv/],
  [1, ["estimate", "-"], "", /empty/i],
  [1, ["estimate", "-"], column(Array(30).fill("calm"), "sea"), /numer|number/i],
  [1, ["estimate", "-", "--column", "value"], column(Array(30).fill(4.5)), /is 4\.5, so it has no extremes/],
  [1, ["estimate", "-"], column([3, 1.5, 2]), /3 values.*at least 10/],
  [
    1,
    ["estimate", "-", "--level", 900],
    dated([...draw("iid", 50), 2.5]),
    /No value of "Flow" exceeds 900; the largest is 2\.5\. Choose a lower level/,
  ],
  [
    1,
    ["estimate", "-", "--level", -9, "--tail", "lower"],
    flows.input,
    /falls below -9; the smallest is .* higher level/,
  ],
  [1, ["estimate", "-", "--top", 2000], flows.input, /at most 1,999/],
  [1, ["estimate", "-", "--quantile", 0.9999], flows.input, /lower quantile/],
  [1, ["estimate", "-", "--transform", "log-returns"], dated([2, 3, -1, ...draw("iid", 30)]), /line 4/],
  [2, ["estimate", "-", "--quantile", 95], "", /between 0 and 1/],
  [2, ["estimate", "-", "--quantile", "0,95"], "", /point for decimals/],
  [2, ["estimate", "-", "--quantile", 0.9, "--top", 5], "", /cannot be used with/],
  [2, ["estimate", "-", "--estimators", "runs:2"], "", /k from 3/],
  [2, ["estimate", "-", "--estimators", "blocs:7"], "", /Choose from episodes:r, blocks:r/],
  [2, ["estimate", "-", "--tail", "left"], "", /upper, lower, absolute/],
  [2, ["estimate", "-", "--column", "Depth"], flows.input, /Depth.*Flow/],
  [2, ["diagnose", "-", "--k", Array.from({ length: 13 }, (_, i) => i + 3)], "", /1 to 12/],
  [2, ["report", "-"], "", /--output/],
  [2, ["estimat"], "", /Did you mean estimate/],
  [2, [], "", /Usage/],
])("exit %i for %j", (status, args, input, message) => {
  const result = cli(args, { input });
  expect(result.stderr).toMatch(message);
  expect(result.stderr).not.toMatch(/^\s+at /m);
  expect([result.status, result.stdout]).toEqual([status, ""]);
});

test("the bundled command finds its East Asian code pages", () => {
  const input = iconv.encode(dated(draw("iid", 50), "流量"), "shift_jis");
  expect(cliJson(["estimate", "-", "--encoding", "shift_jis"], { input }).results[0].series.column).toBe("流量");
});

onPosix("a closed pipe ends quietly", () => {
  const script = `set -o pipefail; "$0" "$1" simulate iid --n 500000 | head -n 1`;
  expect(spawnSync("bash", ["-c", script, process.execPath, CLI], { encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: "t,value\n",
    stderr: "",
  });
});

test("a file's text cannot steer the terminal", () => {
  const { status, stdout, stderr } = cli(["estimate", "-"], { input: dated(draw("iid", 300), "Flow\u001b[31m") });
  expect(status).toBe(0);
  expect(stdout + stderr).not.toContain("\u001b");
});
