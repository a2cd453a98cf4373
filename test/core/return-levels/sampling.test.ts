import fc from "fast-check";
import { expect, test } from "vitest";
import { crossingsAt } from "../../../src/core/crossings";
import { peaksAbove } from "../../../src/core/return-levels/peaks";
import { calendarYears, firstMonthOfYear, yearlyMaxima } from "../../../src/core/return-levels/yearly-maxima";
import { segmentsWithTies, seriesOf } from "../../support/series";
import { literalPeaks } from "./literal";

test("the peaks are those of the definition, also when sought among a lower level's exceedances", () => {
  fc.assert(
    fc.property(segmentsWithTies, fc.integer({ min: -2, max: 5 }), fc.nat(4), (segments, u, quiet) => {
      const series = seriesOf(segments);
      const expected = literalPeaks(segments, u, quiet);
      expect([...peaksAbove(series, u, quiet)]).toEqual(expected);
      expect([...peaksAbove(series, u, quiet, crossingsAt(series, u - 3).exceedances)]).toEqual(expected);
    }),
    { seed: 1 },
  );
});

test("a year with under 80% of its values is left out, and so is an empty one", () => {
  const years = [0, 0, 0, 0, 0, 1, 1, 1, 3, 3, 3, 3, 4];
  const values = Float64Array.of(1, 5, 2, 3, 4, 9, 9, 9, -4, -2, -3, -5, 7);
  expect(yearlyMaxima(values, (p) => years[p], 5)).toEqual({
    maxima: Float64Array.of(5, -2),
    numbers: [0, 3],
    leftOut: [1, 2, 4],
  });
  expect(yearlyMaxima(new Float64Array(292), () => 0, 365).leftOut).toEqual([]);
});

test("a water year turns at the first moment of its month", () => {
  const times = Float64Array.from(["1899-09-30T23:59Z", "1899-10-01", "1900-09-30", "1903-01-01"], Date.parse);
  expect([0, 1, 2, 3].map(calendarYears(times, 10))).toEqual([1898, 1899, 1899, 1902]);
  expect([0, 1, 2, 3].map(calendarYears(times, 1))).toEqual([1899, 1899, 1900, 1903]);
});

test("a year never cuts a season in two", () => {
  expect(firstMonthOfYear(1, [1, 2, 11, 12])).toBe(11);
  expect(firstMonthOfYear(1, [6, 7, 8])).toBe(1);
  expect(firstMonthOfYear(10, [9, 10, 11])).toBe(9);
  expect(firstMonthOfYear(10, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])).toBe(10);
});
