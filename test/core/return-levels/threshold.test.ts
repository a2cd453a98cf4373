import fs from "node:fs";
import { expect, test } from "vitest";
import { expectedDiscrepancies } from "../../../src/core/return-levels/discrepancy";
import { fitPeaks } from "../../../src/core/return-levels/profiled-fit";
import { peaksAbove } from "../../../src/core/return-levels/peaks";
import { observedPoints, thresholdPoints } from "../../../src/core/return-levels/plots";
import { bestCandidate, candidateFits } from "../../../src/core/return-levels/threshold";
import { unbrokenSeries } from "../../../src/core/series";
import { randomStream } from "../../../src/core/simulation/random";
import { hasRealData, realFile } from "../../support/shared";
import { drawn, h, literalParetoFit, literalPeaks } from "./literal";

const chosen = (values, years = 20) => bestCandidate(candidateFits(unbrokenSeries(values), 1, years));

test("the candidates are the levels of the ladder, half a step up, with 30 to 200 peaks", () => {
  const values = drawn("gpd", 5000, 0.1, 1).map((value) => Math.round(4 * value) / 4);
  const descending = [...values].sort((a, b) => b - a);
  const ladder = Array.from({ length: 13 }, (_, j) => descending[Math.ceil(30 * 1.25 ** j)]);
  const expected = [...new Set(ladder)]
    .map((level) => (level + descending.findLast((value) => value > level)) / 2)
    .filter((u) => literalPeaks([[...values]], u, 2).length >= 30 && literalPeaks([[...values]], u, 2).length <= 200);
  expect(expected.length).toBeGreaterThan(4);
  expect(candidateFits(unbrokenSeries(values), 2, 10).map((fit) => fit.parameters.location)).toEqual(expected);
  expect(candidateFits(unbrokenSeries(values), 2, 100).at(-1).values.length).toBeGreaterThan(200);
  expect(chosen(values.subarray(0, 299))).toBeUndefined();
});

test.each([-0.3, 0.4])("the discrepancy at shape %s is that of the definition, on the same draws", (shape) => {
  const [m, samples] = [30, 25];
  const excesses = drawn("gpd", m, shape, 4).sort();
  const random = randomStream(1);
  let total = 0;
  for (let round = 0; round < samples; round++) {
    const sample = excesses.map(() => excesses[Math.floor(random() * m)]).sort();
    const fit = literalParetoFit(sample);
    for (let i = 1; i <= 500; i++) {
      const place = ((m - 1) * i) / 501;
      const quantile = sample[Math.floor(place)] * (1 - (place % 1)) + sample[Math.ceil(place)] * (place % 1);
      total += Math.abs(fit.scale * h(-Math.log(1 - i / 501), fit.shape) - quantile);
    }
  }
  const [found] = expectedDiscrepancies([fitPeaks(excesses, 0, 10)], samples);
  expect(found / (total / 500 / samples)).toBeCloseTo(1, 3);
});

test.skipIf(!hasRealData)("the discrepancies of the English rainfall are those of the authors' code", () => {
  const rain = unbrokenSeries(
    Float64Array.from(fs.readFileSync(realFile("rain.csv"), "utf8").trim().split("\n").slice(1)),
  );
  const fits = [20, 30, 40].map((u) => fitPeaks(peaksAbove(rain, u, 0), u, 48));
  const found = expectedDiscrepancies(fits, 4000);
  [0.39, 0.79, 1.74].forEach((expected, i) => expect(Math.abs(found[i] / expected - 1)).toBeLessThan(0.02));
});

test("the choice stays above a bulk that follows another law", () => {
  const random = randomStream(1);
  const values = drawn("gpd", 20_000, 0.1, 1).map((excess) => (random() < 0.015 ? 10 + excess : 10 * random()));
  expect(chosen(values, 100).parameters.location).toBeGreaterThan(9.9);
});

test("the choice does not depend on the units, nor on the blur that arithmetic leaves on rounded values", () => {
  const values = drawn("gpd", 7000, 0.1, 2).map((value) => Math.round(10 * value) / 10);
  const u = chosen(values).parameters.location;
  expect(chosen(values.map((value) => value * 1e6)).parameters.location / 1e6).toBeCloseTo(u, 9);
  expect(chosen(values.map((value) => value * 1e-6)).parameters.location * 1e6).toBeCloseTo(u, 9);
  expect(chosen(values.map((value) => value + 1e5)).parameters.location - 1e5).toBeCloseTo(u, 9);
  expect(chosen(values.map((value, p) => value + p - p)).parameters.location).toBeCloseTo(u, 9);
});

test("the plots place each peak by its rank, and find the episodes afresh at each threshold", () => {
  const values = drawn("gpd", 3000, 0, 5);
  const series = unbrokenSeries(values);
  const fit = fitPeaks(peaksAbove(series, 3, 2), 3, 8);
  const m = fit.values.length;
  const observed = observedPoints(fit);
  expect(observed.map(({ value }) => value)).toEqual([...fit.values]);
  observed.forEach(({ period, modelled }, i) => {
    const beyond = 1 - (i + 1) / (m + 1);
    expect(period).toBeCloseTo(8 / (m * beyond), 9);
    expect(modelled).toBeCloseTo(3 + fit.parameters.scale * h(-Math.log(beyond), fit.parameters.shape), 9);
  });

  const points = thresholdPoints(series, { quiet: 2, years: 8, u: 3, period: 100, confidence: 0.95, prior: null });
  expect(points[0].u).toBeLessThan(3);
  expect(points.find(({ u }) => u === 3).shape.value).toBe(fit.parameters.shape);
  for (const { u, peaks, meanExcess, shape } of points) {
    const excesses = literalPeaks([[...values]], u, 2).map((peak) => peak - u);
    expect(peaks).toBe(excesses.length);
    expect(meanExcess.value).toBeCloseTo(excesses.reduce((a, b) => a + b) / peaks, 9);
    if (shape) expect([shape.lower < shape.value, shape.value < shape.upper]).toEqual([true, true]);
  }
});
