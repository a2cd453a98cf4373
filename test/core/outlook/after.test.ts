import fc from "fast-check";
import { expect, test } from "vitest";
import { coverageOf } from "../../../bench/outlook-coverage";
import { crossingsAt } from "../../../src/core/crossings";
import { afterStay, stayEndsOf } from "../../../src/core/outlook/after";
import { automaticHorizon, outcomesOf, UNKNOWN } from "../../../src/core/outlook/outcomes";
import { processNamed } from "../../../src/core/simulation/processes";
import { randomStream } from "../../../src/core/simulation/random";
import { expectNear, segmentsWithTies, seriesOf } from "../../support/series";

const crossesWithin = (x, t, steps) => x.some((value, j) => j > t && j <= t + steps && x[j - 1] <= 0 && value > 0);
const outcomeAt = (x, t, horizon) => (t + horizon < x.length ? +crossesWithin(x, t, horizon) : UNKNOWN);
const mean = (list) => list.reduce((total, value) => total + value, 0) / list.length;

test("outcomes, and the chance after a stay, follow their definitions", () => {
  fc.assert(
    fc.property(segmentsWithTies, fc.integer({ min: 1, max: 9 }), fc.nat(4), (segments, horizon, wait) => {
      const series = seriesOf(segments);
      const crossings = crossingsAt(series, 0);
      const outcomes = outcomesOf(crossings, horizon);
      expect([...outcomes]).toEqual(segments.flatMap((x) => x.map((_, t) => outcomeAt(x, t, horizon))));

      const steps = segments.flatMap((x, i) =>
        [...x.keys()]
          .filter((t) => x[t - 1] > 0 && x[t] <= 0 && !crossesWithin(x, t, wait) && t + wait + horizon < x.length)
          .map((t) => series.bounds[i] + t + wait),
      );
      const after = afterStay(stayEndsOf(crossings), outcomes, (step) => step, wait, 1.96);
      if (steps.length === 0) return void expect(after).toBeNull();
      expect(after.count).toBe(steps.length);
      expectNear(after.chance, mean(steps.map((step) => outcomes[step])), 1e-12);
      expectNear(after.usual, mean(steps), 1e-9);
      expect(0 <= after.lower && after.lower <= after.chance && after.chance <= after.upper && after.upper <= 1).toBe(
        true,
      );
      expect(after.upper).toBeGreaterThan(after.lower);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("the horizon is a fifth of the time between crossings, and at least 2", () => {
  const horizonOf = (every) =>
    automaticHorizon(crossingsAt(seriesOf([Array.from({ length: 1000 }, (_, t) => +(t % every === 1))]), 0));
  expect([horizonOf(100), horizonOf(4)]).toEqual([20, 2]);
});

test("stays that share their fate in stretches get a wider interval than the same stays mixed", () => {
  const widthWith = (returns) => {
    const values = Array.from({ length: 200 }, (_, i) => [0, 1, 0, +returns(i), 0, 0, 0, 0, 0, 0]).flat();
    const crossings = crossingsAt(seriesOf([values]), 0);
    const { lower, upper } = afterStay(stayEndsOf(crossings), outcomesOf(crossings, 2), () => 0, 0, 1.96);
    return upper - lower;
  };
  expect(widthWith((i) => i < 100)).toBeGreaterThan(1.5 * widthWith((i) => i % 2));
});

test("the interval holds the true chance under volatility clustering", () => {
  const [coverage] = coverageOf(processNamed("garch"), [{ n: 3000, quantile: 0.95 }], 200, randomStream(1));
  expect(coverage).toBeGreaterThanOrEqual(0.9);
});
