import fc from "fast-check";
import { expect, test } from "vitest";
import { maximumBetween, maximumOverGrid } from "../../../src/core/solve/maximum";
import { edgeFrom, rootBetween } from "../../../src/core/solve/root";

function counting(f) {
  const counted = (x) => (counted.calls++, f(x));
  counted.calls = 0;
  return counted;
}
const inside = fc.integer({ min: 1, max: 999 }).map((i) => i / 100);

test("a smooth maximum takes half the evaluations of golden sections, and a kink is found too", () => {
  const calls = [];
  fc.assert(
    fc.property(inside, (peak) => {
      const smooth = counting((x) => peak * Math.log(x) - x);
      expect(maximumBetween(smooth, 0, 10, 1e-6).x).toBeCloseTo(peak, 5);
      calls.push(smooth.calls);
      expect(maximumBetween((x) => -Math.abs(x - peak), 0, 10, 1e-8).x).toBeCloseTo(peak, 7);
    }),
    { seed: 1 },
  );
  const goldenSections = Math.log(10 / 1e-6) / Math.log(1.618);
  expect(calls.sort((a, b) => a - b)[calls.length / 2]).toBeLessThan(goldenSections / 2);
});

test("a grid finds the higher of two peaks, a maximum at an end, and one beside −∞", () => {
  const grid = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
  expect(maximumOverGrid((x) => Math.sin(x) + x / 10, grid, 1e-7).x).toBeCloseTo(2 * Math.PI + Math.acos(-0.1), 6);
  expect(maximumOverGrid((x) => x, grid, 1e-7)).toEqual({ x: 9, value: 9 });
  expect(maximumOverGrid((x) => (x > 2.5 ? -Infinity : x), grid, 1e-7).x).toBeCloseTo(2.5, 6);
  expect(maximumOverGrid(() => -Infinity, grid, 1e-7).value).toBe(-Infinity);
});

test("a root is found in few evaluations, and also beside an infinite value", () => {
  fc.assert(
    fc.property(inside, (root) => {
      const smooth = counting((x) => Math.exp(x) - Math.exp(root));
      expect(rootBetween(smooth, 0, 10, 1e-10)).toBeCloseTo(root, 9);
      expect(smooth.calls).toBeLessThan(16);
      expect(rootBetween((x) => (x > root ? -Infinity : 1), 10, 0, 1e-10)).toBeCloseTo(root, 9);
    }),
    { seed: 1 },
  );
  expect(() => rootBetween((x) => x, 1, 2, 1e-10)).toThrow("No change of sign");
});

test("an edge is found however far away, and is null when the limit comes first", () => {
  const f = (x) => 1e6 - x * x;
  expect(edgeFrom(f, 0, -0.01, -1e9, 1e-9)).toBeCloseTo(-1000, 8);
  expect(edgeFrom(f, 0, 0.01, 999, 1e-9)).toBeNull();
});
