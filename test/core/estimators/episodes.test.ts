import fc from "fast-check";
import { expect, test } from "vitest";
import { crossingsAt } from "../../../src/core/crossings";
import { estimateAt } from "../../../src/core/estimate";
import { estimatorNamed } from "../../../src/core/estimators";
import { criticalValue } from "../../../src/core/normal";
import { randomStream } from "../../../src/core/simulation/random";
import { segmentsWithTies, seriesOf } from "../../support/series";

const T = 2.0638985616;
const estimateOf = (segments, r) =>
  estimateAt(crossingsAt(seriesOf(segments), 0), estimatorNamed(`episodes:${r}`), criticalValue(0.95));
const repeated = (pattern, times) => [...pattern.repeat(times)].map(Number);

test("a small example, worked exactly", () => {
  // From the third step on, 8 steps follow a quiet value and 3 exceed; 4 follow two quiet values and 1 exceeds.
  const estimate = estimateOf([[1, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0]], 2);
  expect(estimate.value).toBeCloseTo(Math.log(1 - 1 / 4) / Math.log(1 - 3 / 8), 12);
  expect(estimate).toMatchObject({ clusters: 2, meanSize: 3 / 2 });
});

test("when no episode returns, the interval is Wilson's for the upcrossings", () => {
  const { value, lower, upper } = estimateOf([repeated("0000000001", 50)], 3);
  expect([value, upper]).toEqual([1, 1]);
  expect(lower).toBeCloseTo(50 / (50 + T * T), 6);
});

test("it has an interval within [0, 1] whenever it has a value, and that holds η̂ ± t·se", () => {
  const property = fc.property(segmentsWithTies, fc.integer({ min: 1, max: 6 }), (segments, r) => {
    const { value, se, lower, upper, reason } = estimateOf(segments, r);
    if (value === null) return void expect(reason).toMatch(/Choose/);
    expect(0 <= lower && lower < value && value <= upper && upper <= 1).toBe(true);
    expect(lower).toBeLessThanOrEqual(Math.max(0, value - T * se) + 1e-6);
    expect(upper).toBeGreaterThanOrEqual(Math.min(1, value + T * se) - 1e-6);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test("an estimate that is capped at 1 keeps the width that a long quiet time costs", () => {
  const random = randomStream(8);
  const samples = Array.from({ length: 20 }, () => Array.from({ length: 5000 }, () => random() - 0.95));
  const capped = samples.map((sample) => estimateOf([sample], 20)).filter(({ value }) => value === 1);
  expect(capped.length).toBeGreaterThan(5);
  // Here the ratio varies by about 0.08 between samples. Wilson's interval alone would start at 0.98.
  expect(Math.max(...capped.map(({ lower }) => lower))).toBeLessThan(0.92);
});

test("an estimate just below 1 keeps a narrow interval", () => {
  const random = randomStream(9);
  const samples = Array.from({ length: 200 }, () => Array.from({ length: 5000 }, () => random() - 0.95));
  const close = samples.map((sample) => estimateOf([sample], 2)).filter(({ value }) => value > 0.999 && value < 1);
  expect(close.length).toBeGreaterThan(2);
  // The ratio varies by about 0.015 between samples.
  expect(Math.min(...close.map(({ lower }) => lower))).toBeGreaterThan(0.8);
});

test.each([
  ["0000000", /No upcrossing/],
  ["0101010", /never stays/],
  ["0010010", /never stays/],
  ["1010100000", /No episode starts/],
])("%s has no estimate, and says why", (pattern, reason) => {
  expect(estimateOf([repeated(pattern, 1)], 2)).toMatchObject({ value: null, reason: expect.stringMatching(reason) });
});
