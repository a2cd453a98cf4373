import { describe, expect, test } from "vitest";
import { criticalValue } from "../../../src/core/normal";
import { periodOf, returnLevel, returnPeriod } from "../../../src/core/return-levels/levels";
import { METHODS } from "../../../src/core/return-levels/methods";
import { MODELS } from "../../../src/core/return-levels/models";
import { peaksSample, yearlySample } from "../../../src/core/return-levels/sample";
import { drawn, greatest, h, literalParetoFit, logLikelihood, profile } from "./literal";

const C = criticalValue(0.95);
const YEARS = 20;
const fitOf = (model, values, u = 0) =>
  METHODS.likelihood.fit(MODELS[model], model === "gpd" ? peaksSample(values, u, YEARS) : yearlySample(values));
const regionOf = (...fitted) => fitOf(...fitted).bounds(0.95);
const reducedAt = (model, m, period) =>
  model === "gpd" ? Math.log((m / YEARS) * period) : -Math.log(-Math.log(1 - 1 / period));

describe.each(["gpd", "gev"])("%s", (model) => {
  const cases = [-0.6, -0.2, 0, 0.3, 0.8].map((shape, seed) => ({ shape, m: seed % 2 ? 25 : 61, seed }));

  test.each(cases)("shape $shape, $m values: the fit and the ends lie where brute force puts them", (sample) => {
    const values = drawn(model, sample.m, sample.shape, sample.seed);
    const region = regionOf(model, values);
    const { parameters } = region.fit;
    const top = logLikelihood(model, values, parameters);
    expect(region.fit.logLikelihood).toBeCloseTo(top, 8);
    const drop = (z, period) => top - profile(model, values, 0, z, reducedAt(model, sample.m, period));

    for (const period of [1.3, 100]) {
      const { value, lower, upper } = returnLevel(region, period);
      expect(drop(value, period)).toBeCloseTo(0, 5);
      expect(lower).toBeLessThan(value);
      expect(upper).toBeGreaterThan(value);
      expect(drop(lower, period)).toBeCloseTo(C ** 2 / 2, 3);
      expect(drop(upper, period)).toBeCloseTo(C ** 2 / 2, 3);
    }
    const passed = values.toSorted().at(-4);
    const { period, lower, upper } = returnPeriod(region, passed);
    expect(returnLevel(region, period).value).toBeCloseTo(passed, 9);
    expect(lower).toBeLessThan(upper);
    expect(drop(passed, lower)).toBeCloseTo(C ** 2 / 2, 3);
    expect(drop(passed, upper)).toBeCloseTo(C ** 2 / 2, 3);
  });

  test.each([
    [1e6, 0],
    [1e-6, 0],
    [1, 1e5],
  ])("values times %s plus %s give the same answer in the new units", (factor, shift) => {
    const values = drawn(model, 50, 0.15, 7);
    const plain = regionOf(model, values);
    const moved = regionOf(
      model,
      values.map((value) => value * factor + shift),
      shift,
    );
    for (const end of ["value", "lower", "upper"]) {
      expect((returnLevel(moved, 100)[end] - shift) / factor / returnLevel(plain, 100)[end]).toBeCloseTo(1, 6);
    }
    for (const end of ["period", "lower", "upper"]) {
      expect(returnPeriod(moved, 3 * factor + shift)[end] / returnPeriod(plain, 3)[end]).toBeCloseTo(1, 6);
    }
  });

  test("too few values, ties and a shape at a limit each have their reason", () => {
    const steps = (m, f) => Float64Array.from({ length: m }, (_, i) => f((i + 1) / (m + 1)));
    expect(fitOf(model, drawn(model, 9, 0, 1))).toMatchObject({ cause: "few-values" });
    expect(
      fitOf(
        model,
        steps(40, (p) => Math.ceil(4 * p)),
      ),
    ).toMatchObject({ cause: "ties" });
    expect(
      fitOf(
        model,
        steps(40, (p) => Math.min(p, 0.6)),
      ),
    ).toMatchObject({ cause: "abrupt-end" });
    expect(
      fitOf(
        model,
        steps(40, (p) => h(-Math.log(p), 4)),
      ),
    ).toMatchObject({ cause: "heavy-tail" });
  });

  test("the outer end is open just when the region reaches the greatest shape", () => {
    const seen = new Set();
    for (let seed = 0; seed < 12; seed++) {
      const values = drawn(model, 16, 1, seed);
      const fit = fitOf(model, values);
      if (fit.reason) continue;
      // At a shape of 2 the model begins at location − scale / 2, which lies below the least value.
      const overScale = (locationAt) =>
        greatest(
          (x) => logLikelihood(model, values, { location: locationAt(Math.exp(x)), scale: Math.exp(x), shape: 2 }),
          -6,
          3,
        ).value;
      const atGreatestShape =
        model === "gpd"
          ? overScale(() => 0)
          : greatest((x) => overScale((scale) => fit.values[0] - Math.exp(x) + scale / 2), -12, 2).value;
      const reaches = atGreatestShape >= fit.logLikelihood - C ** 2 / 2;
      const { lower, upper, reason } = returnLevel(fit.bounds(0.95), 50);
      expect([lower !== null, upper === null, /no outer limit/.test(reason)]).toEqual([true, reaches, reaches]);
      seen.add(reaches);
    }
    expect(seen.size).toBe(2);
  });

  test("towards the end of a short tail, the upper end goes first, then the period, then the lower end", () => {
    const region = regionOf(model, drawn(model, 300, -0.4, 3));
    const { location, scale, shape } = region.fit.parameters;
    const end = location - scale / shape;
    const known = (value) => {
      const { period, lower, upper, reason } = returnPeriod(region, value);
      return [lower, period, upper, reason].map((part) => part !== null);
    };
    expect(known(end - 0.5)).toEqual([true, true, true, false]);
    expect(known(end - 0.001)).toEqual([true, true, false, true]);
    expect(known(end + 0.001)).toEqual([true, false, false, true]);
    expect(known(end + 5)).toEqual([false, false, false, true]);
  });

  test("no sample, however small or odd, gives NaN or an interval that misses its estimate", () => {
    let fits = 0;
    for (let seed = 0; seed < 120; seed++) {
      const raw = drawn(model, 10 + (seed % 13), ((seed % 10) - 4) / 4, seed);
      const fit = fitOf(model, seed % 3 ? raw : raw.map((value) => Math.ceil(5 * value) / 5));
      if (fit.reason) continue;
      fits++;
      const region = fit.bounds(0.95);
      const levels = [3, 1000].map((period) => returnLevel(region, period));
      const periods = [0.5, fit.values.at(-1), 1e3].map((value) => returnPeriod(region, value));
      const rows = [...levels.map((row) => [row, row.value]), ...periods.map((row) => [row, row.period])];
      for (const [{ lower, upper, reason }, estimate] of rows) {
        const known = [lower, estimate, upper].filter((part) => part !== null);
        expect(known.every(Number.isFinite)).toBe(true);
        expect(known).toEqual(known.toSorted((a, b) => a - b));
        expect(reason === null).toBe(known.length === 3);
      }
    }
    expect(fits).toBeGreaterThan(60);
  });
});

test("on small samples, where the likelihood has several peaks, the fit is the highest", () => {
  for (let seed = 0; seed < 40; seed++) {
    const excesses = drawn("gpd", 12, (seed % 5) / 2 - 0.7, seed);
    const [fit, literal] = [fitOf("gpd", excesses), literalParetoFit(excesses)];
    if (fit.reason) expect(literal.shape).toBeCloseTo(fit.cause === "abrupt-end" ? -1 : 2, 3);
    else expect(fit.logLikelihood).toBeCloseTo(literal.logLikelihood, 6);
  }
});

test("a period too short for the model, and a value within its threshold or below its range, have no interval", () => {
  const peaks = regionOf("gpd", drawn("gpd", 40, 0.1, 1));
  expect(returnLevel(peaks, 0.5)).toMatchObject({ value: null, lower: null, reason: expect.stringContaining("0.5") });
  expect(returnLevel(peaks, 0.51).value).toBeGreaterThan(0);
  expect(returnPeriod(peaks, 0)).toMatchObject({ period: null, lower: null, upper: null });
  expect(periodOf(peaks.fit, 0)).toBeNull();
  const maxima = regionOf("gev", drawn("gev", 60, 0.5, 1));
  expect(returnLevel(maxima, 1)).toMatchObject({ value: null, reason: expect.any(String) });
  expect(returnPeriod(maxima, -50)).toMatchObject({ period: 1, lower: null, upper: null });
});
