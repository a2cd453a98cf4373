import { describe, expect, test } from "vitest";
import { numberIn } from "../../src/input/cells/number";
import { daily, isoDay, level, levels, linesOf, read, refusal } from "./tables";

const cells = (list, options) => read(daily(list, ";"), {}, options);

describe("a cell", () => {
  test.for([
    ["+1.5", 1.5],
    [" .5 ", 0.5],
    ["5.", 5],
    ["1.5E+03", 1500],
    ["1,5e-2", 0.015],
    ["1.5D+02", 150],
    ["0.30000000000000004", 0.1 + 0.2],
    ["−2.5", -2.5],
    ["(1,200.50)", -1200.5],
    ["($3.5)", -3.5],
    ["2.5-", -2.5],
    ["$1,234.5", 1234.5],
    ["-€4,5", -4.5],
    ["4,5 €", 4.5],
    ["CHF 1'234.5", 1234.5],
    ["1\u00a0234,5", 1234.5],
    ["1.234.567", 1234567],
    ["12,34,567.5", 1234567.5],
    ["-3.45%", -3.45],
    ["73.40K", 73400],
    ["1.2M", 1.2e6],
    ["273.5 K", 273.5],
    ["12.5 m³/s", 12.5],
    ["3°C", 3],
    ["１２．５", 12.5],
    ['="7.5"', 7.5],
    ["7.5\0", 7.5],
  ])("%j is %d", ([cell, value]) => {
    expect(numberIn(cell)).toBe(value);
  });

  test.for([
    "",
    "-",
    "e5",
    "1e",
    "1e999",
    "Infinity",
    "0x10",
    "1.2.3",
    "1,23,4",
    "12abc",
    "<0.05",
    "1-2",
    "--1",
    "1 2",
    "3/4",
    "12:30",
  ])("%j is no number", (cell) => {
    expect(numberIn(cell)).toBeNaN();
  });
});

describe("the decimal mark", () => {
  test("is settled by one cell, however late", () => {
    const { values, decided, warnings } = cells([...Array(20_000).fill("1.234"), "1.234,5"]);
    expect([values[0], values.at(-1), decided.decimal, warnings]).toEqual([1234, 1234.5, "comma", []]);
  });

  test("is settled for each column", () => {
    const text = `Date;a;b\n${isoDay(0)};1,234;1,234\n${isoDay(1)};2,5;2.5\n`;
    expect([read(text, { column: "a" }).values[0], read(text, { column: "b" }).values[0]]).toEqual([1.234, 1234]);
  });

  test("follows the other columns when its own cannot tell", () => {
    const { values, codes } = read(`Date;a;b\n${isoDay(0)};1.234;1,5\n${isoDay(1)};987;2,5\n`, { column: "a" });
    expect([values, codes]).toEqual([[1234, 987], ["ambiguous-decimal"]]);
  });

  test("is a warning when nothing tells", () => {
    expect(cells(["1,234", "2,345"])).toMatchObject({ values: [1.234, 2.345], warnings: ["ambiguous-decimal"] });
    expect(cells(["1,234", "987"])).toMatchObject({ values: [1234, 987], warnings: ["ambiguous-decimal"] });
    expect(cells(["1.234", "987"]).warnings).toEqual(["ambiguous-decimal"]);
    expect(read(daily([1.234, 2.345])).warnings).toEqual([]);
  });

  test("can be set, and then excludes the other", () => {
    expect(cells(["1.234", "2,5", "3.5"], { decimal: "," })).toMatchObject({
      values: [1234, 2.5],
      warnings: ["unknown-tokens"],
    });
  });

  test("is reported when mixed", () => {
    expect(cells([1.5, "2,5", 3.5])).toMatchObject({ values: [1.5, 2.5, 3.5], warnings: ["mixed-decimal"] });
  });
});

test("mixed units and rare multipliers are warnings", () => {
  expect(cells(["1 mm", "2 cm", "3 mm"]).warnings).toEqual(["mixed-units"]);
  expect(cells([...levels(9).map((value) => value * 1e5), "2.5M"]).warnings).toEqual(["multipliers"]);
});

describe("missing values", () => {
  test("usual tokens are counted without a warning", () => {
    const { values, missing, warnings } = cells([1, 2, "", "NA", "NaN", "null", ".", "-", "MM", "#N/A"]);
    expect({ values, missing, warnings }).toEqual({ values: [1, 2], missing: 8, warnings: [] });
  });

  test("an unknown token is missing, with its first line, until it is declared", () => {
    const list = [1, 2, "Ice", 3, "Ice", 4, 5, 6];
    expect(cells(list).values).toEqual([1, 2, 3, 4, 5, 6]);
    expect(cells(list).note("unknown-tokens")).toContain('"Ice" (2, first on line 4)');
    expect(cells(list, { na: ["ice"] }).warnings).toEqual([]);
  });

  test.for([-999, -9999, "99.00", 7999, 999.9, -99.9, 32767, "9.96921e36"])(
    "%s far from the others is a code",
    (code) => {
      const { values, codes } = cells([...levels(30), code]);
      expect([values, codes.includes("missing-codes")]).toEqual([levels(30), true]);
    },
  );

  test("two codes go together, also when they are most of the column", () => {
    expect(cells([...levels(10), ...Array(20).fill(-99), -999]).values).toEqual(levels(10));
  });

  test("-999 is a code in a column of large positive values", () => {
    expect(cells([20, 60_000, -999, 300]).values).toEqual([20, 60_000, 300]);
  });

  test.for([
    ["99 in a range through it", [60, 99, 100, 99, 75]],
    ["99 at the top of a range", [40, 99, 98, 99, 75, 99]],
    ["999 hPa", [1012, 999, 1003, 1020]],
    ["-99 among large changes", [-80, -99, 120, 30]],
    ["-9 in a frost", [-2, -9, 3, 1]],
    ["a price of 99.99", [99.99, 99.9, 99.99, 99.9, 99.99]],
  ])("%s stays", ([, list]) => {
    expect(cells(list).values).toEqual(list);
  });

  test("a code-like value that crowds inside the range is kept with a warning", () => {
    expect(cells([...levels(30), 90, 101, 400, ...Array(8).fill(99)])).toMatchObject({
      missing: 0,
      warnings: ["possible-code"],
    });
  });

  test("a wild value does not hide a code below it", () => {
    expect(cells([...levels(30), 1048, 99, 99, 99]).values).toEqual([...levels(30), 1048]);
  });

  test("declared codes replace the detected ones", () => {
    expect(cells([1, -999, 5, 2], { na: ["5"] }).values).toEqual([1, -999, 2]);
    expect(cells([1, -999, 2], { na: ["none"] }).values).toEqual([1, -999, 2]);
  });

  test("a lone wild value stays, with a note", () => {
    const { values, note } = cells([...levels(30), 1048]);
    expect(values.at(-1)).toBe(1048);
    expect(note("wild-value")).toContain("1048 (on line 32)");
  });

  test("an unlabelled total below one column is pointed out", () => {
    const total = levels(30).reduce((sum, value) => sum + value);
    expect(read(`x\n${linesOf(30, level)}${total}\n`).warnings).toEqual(["possible-total"]);
  });

  test.for([[""], ["NA"], ["-999"]])("a column of %j has no values", ([cell]) => {
    const text = `Date,a,b\n${linesOf(5, (i) => `${isoDay(i)},${cell},${level(i)}`)}`;
    expect(refusal(() => read(text, { column: "a" }))).toMatchObject({ kind: "data", code: "no-values" });
    expect(read(text).column).toBe("b");
  });
});
