import { describe, expect, it } from "vitest";
import { TARGET_RMSE } from "../../../bench/automatic-cases";
import { assumptionNotes } from "../../../src/core/automatic/assumptions";
import { levelsAt, topAtQuantile } from "../../../src/core/level";
import { hasRealData } from "../../support/shared";
import { built, daxPrices, daxReturns, riverFlow, samplesOf, shareOf } from "./samples";

const HOUR = 3_600_000;
const every = (hours, n) => Float64Array.from({ length: n }, (_, t) => t * hours * HOUR);
const wave = (period) => (t, noise) => noise + 0.7 * Math.sin((2 * Math.PI * t) / period);

function notesOf(series, times = null) {
  const s = topAtQuantile(series.values.length, 0.95);
  return assumptionNotes(series, levelsAt(series.values, [s])[0], s, times);
}

const codesOf = (series, times) => notesOf(series, times).map(({ code }) => code);

it.each([...TARGET_RMSE.keys(), "garch", "armax:0.8/7"])("seldom warns of %s", (process) => {
  const times = every(24, 5000);
  expect(shareOf(samplesOf(process, 100), (series) => notesOf(series, times).length > 0)).toBeLessThan(0.05);
});

it.each([
  ["a random walk", (_t, noise, previous) => previous + noise],
  ["a trend", (t, noise) => noise + t / 3000],
  ["a shift", (t, noise) => noise + +(t > 1500)],
  ["a growing spread", (t, noise) => noise * (1 + t / 2000)],
])("warns of %s", (_, valueAt) => {
  const samples = Array.from({ length: 40 }, (_unused, seed) => built(3000, valueAt, seed));
  expect(shareOf(samples, (series) => codesOf(series).includes("trend"))).toBeGreaterThan(0.9);
  expect(shareOf(samples, (series) => codesOf(series).includes("seasons"))).toBeLessThan(0.1);
});

describe("seasons", () => {
  it.each([
    ["yearly", 24, 365.25],
    ["daily", 1, 24],
    ["weekly", 24, 7],
  ])("are named %s with times", (name, hours, period) => {
    expect(notesOf(built(5000, wave(period)), every(hours, 5000))).toEqual([
      { code: "seasons", warning: true, message: expect.stringContaining(name) },
    ]);
  });

  it.each([
    [24, 5000],
    [100, 5000],
    [620, 5000],
    [90, 100_000],
  ])("of %i steps are found in %i values without times", (period, n) => {
    const [{ code, message }] = notesOf(built(n, wave(period)));
    expect(code).toBe("seasons");
    expect(Number(/about (\d+)/.exec(message)[1]) / period).toBeCloseTo(1, 1);
  });

  it("are not read into a record that is kept in summer only", () => {
    const times = Float64Array.from({ length: 5000 }, (_, t) => (365.25 * Math.floor(t / 100) + (t % 100)) * 24 * HOUR);
    expect(codesOf(samplesOf("iid", 1)[0], times)).toEqual([]);
  });
});

it("warns of coarse rounding, and not of fine rounding", () => {
  expect(codesOf(built(5000, (_t, noise) => Math.round(2 * noise)))).toEqual(["ties"]);
  expect(codesOf(built(5000, (_t, noise) => Math.round(100 * noise)))).toEqual([]);
});

it("copes with a constant and with a tiny series", () => {
  expect(
    codesOf(
      built(500, () => 1),
      every(24, 500),
    ),
  ).toEqual(["ties"]);
  for (const n of [2, 3, 25]) expect(codesOf(samplesOf("iid", 1, { n })[0], every(24 * 400, n))).toEqual([]);
});

it.skipIf(!hasRealData)("warns of DAX prices and river flow, and not of DAX returns", () => {
  const [prices, river] = [daxPrices(), riverFlow()];
  expect(codesOf(prices.series, prices.times)).toEqual(["trend"]);
  expect(codesOf(river.series, river.times)).toEqual(["seasons"]);
  expect(codesOf(river.series)).toEqual(["seasons"]);
  expect(codesOf(daxReturns())).toEqual([]);
});
