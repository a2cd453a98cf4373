import { expect, test } from "vitest";
import { estimateTexts } from "../../src/display/estimate-text";
import { column, rowTexts } from "../../src/display/table";

test.each([
  [[80304, 35120, 301877], "80,000 35,000 300,000"],
  [[4.6884, 4.4904, 5.2607], "4.69 4.49 5.26"],
  [[1013.254, 1013.1, 1013.4], "1,013.25 1,013.10 1,013.40"],
  [[-12.04, -18.33, -9.1], "-12.0 -18.3 -9.1"],
  [[0.002031, 0.00151, 0.0031], "0.00203 0.00151 0.00310"],
  [[99.97, 80, 130], "100 80 130"],
  [[9.97, 8, 13], "10.0 8.0 13.0"],
  [[414321, null, null], "414,000 – –"],
  [[6123, 4321, Infinity], "6,100 4,300 ∞"],
])("%j reads %s", ([value, lower, upper], expected) => {
  expect(Object.values(estimateTexts({ value, lower, upper })).join(" ")).toBe(expected);
});

test("a table rounds an estimate as a sentence does", () => {
  const columns = [column("a", "", "count"), ...["b", "c", "d"].map((key) => column(key, "", "estimate"))];
  expect(rowTexts([1000, 80304, 35120, 301877], columns)).toEqual(["1,000", "80,000", "35,000", "300,000"]);
});
