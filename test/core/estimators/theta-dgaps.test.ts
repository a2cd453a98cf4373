import fc from "fast-check";
import { expect, test } from "vitest";
import { crossingsAt } from "../../../src/core/crossings";
import { estimateAt } from "../../../src/core/estimate";
import { estimatorNamed } from "../../../src/core/estimators";
import { literalDGaps } from "../../support/literal";
import { expectNear, segmentsWithTies, seriesOf } from "../../support/series";

test("the interval runs from the least to the greatest θ that is likely enough, also across a trough", () => {
  const thetas = Array.from({ length: 1000 }, (_, i) => (i + 1) / 1000);
  let troughs = 0;
  const property = fc.property(segmentsWithTies, fc.integer({ min: 1, max: 12 }), (segments, D) => {
    const estimator = estimatorNamed(`theta-dgaps:${D}`);
    const { value, lower, upper } = estimateAt(crossingsAt(seriesOf(segments), 0), estimator, 2);
    if (value === null) return;
    const { ell } = literalDGaps(segments, 0, D);
    const likely = thetas.filter((theta) => ell(theta) >= ell(value) - 2);
    expectNear(lower, likely[0], 0.001);
    expectNear(upper, likely.at(-1), 0.001);
    if (likely.length < 1000 * (upper - lower) - 2) troughs++;
  });
  fc.assert(property, { seed: 4, numRuns: 600 });
  expect(troughs).toBeGreaterThan(0);
});
