import { describe, expect, test } from "vitest";
import { EFFECTS } from "../../../src/core/return-levels/effects";
import { returnLevel, returnPeriod } from "../../../src/core/return-levels/levels";
import { METHODS } from "../../../src/core/return-levels/methods";
import { MODELS } from "../../../src/core/return-levels/models";
import { drawn, logLikelihood } from "./literal";

const yearsOf = (m) => Float64Array.from({ length: m }, (_, i) => 1950 + i);
const fitOf = (maxima, values, effect, { at = values.at(-1), method = "likelihood" } = {}) =>
  METHODS[method].fitMoving(MODELS.gev, maxima, { values, at, effect: EFFECTS[effect] });
const moved = (effect, m, shape, slope, seed) =>
  drawn("gev", m, shape, seed).map((value, i) => EFFECTS[effect].moved(5 + value, slope * i));

describe.each(["shift", "scale"])("a %s", (effect) => {
  const [years, maxima] = [yearsOf(50), moved(effect, 50, 0.1, 0.02, 1)];

  test("has the likelihood of its definition, and no step away from it has more", () => {
    const fit = fitOf(maxima, years, effect);
    const literal = ({ location, scale, shape, slope }) =>
      maxima.reduce((total, value, i) => {
        const by = slope * (years[i] - 1999);
        const now =
          effect === "shift"
            ? { location: location + by, scale }
            : { location: location * Math.exp(by), scale: scale * Math.exp(by) };
        return total + logLikelihood("gev", [value], { ...now, shape });
      }, 0);
    const best = { ...fit.parameters, slope: fit.slope };
    expect(literal(best)).toBeCloseTo(fit.logLikelihood, 8);
    for (const name of Object.keys(best)) {
      for (const step of [0.999, 1.001])
        expect(literal({ ...best, [name]: step * best[name] })).toBeLessThan(literal(best));
    }
  });

  test("gives the same answer in any units of the values and of the covariate", () => {
    const plain = fitOf(maxima, years, effect);
    const other = fitOf(
      maxima.map((value) => 1e6 * value),
      years.map((year) => 7 - year / 1e5),
      effect,
    );
    const [a, b] = [plain, other].map((fit) => returnLevel(fit.bounds(0.95), 100));
    for (const end of ["value", "lower", "upper"]) expect(b[end] / 1e6 / a[end]).toBeCloseTo(1, 5);
    expect(other.p / plain.p).toBeCloseTo(1, 5);
  });

  test("has the ends of a level where its period has them, also far beyond the record", () => {
    for (const at of [1999, 2100]) {
      const bounds = fitOf(maxima, years, effect, { at }).bounds(0.95);
      const { lower, upper } = returnLevel(bounds, 20);
      expect(returnPeriod(bounds, upper).lower / 20).toBeCloseTo(1, 2);
      expect(returnPeriod(bounds, lower).upper / 20).toBeCloseTo(1, 2);
    }
  });

  test("finds a slope that dwarfs the noise", () => {
    const slope = effect === "shift" ? 50 : 0.2;
    const [lower, upper] = fitOf(moved(effect, 50, 0, slope, 2), years, effect).bounds(0.999).slopes;
    expect([lower < slope, slope < upper, upper / lower < 1.1]).toEqual([true, true, true]);
  });

  test("gives no NaN on small, rounded or odd samples", () => {
    let fits = 0;
    for (let seed = 0; seed < 16; seed++) {
      const m = 10 + seed;
      const raw = moved(effect, m, ((seed % 4) - 1) / 2, 0.03, seed);
      const covariate = seed % 3 ? yearsOf(m) : yearsOf(m).map((year) => +(year === 1955));
      const fit = fitOf(seed % 2 ? raw : raw.map((value) => Math.round(3 * value)), covariate, effect, {
        method: seed % 5 ? "prior" : "likelihood",
      });
      if (fit.reason) continue;
      fits++;
      const bounds = fit.bounds(0.95);
      const { lower, value, upper } = returnLevel(bounds, 100);
      const period = returnPeriod(bounds, value);
      for (const row of [
        [lower, value, upper],
        [period.lower, period.period, period.upper],
        [0, fit.p, 1],
      ]) {
        const known = row.filter((part) => part !== null);
        expect(known.every(Number.isFinite)).toBe(true);
        expect(known).toEqual(known.toSorted((a, b) => a - b));
      }
    }
    expect(fits).toBeGreaterThan(10);
  });
});

test("values that the covariate gives exactly have no fit", () => {
  const years = yearsOf(30);
  expect(
    fitOf(
      years.map((year) => 0.1 * year),
      years,
      "shift",
      { method: "prior" },
    ),
  ).toMatchObject({ cause: "ties" });
});
