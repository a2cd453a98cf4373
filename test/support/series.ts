import fc from "fast-check";
import { expect } from "vitest";

export function seriesOf(segments) {
  const bounds = [0];
  for (const segment of segments) bounds.push(bounds.at(-1) + segment.length);
  return { values: Float64Array.from(segments.flat()), bounds: Int32Array.from(bounds) };
}

/** One to four segments, with anything from heavy ties to none. */
export const segmentsWithTies = fc
  .constantFrom(2, 6, 1000)
  .chain((spread) =>
    fc.array(fc.array(fc.integer({ min: -spread, max: spread }), { minLength: 1, maxLength: 40, size: "max" }), {
      minLength: 1,
      maxLength: 4,
    }),
  )
  .filter((segments) => segments.flat().length > 1);

/** Null and NaN both stand for undefined, and match only each other. Property tests call this too often for `expect`. */
export function expectNear(actual, expected, tolerance, label = "") {
  const isNear =
    expected === null ? actual === null || Number.isNaN(actual) : Math.abs((actual ?? NaN) - expected) <= tolerance;
  if (!isNear) expect.fail(`${label}: ${actual} is not within ${tolerance} of ${expected}`);
}
