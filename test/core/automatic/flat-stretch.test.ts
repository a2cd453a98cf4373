import { expect, it } from "vitest";
import { flatStretch } from "../../../src/core/automatic/flat-stretch";
import { estimatorNamed } from "../../../src/core/estimators";
import { logSpacedTops } from "../../../src/core/level";
import { pathOf } from "../../../src/core/path";
import { Ranking } from "../../../src/core/ranking";
import { hasRealData } from "../../support/shared";
import { daxReturns, samplesOf, shareOf } from "./samples";

function stretchOf(series, estimator) {
  const n = series.values.length;
  const tops = logSpacedTops(1, n - 1, 600);
  return flatStretch(tops, pathOf(new Ranking(series), estimatorNamed(estimator), tops), n);
}

function stretchOfCurve(valueAt, n = 5000) {
  const tops = logSpacedTops(1, n - 1, 600);
  return flatStretch(tops, Float64Array.from(tops, valueAt), n);
}

it("prefers a plateau to the first few s and to the low levels", () => {
  const { from, to, mean } = stretchOfCurve((s) => (s < 40 ? 1 : s <= 200 ? 0.7 : s < 900 ? 100 / s : 0.1));
  expect(from).toBe(40);
  expect(to).toBeGreaterThan(195);
  expect(to).toBeLessThanOrEqual(200);
  expect(mean).toBeCloseTo(0.7, 12);
});

it("does not reach across an undefined estimate", () => {
  expect(stretchOfCurve((s) => (s === 30 ? NaN : 0.5))).toMatchObject({ from: 31, mean: 0.5 });
});

it("finds none in a steep curve, an undefined one or a short series", () => {
  expect(stretchOfCurve((s) => s ** -0.5)).toBeNull();
  expect(stretchOfCurve(() => NaN)).toBeNull();
  expect(stretchOfCurve(() => 1, 40)).toBeNull();
});

it("reads about η from a path that is valid for the process", () => {
  const stretches = samplesOf("ar1:2", 100).map((series) => stretchOf(series, "runs:3"));
  expect(shareOf(stretches, (stretch) => Math.abs(stretch?.mean - 0.75) < 0.1)).toBeGreaterThan(0.9);
});

it.skipIf(!hasRealData)("gives the paper's reading of the DAX returns", () => {
  const { mean } = stretchOf(daxReturns(), "blocks:7");
  expect(mean).toBeGreaterThan(0.8);
  expect(mean).toBeLessThan(0.9);
});
