import { expect, test } from "vitest";
import { dateText } from "../../src/sections/change/sentences";
import { cli, cliJson } from "../support/cli";
import { column, dated, day, draw } from "../support/data";
import { expectNear } from "../support/series";

const logs = (process, n, seed) => draw(process, n, seed).map(Math.log);
const moving = [...logs("armax:0.5/2", 5000, 1), ...logs("armax:0.25/2", 5000, 2)];
const run = (command, input, ...options) => cliJson([command, "-", ...options], { input }).results[0];
const adviceIn = ({ notes }) => notes.filter(({ code }) => code.startsWith("change-"));

test("a change is dated, and each figure is that of estimate on the same rows", () => {
  const input = dated(moving);
  const result = run("change", input);
  const { level, episodes } = run("estimate", input);
  const { p, at, time, earliest, latest, before, after } = result.test;
  expect(p).toBeLessThan(0.01);
  expect(time).toBe(day(at - 1));
  expect(earliest < day(5000) && day(5000) < latest).toBe(true);
  expect(adviceIn(result)).toEqual([]);
  expect(result.windows.reduce((sum, window) => sum + window.episodes, 0)).toBe(episodes.count);

  const between = (...rows) => run("estimate", input, "--level", level.u, "--quiet", episodes.quiet, ...rows).episodes;
  expect(between("--to", day(at - 2)).value).toBe(before);
  expect(between("--from", time).value).toBe(after);
  const { from, to, value, lower, upper, episodes: count, perYear } = result.windows[1];
  expect(between("--from", from, "--to", to)).toMatchObject({ value, lower, upper });
  expectNear(perYear, (count * 365.25) / (1 + (Date.parse(to) - Date.parse(from)) / 86_400_000), 1e-9);
});

test("without dates, places are numbers and there is no rate per year", () => {
  const {
    windows,
    test: { at, time },
  } = run("change", column(moving));
  expect(windows[0]).toMatchObject({ from: 1, perYear: null });
  expect(windows.at(-1).to).toBe(10_000);
  expect(time).toBeNull();
  expect(cli(["change", "-"], { input: column(moving) }).stdout).toContain(`before value ${at.toLocaleString("en")}`);
});

test("a trend is warned of, and its remedy removes the warning", () => {
  const input = dated(logs("armax:0.5/2", 10_000, 3).map((value, t) => value + t / 4000));
  const [warning] = adviceIn(run("change", input));
  expect(warning).toMatchObject({ code: "change-trend", warning: true, remedy: ["--adjust", "trend"] });
  const followed = run("change", input, ...warning.remedy);
  expect(adviceIn(followed)).toEqual([]);
  expect(followed.test.p).toBeGreaterThan(0.05);
});

test("a level that was given as a value keeps its share of the values when the trend is removed", () => {
  const input = dated(logs("armax:0.5/2", 10_000, 3).map((value, t) => 100 + value + t / 4000));
  const first = run("change", input, "--level", 104);
  const followed = run("change", input, "--level", 104, ...adviceIn(first)[0].remedy);
  expect(followed.level.exceedances).toBe(first.level.exceedances);
});

test("a wandering price is told to take its returns, and then has a test", () => {
  let logPrice = 0;
  const prices = draw("garch", 5000, 4).map((change) => Math.exp((logPrice += change / 100 + 0.001)));
  const input = column(prices, "Close");
  const warning = run("change", input).notes.find(({ warning }) => warning);
  expect(warning.remedy).toEqual(["--transform", "log-returns"]);
  expect(run("change", input, ...warning.remedy).test.p).toBeGreaterThan(0);
});

test("a change within one year may be a season", () => {
  const hours = moving.map((value, t) => `${new Date(Date.UTC(2020, 0, 1, t)).toISOString()},${value}`);
  expect(adviceIn(run("change", column(hours, "Time,Wind")))).toMatchObject([{ code: "change-season" }]);
});

test("too few episodes give no test, with the reason, and are no error", () => {
  expect(run("change", dated(moving), "--top", 12).test).toMatchObject({
    p: null,
    at: null,
    reason: expect.stringMatching(/needs 20 episodes/),
  });
});

test("two figures that print the same are not offered as a change", () => {
  const result = { changed: false, change: { test: { likeliest: {} } }, test: { at: 9, before: 0.998, after: 1 } };
  expect(dateText(result, {})).toBe("η is 1.00 both before and after even the likeliest date.");
});

test("Compare has the test for each series", () => {
  const { stdout } = cli(["show", "-", "--sections", "compare"], { input: dated(moving) });
  const { p, time } = run("change", dated(moving)).test;
  expect(stdout).toMatch(new RegExp(`Through time[^]*upper tail +${p.toFixed(3)} +${time}`));
});
