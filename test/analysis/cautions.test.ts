import { describe, expect, it } from "vitest";
import { TARGET_RMSE } from "../../bench/automatic-cases";
import { subjectAt } from "../../bench/explain-cases";
import { cautionsAtLevel } from "../../src/analysis/advice/cautions";
import { parseRequest } from "../../src/analysis/session/request";
import { DAY, HOUR } from "../../src/core/time";
import { built, samplesOf, shareOf } from "../core/automatic/samples";

const wave = (period) => (t, noise) => noise + 0.7 * Math.sin((2 * Math.PI * t) / period);
const request = parseRequest({ estimators: ["intervals"] });

function notesOf(series, step = null, rows = Int32Array.from(series.values.keys())) {
  return cautionsAtLevel(subjectAt(series, rows, step), request);
}

const codesOf = (...given) => notesOf(...given).map(({ code }) => code);

it.each([...TARGET_RMSE.keys(), "garch", "armax:0.8/7"])("seldom warns of %s", (process) => {
  expect(shareOf(samplesOf(process, 100), (series) => notesOf(series, DAY).length > 0)).toBeLessThan(0.05);
});

it.each([
  ["a random walk", (_t, noise, previous) => previous + noise],
  ["a trend", (t, noise) => noise + t / 3000],
  ["a shift", (t, noise) => noise + +(t > 1500)],
  ["a growing spread", (t, noise) => noise * (1 + t / 2000)],
])("warns of %s", (_, valueAt) => {
  const codes = Array.from({ length: 40 }, (_unused, seed) => codesOf(built(3000, valueAt, seed)));
  expect(shareOf(codes, (found) => found.includes("trend"))).toBeGreaterThan(0.9);
  expect(shareOf(codes, (found) => found.includes("seasons"))).toBeLessThan(0.1);
});

describe("a record that is too short to tell a trend", () => {
  it("from one slow swing says so, and advises nothing", () => {
    expect(notesOf(built(3000, (t, noise) => noise + 2 * Math.sin((Math.PI * t) / 3000)))).toEqual([
      { code: "trend", warning: true, message: expect.stringContaining("too short to tell a trend from a slow swing") },
    ]);
  });

  it("from the seasons says so, and a longer one does not", () => {
    const rising = built(3000, (t, noise) => noise + t / 1000);
    expect(notesOf(rising, HOUR)[0].message).toContain("too short");
    expect(notesOf(rising, DAY)[0].message).not.toContain("too short");
  });
});

describe("seasons", () => {
  it.each([
    ["yearly", DAY, 365.25, "year"],
    ["daily", HOUR, 24, "day"],
    ["weekly", DAY, 7, "week"],
  ])("are named %s with times", (name, step, period, adjustment) => {
    expect(notesOf(built(5000, wave(period)), step)).toMatchObject([
      { code: "seasons", warning: true, message: expect.stringContaining(name), remedy: ["--adjust", adjustment] },
    ]);
  });

  it.each([
    [2, 5000],
    [12.42, 5000],
    [24, 5000],
    [100, 5000],
    [620, 5000],
    [90, 100_000],
    [7.3, 300_000],
  ])("of %f steps are measured in %i values without times, to a fraction of one cycle", (period, n) => {
    const [{ code, remedy }] = notesOf(built(n, (t, noise) => wave(period)(t + 0.5, noise)));
    expect(code).toBe("seasons");
    expect(Math.abs(n / Number(remedy[1].replace("cycle:", "")) - n / period)).toBeLessThan(0.2);
  });

  it("with one narrow peak are given their whole length", () => {
    expect(notesOf(built(5000, (t, noise) => noise + 3 * +(t % 30 < 2)))[0].remedy).toEqual(["--adjust", "cycle:30"]);
  });

  it("are not read into a record that is kept in summer only", () => {
    const rows = Int32Array.from({ length: 5000 }, (_, t) => 365.25 * Math.floor(t / 100) + (t % 100));
    expect(codesOf(samplesOf("iid", 1)[0], DAY, rows)).toEqual([]);
  });
});

it("warns of coarse rounding, and not of fine rounding", () => {
  expect(codesOf(built(5000, (_t, noise) => Math.round(2 * noise)))).toEqual(["ties"]);
  expect(codesOf(built(5000, (_t, noise) => Math.round(100 * noise)))).toEqual([]);
});

it("copes with a tiny series", () => {
  for (const n of [20, 25, 130]) expect(codesOf(samplesOf("iid", 1, { n })[0], 400 * DAY)).toEqual([]);
});
