import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { whatFollows } from "../../src/answers/what-follows";
import { HOUR, MINUTE } from "../../src/core/time";
import { blocksText } from "../../src/export/blocks-text";
import { SUBJECT_FIELDS } from "../../src/options";
import { sectionNamed } from "../../src/sections";
import { blocksOf } from "../../src/sections/blocks-of";
import { horizonOf, horizonText, roundedHorizon } from "../../src/sections/outlook/horizon";
import { outlookOf } from "../../src/sections/outlook/result";
import { ON_PAPER } from "../../src/sections/section";
import { cli, cliJson } from "../support/cli";
import { analysed, column, dated, draw, lines } from "../support/data";
import { expectNear } from "../support/series";
import { hasRealData, realFile } from "../support/shared";

const section = sectionNamed("outlook");
const said = (input) => blocksText(blocksOf(section, input, ON_PAPER)).join("");
const every = (step, values) =>
  lines(["Time,Flow", ...values.map((x, i) => `${new Date(i * step).toISOString()},${x}`)]);
const AT_ZERO = { level: { by: "level", value: 0.5 } };
const spikes = (n, apart) => Array.from({ length: n }, (_, t) => (t % apart === 1 ? 1 : (t % 7) / 70));

test("echoes show as a raised chance that ends with their lag, and as skill", () => {
  const input = analysed(dated(draw("armax:0.6/4", 4000)), { within: 4 });
  const { after, backtest, now } = outlookOf(input);
  expect(after.lower).toBeGreaterThan(2 * after.usual);
  expect([backtest.skilful, now.reason]).toEqual([true, null]);
  expect(said(input)).toMatch(
    /within 4 days[^]*After [34] days without a crossing, the chance is no longer[^]*less squared error/,
  );
});

test("a wet season does not pass for clustering, and without skill the chance is the usual one", () => {
  const values = draw("iid", 7300).map((x, t) => -Math.log(-Math.log(x)) + 1.5 * Math.cos((2 * Math.PI * t) / 365.25));
  const input = analysed(dated(values));
  const { after, backtest, now } = outlookOf(input);
  expect(outlookOf(analysed(column(values))).after.usual).toBeLessThan(after.lower);
  expect(after.usual).toSatisfy((usual) => after.lower < usual && usual < after.upper);
  expect([backtest.skilful, now.chance]).toEqual([false, now.usual]);
  expect(said(input)).toMatch(/at those times of year[^]*recent values told nothing more[^]*go by the usual chance/);
});

test("a record that ends past the level says so", () => {
  expect(said(analysed(dated([...draw("mm", 999), 2])))).toMatch(/during a stay.*that it ends and another starts/);
});

test("the history ends at the chance now, and breaks at a long gap", () => {
  const rows = dated(draw("armax:0.6/4", 3000)).split("\n");
  const input = analysed(rows.toSpliced(1000, 400).join("\n"));
  const [{ y }] = blocksOf(section, input, ON_PAPER).find(({ name }) => name === "chance-history").chart.lines;
  expect([y.at(-1), y.filter((chance) => chance === null).length]).toEqual([100 * outlookOf(input).now.chance, 1]);
});

test("the lower tail is the upper tail of the negated series", () => {
  const values = draw("garch", 2000);
  const [upper, lower] = [analysed(dated(values)), analysed(dated(values.map((x) => -x)), { tail: "lower" })].map(
    outlookOf,
  );
  expect([lower.after, lower.now, lower.backtest]).toEqual([upper.after, upper.now, upper.backtest]);
});

test.each([
  ["a horizon beyond the record", dated(draw("mm", 300)), { within: "2y" }, /shorter horizon/],
  ["a level that is only left", column([9, ...Array(50).fill(0), -1]), { ...AT_ZERO, within: 60 }, /never crossed/],
  ["a list of peaks", lines(["Year,Peak", ...draw("iid", 80).map((x, i) => `${1900 + i},${x}`)]), {}, /list of peaks/],
])("%s gives no chance, and the reason", (_, text, wish, reason) => {
  const input = analysed(text, wish);
  const { after, now, backtest } = outlookOf(input);
  expect([after.chance, now.chance, backtest.skill]).toEqual([null, null, null]);
  for (const words of [after.reason, now.reason, backtest.reason, said(input)]) expect(words).toMatch(reason);
});

test("a calm second half allows no backtest, and the chance is the usual one", () => {
  const { now, backtest } = outlookOf(analysed(column([...spikes(500, 20), ...Array(500).fill(0)]), AT_ZERO));
  expect(backtest).toMatchObject({ skill: null, reason: expect.stringMatching(/0 crossings to test on/) });
  expect(now.chance).toBe(now.usual);
});

test.each([
  [dated(spikes(3400, 170)), 34, 35, "5 weeks"],
  [dated(spikes(2200, 55)), 11, 10, "10 days"],
  [every(10 * MINUTE, spikes(3800, 190)), 38, 36, "6 hours"],
  [every(3 * HOUR, spikes(900, 45)), 9, 8, "1 day"],
  [column(spikes(2300, 115)), 23, 20, "20 steps"],
])("the automatic horizon is rounded to a span that people use (%#)", (text, exact, rounded, words) => {
  const { subject, request } = analysed(text, AT_ZERO);
  expect([horizonOf(subject, request), roundedHorizon(subject, request)]).toEqual([exact, rounded]);
  expect(horizonText(subject.loaded, rounded)).toBe(words);
  expect(roundedHorizon(subject, { ...request, within: exact })).toBe(exact);
});

test("the older name and flag still work, and --within overrides that flag", () => {
  expect(sectionNamed("meaning")).toBe(section);
  const input = every(48 * HOUR, draw("mm", 1000));
  const shown = (...flags) => cli(["show", "-", "--sections", "meaning", "--horizon", 100, ...flags], { input }).stdout;
  expect(shown()).toMatch(/within 100 days/);
  expect(shown("--within", "2w")).toMatch(/within 2 weeks/);
});

test("the section reads no option that it does not declare", () => {
  const input = analysed(dated(draw("armax:0.6/4", 2000)));
  const read = new Set();
  const request = new Proxy(input.request, { get: (target, field) => (read.add(field), target[field]) });
  blocksOf(section, { ...input, request }, ON_PAPER);
  expect([...read].filter((field) => !SUBJECT_FIELDS.includes(field)).sort()).toEqual(section.needs.toSorted());
});

test("the backtest's CSV gives the skill of the JSON", () => {
  const values = draw("garch", 2001);
  const [args, options] = [["outlook", "-", "--level", 1.5, "--within", "10d"], { input: dated(values) }];
  const [{ horizon, horizonTime, backtest }] = cliJson(args, options).results;
  const [header, ...rows] = cli([...args, "--backtest"], options)
    .stdout.trim()
    .split("\n")
    .map((line) => line.split(","));
  expect([header.join(), horizon, horizonTime]).toEqual(["index,time,chance,usual,outcome", 10, "10 days"]);
  expect([rows[0].slice(0, 2), rows.at(-1)[0], rows.length]).toEqual([
    ["1001", "2003-09-28"],
    "1991",
    backtest.forecasts,
  ]);
  const brier = (at) => rows.reduce((total, row) => total + (row[at] - row[4]) ** 2, 0);
  expectNear(backtest.skill, 1 - brier(2) / brier(3), 1e-9);
});

test("a horizon that the file cannot have is refused with its cause", () => {
  const refusal = (within, input) => cli(["outlook", "-", "--within", within], { input });
  const values = draw("mm", 300);
  expect(refusal("3h", dated(values))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/at least the 1 day/),
  });
  expect(refusal("3d", column(values))).toMatchObject({ status: 1, stderr: expect.stringMatching(/no dates/) });
  expect(refusal("0", column(values))).toMatchObject({ status: 2, stderr: expect.stringMatching(/The horizon must/) });
});

describe.skipIf(!hasRealData)("publishers' files", () => {
  test.each([
    ["dax-yahoo.csv", { transform: "log-returns" }, 11, 0.49, 0.17, 0.36],
    ["usgs-rdb.txt", {}, 35, 0.61, 0.25, 0.11],
  ])("%s agrees with an outside computation, and has its skill", (file, wish, steps, chance, usual, skill) => {
    const text = fs.readFileSync(realFile(file), "utf8");
    const { horizon, after, backtest } = outlookOf(analysed(text, { ...wish, level: { by: "quantile", value: 0.98 } }));
    expect([horizon, backtest.skilful]).toEqual([steps, true]);
    expectNear(after.chance, chance, 0.005);
    expectNear(after.usual, usual, 0.015);
    expect(backtest.skill).toBeGreaterThan(skill);
  });
});

test("stays that gaps hide are counted aloud", () => {
  const holed = spikes(2000, 20).map((x, t) => (t > 100 && t % 20 === 5 ? "" : x));
  const input = analysed(dated(holed), { ...AT_ZERO, within: 10 });
  expect(said(input)).toMatch(/Of 5 stays[^]*hide what followed 95 more/);
  expect(whatFollows(input).answer.sentences[0]).toMatch(/only 5 stays.*95 more.*join the gaps/);
  expect(said(analysed(dated(spikes(2000, 20)), { ...AT_ZERO, within: 10 }))).not.toContain("hide");
});

test("a monthly record ends in a month, and not on its first day", () => {
  const month = (i) => new Date(Date.UTC(1950, i)).toISOString().slice(0, 7);
  const input = analysed(lines(["Month,Rain", ...draw("iid", 720).map((x, i) => `${month(i)},${x}`)]));
  expect(said(input)).toMatch(/ends in December 2009[^]*from January 1980 on/);
  expect(whatFollows(input).answer.closing[0]).toMatch(/^As of December 2009,/);
});
