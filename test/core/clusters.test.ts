import fc from "fast-check";
import { expect, test } from "vitest";
import { clusteringNamed, clustersAt, sizeDistribution } from "../../src/core/clusters";
import { crossingsAt } from "../../src/core/crossings";
import { literalSizes } from "../support/literal";
import { segmentsWithTies, seriesOf } from "../support/series";

function clustersOf(segments, u, name) {
  const series = seriesOf(segments);
  return clustersAt(series.values, u, crossingsAt(series, u), clusteringNamed(name));
}

test("a cluster runs to the end of its last stay above the level, and stops at a gap", () => {
  const segments = [
    [1, 7, 2, 8, 9, 1, 1, 1, 6],
    [5, 1, 4],
  ];
  const clusters = clustersOf(segments, 3, "runs:3");
  expect(clusters).toEqual([
    { start: 1, end: 4, upcrossings: 2, exceedances: 3, peakAt: 4 },
    { start: 8, end: 8, upcrossings: 1, exceedances: 1, peakAt: 8 },
    { start: 11, end: 11, upcrossings: 1, exceedances: 1, peakAt: 11 },
  ]);
  expect(sizeDistribution(clusters)).toEqual([
    { size: 1, clusters: 2, share: 2 / 3 },
    { size: 2, clusters: 1, share: 1 / 3 },
  ]);
});

test.each(["runs", "blocks"])("%s lists the clusters of the literal definition", (family) => {
  const property = fc.property(segmentsWithTies, fc.integer({ min: 3, max: 9 }), (segments, span) => {
    const sizes = clustersOf(segments, 0, `${family}:${span}`).map(({ upcrossings }) => upcrossings);
    expect(sizes).toEqual(literalSizes(segments, 0, family, span));
  });
  fc.assert(property, { seed: 9 });
});

test("an estimator without clusters is refused", () => {
  expect(() => clustersOf([[1, 2]], 1, "intervals")).toThrow(/Choose runs:k or blocks:r/);
});
