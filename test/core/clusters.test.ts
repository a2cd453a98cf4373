import fc from "fast-check";
import { expect, test } from "vitest";
import { clusteringNamed, clustersAt, sizeDistribution } from "../../src/core/clusters";
import { crossingsAt } from "../../src/core/crossings";
import { estimateAt } from "../../src/core/estimate";
import { estimatorNamed } from "../../src/core/estimators";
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

test("an episode ends after r quiet values, and one that opens a segment counts", () => {
  const segments = [
    [7, 1, 1, 8, 9, 1, 6, 1, 1, 5],
    [5, 1, 6],
  ];
  expect(clustersOf(segments, 3, "episodes:2")).toEqual([
    { start: 0, end: 0, upcrossings: 0, exceedances: 1, peakAt: 0 },
    { start: 3, end: 6, upcrossings: 2, exceedances: 3, peakAt: 4 },
    { start: 9, end: 9, upcrossings: 1, exceedances: 1, peakAt: 9 },
    { start: 10, end: 12, upcrossings: 1, exceedances: 2, peakAt: 12 },
  ]);
});

test("the table counts the listed episodes and their upcrossings, also where η is undefined", () => {
  const property = fc.property(segmentsWithTies, fc.integer({ min: 1, max: 9 }), (segments, r) => {
    const listed = clustersOf(segments, 0, `episodes:${r}`);
    const rowOf = (name) => estimateAt(crossingsAt(seriesOf(segments), 0), estimatorNamed(name), 2);
    const { clusters, meanSize } = rowOf(`episodes:${r}`);
    expect(clusters ?? 0).toBe(listed.length);
    expect(clusters).toBe(rowOf(`theta-runs:${r}`).clusters);
    expect(meanSize * clusters).toBeCloseTo(listed.reduce((sum, { upcrossings }) => sum + upcrossings, 0));
  });
  fc.assert(property, { seed: 11 });
});

test("an estimator without clusters is refused", () => {
  expect(() => clustersOf([[1, 2]], 1, "intervals")).toThrow(/Choose runs:k or blocks:r/);
});
