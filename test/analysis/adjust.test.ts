import { describe, expect, test } from "vitest";
import { MAIN_CASES, OTHER_CASES, etaOf, subjectOf } from "../../bench/explain-cases";
import { clustersOf } from "../../src/analysis/results/clusters";
import { fitGarch, volatilities } from "../../src/core/adjust/volatility";
import { normal, randomStream } from "../../src/core/simulation/random";
import { analysed, column, dated, draw } from "../support/data";

const season = (t) => Math.sin((2 * Math.PI * t) / 365.25);
const seasonal = draw("maxima:1/0/1", 5000).map((x, t) => 10 + Math.log(x) + 2 * season(t));
const adjustedValues = (values, wish) => analysed(dated(values), wish).subject.series.values;
const largestGap = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

describe.each([...MAIN_CASES, ...OTHER_CASES])("$name", (setting) => {
  const subject = subjectOf(setting, randomStream(5)).withAdjustments(setting.causes);

  test("η is near the truth once adjusted", () => {
    expect(Math.abs(subject.automatic(0.95).value - etaOf(setting))).toBeLessThan(0.15);
  });

  test("a value passes the level just when it passes the curve that is drawn", () => {
    const { threshold } = subject.cut({ by: "quantile", value: 0.95 });
    const { values } = subject.loaded.series;
    const disagreeing = [...values.keys()].filter((p) => {
      const curve = subject.inDataUnits(threshold, p);
      const beyond = { upper: values[p] - curve, lower: curve - values[p], absolute: Math.abs(values[p]) - curve };
      const distance = beyond[subject.tail];
      return Math.abs(distance) > 1e-9 * Math.abs(curve) && distance > 0 !== subject.series.values[p] > threshold;
    });
    expect(disagreeing).toEqual([]);
  });
});

test.each([["year"], ["trend"], ["year", "trend"]])("removing %s does not depend on the units", (...adjust) => {
  const rescaled = seasonal.map((x) => 1e6 * x);
  expect(largestGap(adjustedValues(rescaled, { adjust }), adjustedValues(seasonal, { adjust }))).toBeLessThan(1e-6);
});

test("the lower tail is the upper tail of the negated series", () => {
  const negated = seasonal.map((x) => -x);
  expect(adjustedValues(negated, { adjust: ["year"], tail: "lower" })).toEqual(
    adjustedValues(seasonal, { adjust: ["year"] }),
  );
});

test("episodes keep their real peaks", () => {
  const { subject, request } = analysed(dated(seasonal), { adjust: ["year"] });
  const episodes = clustersOf(subject, request);
  expect(episodes.length).toBeGreaterThan(50);
  for (const { start, end, peakAt } of episodes)
    expect(seasonal[peakAt]).toBe(Math.max(...seasonal.slice(start, end + 1)));
});

test.each([
  ["year", dated(seasonal.slice(0, 426)), /covers 14 months, and it takes 2 years/],
  ["day", dated(seasonal), /fewer than 2 values a day/],
  ["year", column(seasonal), /no dates/],
  ["cycle:3000", column(seasonal), /holds it 1.7 times/],
  ["volatility", column(seasonal.slice(0, 60)), /takes at least 100/],
  ["trend", column(seasonal.map((x) => Math.min(x, 11))), /are all equal/],
])("%s is refused with its reason: %#", (name, text, reason) => {
  expect(() => analysed(text, { adjust: [name] })).toThrow(reason);
});

test("the automatic span stays well inside a cycle that is seen", () => {
  const { subject } = analysed(dated(draw("maxima:1", 36_525).map((x, t) => Math.log(x) + 3 * season(t))));
  expect(subject.cycles.map(({ name }) => name)).toEqual(["year"]);
  expect(subject.automatic(0.95).k).toBeLessThan(365 / 2);
});

test("the fitted volatility follows the true one of a GARCH", () => {
  const random = randomStream(3);
  const [sigmas, sizes] = [new Float64Array(20_000), new Float64Array(20_000)];
  for (let t = 0, variance = 1; t < sizes.length; t++) {
    sigmas[t] = Math.sqrt(variance);
    sizes[t] = Math.abs(sigmas[t] * normal(random));
    variance = 0.05 + 0.1 * sizes[t] ** 2 + 0.85 * variance;
  }
  const mean = sizes.reduce((sum, size) => sum + size) / sizes.length;
  const scaled = sizes.map((size) => size / mean);
  const garch = fitGarch(scaled, [0]);
  expect(Math.abs(garch.memory - 0.85)).toBeLessThan(0.03);
  // E|Z| = √(2/π), and the first values lean on a guess at the past.
  const ratios = volatilities(scaled, [0], garch).map(
    (sigma, t) => (mean * sigma) / (Math.sqrt(2 / Math.PI) * sigmas[t]),
  );
  expect(ratios.subarray(100).reduce((most, ratio) => Math.max(most, Math.abs(ratio - 1)), 0)).toBeLessThan(0.1);
});
