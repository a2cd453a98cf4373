import { expect, test } from "vitest";
import { estimate, returnLevels } from "../../src/library";
import { cliJson } from "../support/cli";
import { column, draw } from "../support/data";

const VALUES = draw("mm", 6000).map((value, i) =>
  i < 3 || i % 700 > 697 ? NaN : Math.round(-200 * Math.log(1 - value)) / 100,
);
/** These speak of a file. */
const OF_READING = ["default-column", "no-time-column", "missing", "gaps", "gaps-joined"];
const comparable = (result) => ({ ...result, notes: result.notes.filter(({ code }) => !OF_READING.includes(code)) });

test.each([
  ["estimate", undefined, ""],
  [
    "estimate",
    { quantile: 0.9, estimators: ["runs:4", "theta-kgaps:1"], null: 0.5, quiet: 5 },
    "--quantile 0.9 --estimators runs:4,theta-kgaps:1 --null 0.5 --quiet 5",
  ],
  [
    "estimate",
    { transform: "differences", dropZeros: true, tail: "lower", top: 80, gaps: "join" },
    "--transform differences --drop-zeros --tail lower --top 80 --gaps join",
  ],
  [
    "estimate",
    { adjust: ["cycle:24", "trend"], confidence: 0.8, level: undefined, dropZeros: false },
    "--adjust cycle:24,trend --confidence 0.8",
  ],
  ["levels", { perYear: 365, adjust: [], passing: [] }, "--per-year 365"],
  [
    "levels",
    { perYear: 365, level: 7, quiet: 0, periods: [50], passing: [9, 12] },
    "--per-year 365 --level 7 --quiet 0 --periods 50 --passing 9 --passing 12",
  ],
  ["levels", { perYear: 100, model: "gev", tail: "absolute" }, "--per-year 100 --model gev --tail absolute"],
])("%s with %j gives what the command gives", (command, options, flags) => {
  const [printed] = cliJson([command, "-", ...flags.split(" ").filter(Boolean)], { input: column(VALUES) }).results;
  const result = (command === "levels" ? returnLevels : estimate)(VALUES, options);
  expect(comparable(result)).toStrictEqual(comparable(printed));
});

test("any typed array serves, NaN is a gap, and the values are left as they were", () => {
  const typed = Float64Array.from(VALUES);
  const result = estimate(typed, { transform: "differences" });
  expect(result).toEqual(estimate(VALUES, { transform: "differences" }));
  expect(result.series).toMatchObject({ rows: 6000, missing: 19, segments: 9, n: 5972 });
  expect([...typed]).toEqual(VALUES);
  const counts = VALUES.filter(Number.isFinite).map(Math.round);
  expect(estimate(Int16Array.from(counts))).toEqual(estimate(counts));
});

test.each([
  ["bad-values", () => estimate("1,2,3")],
  ["bad-values", () => estimate([1, "2", 3])],
  ["bad-values", () => estimate([1, null, 3])],
  ["bad-values", () => estimate([1, Infinity, 3])],
  ["no-values", () => estimate([NaN])],
  ["too-few-values", () => estimate([1, 2, 3])],
  ["constant", () => estimate(Array(50).fill(1))],
  ["unknown-option", () => estimate(VALUES, { quantil: 0.9 })],
  ["unknown-option", () => estimate(VALUES, { periods: [10] })],
  ["unknown-option", () => estimate(VALUES, { column: "Flow" })],
  ["bad-request", () => estimate(VALUES, 0.9)],
  ["bad-request", () => estimate(VALUES, { quantile: 95 })],
  ["bad-request", () => estimate(VALUES, { quantile: NaN })],
  ["bad-request", () => estimate(VALUES, { quantile: [0.9] })],
  ["bad-request", () => estimate(VALUES, { quantile: 0.9, level: 3 })],
  ["bad-request", () => estimate(VALUES, { dropZeros: "no" })],
  ["bad-request", () => returnLevels(VALUES, { perYear: 365, periods: [] })],
  ["bad-quiet", () => estimate(VALUES, { quiet: 0 })],
  ["level-out-of-range", () => estimate(VALUES, { level: 1000 })],
  ["no-values-per-year", () => returnLevels(VALUES)],
])("refusal %# has the code %s", (code, call) => {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(/\w\.$|}\.$/) }));
});
