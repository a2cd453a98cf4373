import { describe, expect, test } from "vitest";
import { returnLevel, returnPeriod } from "../../../src/core/return-levels/levels";
import { METHODS } from "../../../src/core/return-levels/methods";
import { MODELS } from "../../../src/core/return-levels/models";
import { peaksSample, yearlySample } from "../../../src/core/return-levels/sample";
import { drawn } from "./literal";

const WAYS = [
  ["gpd", "l-moments"],
  ["gev", "l-moments"],
  ["gumbel", "l-moments"],
  ["lp3", "moments"],
];

function fitOf(model, method, m, shape, seed, factor = 1) {
  const values = drawn(model === "gpd" ? "gpd" : "gev", m, shape, seed);
  const sample =
    model === "gpd"
      ? peaksSample(
          values.map((value) => factor * value),
          0,
          m / 2,
        )
      : yearlySample(values.map((value) => factor * (model === "lp3" ? Math.exp(value / 3) : value)));
  return METHODS[method].fit(MODELS[model], sample);
}

describe.each(WAYS)("%s by %s", (model, method) => {
  test("the ends of a level are those at which its period is an end, in any units and on every run", () => {
    const bounds = fitOf(model, method, 30, 0.1, 1).bounds(0.95);
    const level = returnLevel(bounds, 20);
    expect(returnPeriod(bounds, level.value).period).toBeCloseTo(20, 6);
    expect(returnPeriod(bounds, level.upper).lower / 20).toBeCloseTo(1, 1);
    expect(returnPeriod(bounds, level.lower).upper / 20).toBeCloseTo(1, 1);
    const larger = returnLevel(fitOf(model, method, 30, 0.1, 1, 1e6).bounds(0.95), 20);
    for (const end of ["value", "lower", "upper"]) expect(larger[end] / 1e6 / level[end]).toBeCloseTo(1, 5);
  });

  test("no small or odd sample gives NaN, or an interval that misses its estimate", () => {
    for (const [seed, shape] of [-3, -1, 0, 1.5].entries()) {
      const fit = fitOf(model, method, 10 + seed, shape, seed);
      const bounds = fit.bounds(seed % 2 ? 0.95 : 0.1);
      const levels = [1.01, 1e9].map((period) => returnLevel(bounds, period));
      const periods = [-1e3, 0, fit.values.at(-1), 1e300].map((value) => returnPeriod(bounds, value));
      const rows = [...levels.map((row) => [row, row.value]), ...periods.map((row) => [row, row.period])];
      for (const [{ lower, upper, reason }, estimate] of rows) {
        const known = [lower, estimate, upper].filter((part) => part !== null);
        expect(known.every(Number.isFinite)).toBe(true);
        expect(known).toEqual(known.toSorted((a, b) => a - b));
        expect(reason === null).toBe(known.length === 3);
      }
    }
  });
});

test("Gumbel's interval is that of its pivot, whose law is the same for every location and scale", () => {
  const fit = fitOf("gumbel", "l-moments", 20, 0, 1);
  const reduced = -Math.log(-Math.log(0.99));
  const pivots = Array.from({ length: 8000 }, (_, seed) => {
    const { location, scale } = fitOf("gumbel", "l-moments", 20, 0, 100 + seed).parameters;
    return (reduced - location) / scale;
  }).sort((a, b) => a - b);
  const { lower, upper } = returnLevel(fit.bounds(0.9), 100);
  const { location, scale } = fit.parameters;
  expect((lower - location) / scale / pivots[400]).toBeCloseTo(1, 1);
  expect((upper - location) / scale / pivots[7600]).toBeCloseTo(1, 1);
});

describe("Pearson's type III", () => {
  const { standard, roughLevel } = MODELS.lp3;
  const reducedAt = (chance) => -Math.log(-Math.log(chance));

  test("is exponential at a skew of 2, its mirror at −2, and normal at 0", () => {
    for (const chance of [1e-6, 0.3, 0.99, 1 - 1e-9]) {
      expect(standard(2).level(reducedAt(chance))).toBeCloseTo(-Math.log1p(-chance) - 1, 6);
      expect(standard(-2).level(reducedAt(chance))).toBeCloseTo(1 + Math.log(chance), 6);
    }
    expect(standard(0).level(reducedAt(0.975))).toBeCloseTo(1.959964, 6);
    expect([standard(2).reduced(-1.01), standard(-2).reduced(1.01)]).toEqual([-Infinity, Infinity]);
  });

  test("has the quantiles of R's qgamma at small skews too, and each way undoes the other", () => {
    const figures = [
      [0.06, 0.3, -0.53156192],
      [0.03, 0.5, -0.00499993],
      [0.3, 0.9, 1.30936406],
      [0.003, 0.99, 2.32855359],
      [0.1, 0.99, 2.39960639],
      [0.06, 0.9999, 3.84794099],
    ];
    for (const [skew, chance, k] of figures) {
      expect(standard(skew).level(reducedAt(chance))).toBeCloseTo(k, 6);
      expect(standard(-skew).level(reducedAt(1 - chance))).toBeCloseTo(-k, 6);
    }
    for (const skew of [-1.5, -0.09, 0, 0.05, 0.11, 0.7]) {
      for (const reduced of [-1, 0.5, 7])
        expect(standard(skew).reduced(standard(skew).level(reduced))).toBeCloseTo(reduced, 4);
    }
  });

  test("is tabled closely enough for a bootstrap", () => {
    for (let skew = -6; skew <= 6; skew += 0.37) {
      for (const reduced of [-3.5, -1.3, 0.2, 2.3, 4.66, 9.1, 25]) {
        const k = standard(skew).level(reduced);
        expect(Math.abs(roughLevel(skew)(reduced) - k)).toBeLessThan(0.01 * Math.max(1, Math.abs(k)));
      }
    }
  });
});
