import { expect, test } from "vitest";
import { jackknifeCritical, partAt, partStart } from "../../src/core/jackknife";
import { criticalValue } from "../../src/core/normal";

// From @stdlib/stats-base-dists-t-quantile 0.2.3.
test.each([
  [0.5, 0.6848496272],
  [0.9, 1.7108820799],
  [0.95, 2.0638985616],
  [0.99, 2.7969395048],
  [0.999, 3.7453986193],
])("Student's t with 24 degrees at confidence %f", (confidence, t) => {
  expect(jackknifeCritical(criticalValue(confidence)) / t).toBeCloseTo(1, 5);
});

test.each([3, 25, 26, 1013])("each of %i positions lies between the start of its part and that of the next", (n) => {
  for (let position = 0; position < n; position++) {
    expect(partStart(partAt(position, n), n)).toBeLessThanOrEqual(position);
    expect(partStart(partAt(position, n) + 1, n)).toBeGreaterThan(position);
  }
});
