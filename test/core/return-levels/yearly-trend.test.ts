import { expect, test } from "vitest";
import { trendOfMaxima } from "../../../src/core/return-levels/yearly-trend";
import { drawn } from "./literal";

const samples = Array.from({ length: 2000 }, (_, seed) => drawn("gev", 50, 0.2, seed));
const shareOf = (direction, change) =>
  samples.filter((maxima) => trendOfMaxima(maxima.map(change)) === direction).length / samples.length;

test.each([
  ["exact", (value) => value],
  ["coarsely rounded", (value) => Math.round(value)],
])("about one steady record of %s maxima in a hundred is said to have a trend", (_, change) => {
  const share = shareOf("up", change) + shareOf("down", change);
  expect(share).toBeGreaterThan(0.003);
  expect(share).toBeLessThan(0.017);
});

test("a drift of three times the scale is nearly always found, with its direction", () => {
  expect(shareOf("up", (value, year) => value + (3 * year) / 50)).toBeGreaterThan(0.95);
  expect(shareOf("down", (value, year) => value - (3 * year) / 50)).toBeGreaterThan(0.95);
  expect(trendOfMaxima(new Float64Array(20))).toBeNull();
});
