import fc from "fast-check";
import { expect, test } from "vitest";
import { quietOf } from "../../src/analysis/results/episodes";
import { movingSums } from "../../src/core/moving-sums";
import { carriedOver } from "../../src/options/units";
import { daily, isoDay, linesOf, read, refusal } from "../input/tables";
import { analysed, dated, draw } from "../support/data";

const RAIN = daily([0.1, 0.2, 0, 0, 0, 4.5, "", 1.5, 2.5, "", 1, 2, 3, 4]);
const atMinutes = (minutes, valueOf) =>
  `Time,Rain\n${linesOf(minutes.length, (i) => `${new Date(minutes[i] * 60_000).toISOString()},${valueOf(i)}`)}`;

test("moving sums equal those added up afresh, for any windows", () => {
  const rows = fc.array(fc.tuple(fc.integer({ min: -999, max: 999 }), fc.nat(2)), { minLength: 1, maxLength: 60 });
  const property = fc.property(rows, fc.boolean(), (pairs, isMean) => {
    let first = 0;
    const firsts = pairs.map(([, advance], p) => (first = Math.min(p, first + advance)));
    const expected = firsts.map((from, p) => {
      const cents = pairs.slice(from, p + 1).reduce((sum, [value]) => sum + value, 0);
      return cents / (100 * (isMean ? p + 1 - from : 1));
    });
    const values = Float64Array.from(pairs, ([value]) => value / 100);
    expect([...movingSums(values, Int32Array.from(firsts), isMean)]).toEqual(expected);
  });
  fc.assert(property, { seed: 1 });
});

test("a huge value leaves no error behind it", () => {
  const sums = movingSums(Float64Array.of(1e18, Math.PI, Math.E, 0, 0), Int32Array.of(0, 0, 1, 2, 3), false);
  expect([...sums.subarray(2)]).toEqual([Math.PI + Math.E, Math.E, 0]);
});

test("a sum ends at its value, crosses no gap, and is named", () => {
  expect(read(RAIN, { sumOver: "3d" })).toMatchObject({
    values: [0.3, 0.2, 0, 4.5, 6, 9],
    bounds: [0, 4, 6],
    lines: [4, 5, 6, 7, 14, 15],
    times: [2, 3, 4, 5, 12, 13].map((day) => isoDay(day)),
    quantity: { name: "3-day sum of Flow" },
    rows: 14,
    missing: 2,
  });
});

test("a mean comes before the transform, and zeros are dropped after both", () => {
  const { values, quantity } = read(daily([1, 3, 1, 7, 9]), { meanOver: 2, transform: "differences", dropZeros: true });
  expect(values).toEqual([2, 4]);
  expect(quantity.name).toBe("2-day mean of Flow");
});

test("without dates a span is a number of steps", () => {
  const text = "Rain\n1.5\n2\n3\n4\n";
  expect(read(text, { sumOver: 2 })).toMatchObject({ values: [3.5, 5, 7], quantity: { name: "2-step sum of Rain" } });
  expect(refusal(() => read(text, { sumOver: "2d" })).flags).toEqual(["--sum-over", "--time-column"]);
});

test("where the step changes, a window is still an hour", () => {
  const minutes = Array.from({ length: 80 }, (_, i) => (i < 50 ? 15 * i : 735 + 5 * (i - 49)));
  const text = atMinutes(minutes, (i) => (i < 50 ? 1.5 : 0.5));
  const { values, warnings } = read(text, { sumOver: "1h" });
  expect(values).toHaveLength(77);
  expect(new Set(values.toSpliced(47, 11))).toEqual(new Set([6]));
  expect(warnings).toContain("uneven-windows");
});

test("a span that the steps cannot make is rounded with a note, or refused with the cause", () => {
  expect(read(RAIN, { sumOver: "40h" }).note("span-rounded")).toContain("taken as 2 days");
  expect(refusal(() => read(RAIN, { sumOver: "6h" })).message).toContain("at least the 1 day between two values");
  expect(refusal(() => read(RAIN, { meanOver: "1w" })).message).toContain("runs for 7 days without a gap");
  expect(refusal(() => read(RAIN, { sumOver: 2, meanOver: 2 })).kind).toBe("usage");
  expect(refusal(() => read(RAIN, { sumOver: 2, peaks: "yearly" })).flags).toEqual(["--peaks", "--sum-over"]);
});

test("the automatic quiet time is never shorter than the span", () => {
  const { subject, request } = analysed(dated(draw("mm", 300)), { sumOver: "60d" });
  expect(quietOf(subject, request)).toBeGreaterThanOrEqual(60);
});

test("a threshold of the daily values is let go for their sums", () => {
  const { request } = analysed(RAIN, { threshold: 2 });
  expect(carriedOver(request, { sumOver: "3d" }, 0.9).threshold).toBeUndefined();
});
