import fc from "fast-check";
import { expect, test } from "vitest";
import { levelsAt, logSpacedTops, topAtQuantile } from "../../src/core/level";

test("the level at a quantile matches whole-number arithmetic", () => {
  for (const n of [20, 100, 1000, 3177, 5000, 9_999_000]) {
    for (let thousandths = 1; thousandths < 1000; thousandths++) {
      expect(topAtQuantile(n, thousandths / 1000)).toBe(n - Math.floor((n * thousandths + 999) / 1000));
    }
  }
});

test("selection finds what sorting finds, for levels in any order", () => {
  const lists = fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 2, maxLength: 1500, size: "max" });
  const property = fc.property(lists, fc.array(fc.nat()), (list, picks) => {
    const tops = picks.map((pick) => pick % list.length);
    const sorted = list.toSorted((a, b) => b - a);
    expect(levelsAt(Float64Array.from(list), tops)).toEqual(tops.map((s) => sorted[s]));
  });
  fc.assert(property, { seed: 5 });
});

test.each([
  ["scattered", (p) => Math.sin(p * p)],
  ["tied", (p) => Math.round(Math.sin(p * p))],
  ["peaking just where it is sampled", (p) => (p % 8 === 0 ? 2 : 0) + Math.sin(p * p)],
])("selection on a long series, %s, finds what sorting finds", (_, valueAt) => {
  const values = Float64Array.from({ length: 8 * 16_384 }, (_, p) => valueAt(p));
  const sorted = values.toSorted().reverse();
  for (const s of [0, 7, 6553, 40_000, 131_071]) expect(levelsAt(values, [s, 3])).toEqual([sorted[s], sorted[3]]);
});

test("log-spaced values of s are distinct, and reach both ends", () => {
  const property = fc.property(fc.integer({ min: 2, max: 1e6 }), fc.integer({ min: 2, max: 1200 }), (last, count) => {
    const tops = logSpacedTops(1, last, count);
    expect([tops.length, tops[0], tops.at(-1)]).toEqual([Math.min(count, last), 1, last]);
    expect(tops.every((s, i) => i === 0 || s > tops[i - 1])).toBe(true);
  });
  fc.assert(property, { seed: 5 });
});
