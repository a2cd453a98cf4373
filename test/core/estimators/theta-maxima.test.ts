import { expect, test } from "vitest";
import { offsetsFor } from "../../../src/core/counts/block-maxima";

test("every offset is used, except on a long series with long blocks, where they are spread evenly", () => {
  expect(offsetsFor(Int32Array.of(0, 43, 50), 20)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  expect(offsetsFor(Int32Array.of(0, 999_999), 100)).toHaveLength(100);
  expect(offsetsFor(Int32Array.of(0, 999_999), 1000)).toEqual(Array.from({ length: 100 }, (_, i) => 5 + 10 * i));
});
