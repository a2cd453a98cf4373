import { expect, it } from "vitest";
import { automaticEstimate } from "../../../src/core/automatic/estimate";
import { bridged, countableSteps } from "../../../src/core/automatic/gaps";
import { seriesOf } from "../../support/series";
import { samplesOf, shareOf } from "./samples";

const run = (value) => Array(8).fill(value);
const broken = seriesOf([run(5), run(3), run(7), run(9)]);

it("fills short gaps with the smaller neighbour, and keeps long ones", () => {
  expect(bridged(broken, [2, 3, 1])).toEqual(
    seriesOf([
      [...run(5), 3, 3, ...run(3)],
      [...run(7), 7, ...run(9)],
    ]),
  );
});

it.each([[[3, 3, 3]], [[]]])("leaves a series alone with gaps of %j", (lengths) => {
  expect(bridged(broken, lengths)).toBe(broken);
});

it("counts the steps that have k − 1 before them", () => {
  expect([3, 8, 9].map((k) => countableSteps(broken, k))).toEqual([24, 4, 0]);
});

it("finds an echo that is longer than most segments", () => {
  const estimates = samplesOf("armax:0.4/100", 40, { missing: 0.02 }).map((one) => automaticEstimate(one, 0.95, one));
  expect(shareOf(estimates, ({ k }) => k === 101)).toBeGreaterThanOrEqual(0.9);
  expect(shareOf(estimates, ({ lower, upper }) => lower <= 0.6 && 0.6 <= upper)).toBeGreaterThanOrEqual(0.9);
});

it.each([5, 12, 23])("takes no regular gap after %i values for an echo", (length) => {
  const gapLengths = Array(1000).fill(Math.floor(length / 4));
  const bounds = Int32Array.from({ length: 1001 }, (_, i) => i * length);
  const samples = samplesOf("iid", 40, { n: 1000 * length });
  const estimates = samples.map(({ values }) => automaticEstimate({ values, bounds }, 0.95, { gapLengths }));
  expect(shareOf(estimates, ({ k, verdict }) => k === 3 && verdict === "settled")).toBeGreaterThanOrEqual(0.9);
});
