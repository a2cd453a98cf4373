import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { automaticEstimate } from "../../../src/core/automatic/estimate";
import { processNamed } from "../../../src/core/simulation/processes";
import { seriesOf } from "../../support/series";
import { hasRealData } from "../../support/shared";
import { built, daxPrices, daxReturns, meanOf, riverFlow, samplesOf, shareOf } from "./samples";

const estimatesOf = (...given) => samplesOf(...given).map((series) => automaticEstimate(series, 0.95, series));

describe("on processes with a known η", () => {
  it.each([
    ["mm", {}, 3, 0.015],
    ["iid", {}, 3, 0.02],
    ["ar1:2", {}, 3, 0.05],
    ["ar1:4", { n: 20_000 }, 3, 0.025],
    ["armax:0.9/5", {}, 6, 0.03],
    ["maxima:1/0/0/0/0/0/0/0/1", { missing: 0.02 }, 9, 0.04],
    // A faint echo, a faint forerunner, and a long stay between two upcrossings of one cluster.
    ["maxima:1/0/0/0/0/0/.05", {}, 7, 0.04],
    ["maxima:.06/0/0/0/1", {}, 5, 0.04],
    ["maxima:1/1/1/1/0/1", {}, 6, 0.03],
  ])("%s %o: covers η, and finds k = %i", (process, options, k, rmse) => {
    const { eta } = processNamed(process);
    const estimates = estimatesOf(process, 150, options);
    expect(shareOf(estimates, ({ lower, upper }) => lower <= eta && eta <= upper)).toBeGreaterThanOrEqual(0.9);
    expect(Math.sqrt(meanOf(estimates.map(({ value }) => (value - eta) ** 2)))).toBeLessThan(rmse);
    expect(meanOf(estimates.map(({ lower, upper }) => (upper - lower) / 2))).toBeLessThan(3 * rmse + 0.02);
    expect(shareOf(estimates, (estimate) => estimate.k === k && estimate.verdict === "settled")).toBeGreaterThan(0.8);
  });

  it("is not biased by the edges of short segments", () => {
    const estimates = estimatesOf("armax:0.5/4", 100, { n: 20_000, missing: 0.1 });
    expect(Math.abs(meanOf(estimates.map(({ value }) => value)) - 0.5)).toBeLessThan(0.015);
  });

  it("widens the interval with the confidence, around one value", () => {
    const [series] = samplesOf("armax:0.6/2", 1);
    const [narrow, wide] = [0.8, 0.99].map((confidence) => automaticEstimate(series, confidence));
    expect(wide.value).toBe(narrow.value);
    expect(wide.lower).toBeLessThan(narrow.lower);
    expect(wide.upper).toBeGreaterThan(narrow.upper);
  });

  it("depends on the order of the values only", () => {
    const [series] = samplesOf("armax:0.3/3", 1);
    const logs = { ...series, values: series.values.map(Math.log) };
    expect(automaticEstimate(logs, 0.95)).toEqual(automaticEstimate(series, 0.95));
  });

  it("says what the number means, and draws a curve through the levels it used", () => {
    const [{ explanation, fit }] = estimatesOf("mm", 1);
    expect(explanation).toMatch(/^η holds steady up to the highest levels of this record.* 2 crossings/);
    expect(fit.length).toBeGreaterThan(5);
    expect(fit.map(({ s }) => s)).toEqual(fit.map(({ s }) => s).sort((a, b) => a - b));
    for (const { observed, fitted } of fit) expect(Math.abs(observed - fitted)).toBeLessThan(0.04);
  });
});

describe("the verdict is sensitive", () => {
  it("under volatility clustering", () => {
    expect(shareOf(estimatesOf("garch", 100), ({ verdict }) => verdict === "sensitive")).toBeGreaterThan(0.7);
  });

  it("under seasons", () => {
    const series = built(10_000, (t, noise) => noise + Math.sin((2 * Math.PI * t) / 365));
    expect(automaticEstimate(series, 0.95).verdict).toBe("sensitive");
  });

  it("when clusters dissolve as the level rises", () => {
    const series = built(200_000, (_t, noise, previous) => noise - 0.9 * previous);
    const { verdict, explanation } = automaticEstimate(series, 0.95);
    expect(verdict).toBe("sensitive");
    expect(explanation).toMatch(/getting shorter/);
  });

  it("when it rests on a few clusters", () => {
    const [{ verdict, explanation }] = estimatesOf("armax:0.9/2", 1, { n: 700 });
    expect(verdict).toBe("sensitive");
    expect(explanation).toMatch(/too few separate episodes/);
  });

  it("when ties leave one level", () => {
    const [echoing] = samplesOf("armax:0.6/2", 1);
    const { verdict, explanation } = automaticEstimate(
      { ...echoing, values: echoing.values.map((value) => +(value > 20)) },
      0.95,
    );
    expect(verdict).toBe("sensitive");
    expect(explanation).toMatch(/heavily tied/);
  });

  it.skipIf(!hasRealData)("on the DAX returns, where the estimate falls as the span grows", () => {
    const series = daxReturns();
    expect(series.values.length).toBe(3177);
    const { verdict, value } = automaticEstimate(series, 0.95);
    expect(verdict).toBe("sensitive");
    expect(value).toBeLessThan(0.7);
    expect(automaticEstimate(series, 0.95, { longestSpan: 3 }).value).toBeGreaterThan(0.8);
  });

  it.skipIf(!hasRealData)("on prices and on river flow", () => {
    for (const { series } of [daxPrices(), riverFlow()])
      expect(automaticEstimate(series, 0.95).verdict).toBe("sensitive");
  });
});

describe("on degenerate input", () => {
  const [noise] = samplesOf("iid", 1);
  it.each([
    ["one value", seriesOf([[1]])],
    ["100 values", samplesOf("iid", 1, { n: 100 })[0]],
    ["a constant", built(5000, () => 3)],
    ["sorted values", built(5000, (t) => t)],
    ["a coin's tosses", built(5000, (_t, draw) => +(draw > 0))],
    ["an exact cycle", built(5000, (t) => t % 50)],
    ["segments of one value", seriesOf(Array.from(noise.values, (value) => [value]))],
    ["segments of two values", { ...noise, bounds: Int32Array.from({ length: 2501 }, (_, i) => 2 * i) }],
  ])("invents no number for %s", (_, series) => {
    expect(automaticEstimate(series, 0.95)).toEqual({
      value: null,
      lower: null,
      upper: null,
      k: null,
      verdict: "insufficient",
      lowerBoundOnly: false,
      explanation: expect.stringMatching(/too few.*longer series/),
      fit: [],
    });
  });

  it("gives either no number or an interval of some width around it", () => {
    const shapes = fc.record({
      process: fc.constantFrom("iid", "mm", "garch", "ar2", "mar1:0.97", "armax:0.95/7", "armax:0.5/40"),
      n: fc.integer({ min: 20, max: 3000 }),
      missing: fc.constantFrom(0, 0.02, 0.3, 0.6),
      seed: fc.nat(),
      grain: fc.constantFrom(1e-9, 0.05, 1, 20),
      longestSpan: fc.constantFrom(undefined, undefined, 1, 7.5),
      confidence: fc.constantFrom(0.1, 0.95, 0.9999),
    });
    let answered = 0;
    const holds = ({ process, grain, confidence, longestSpan, ...options }) => {
      const [sample] = samplesOf(process, 1, options);
      const series = { ...sample, values: sample.values.map((value) => Math.round(value / grain)) };
      const automatic = automaticEstimate(series, confidence, { ...sample, longestSpan });
      const { value, lower, upper } = automatic;
      if (automatic.verdict !== "insufficient") {
        expect(0 <= lower && lower <= value && value <= upper && upper <= 1 && lower < upper && value > 0).toBe(true);
      }
      expect(automatic.fit.flatMap(Object.values).every(Number.isFinite)).toBe(true);
      expect(automatic.explanation).not.toMatch(/NaN|Infinity/);
      answered += +(automatic.value !== null);
    };
    fc.assert(fc.property(shapes, holds), { seed: 1, numRuns: 600 });
    expect(answered).toBeGreaterThan(200);
  });
});
