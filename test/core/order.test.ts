import fc from "fast-check";
import { expect, test } from "vitest";
import { descendingOrder } from "../../src/core/order";

const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true });
const sharingHighBits = fc.integer({ min: 0, max: 150 }).map((i) => 1 + i * 2 ** -45);

test.each([
  ["any doubles", anyDouble],
  ["values that differ only in their low bits", sharingHighBits],
  ["their negatives", sharingHighBits.map((x) => -x)],
  ["both zeros and their neighbours", fc.constantFrom(0, -0, 5e-324, -5e-324, 1, -1)],
])("orders %s as a comparison sort does", (_, value) => {
  const property = fc.property(fc.array(value, { maxLength: 400, size: "max" }), (list) => {
    const { positions, greater } = descendingOrder(Float64Array.from(list));
    const sorted = list.toSorted((a, b) => b - a);
    expect(new Set(positions).size).toBe(list.length);
    expect(sorted.every((x, rank) => x === list[positions[rank]])).toBe(true);
    expect([...greater]).toEqual(sorted.map((x) => list.filter((other) => other > x).length));
  });
  fc.assert(property, { seed: 11, numRuns: 60 });
});
