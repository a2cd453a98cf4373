import { expect, test } from "vitest";
import { parseRequest } from "../../src/analysis/session/request";
import { carriedOver } from "../../src/options/units";

const before = parseRequest({
  column: "Flow",
  level: { by: "level", value: 900 },
  threshold: 700,
  passing: [2000],
  perYear: 365,
});
const atQuantile = { by: "quantile", value: 0.97 };

test("values in one series' units do not follow the panel to another", () => {
  expect(carriedOver(before, { column: "Depth" }, 0.97)).toMatchObject({
    level: atQuantile,
    threshold: undefined,
    passing: undefined,
    perYear: 365,
  });
});

test("an adjustment rescales the level, and not the threshold", () => {
  expect(carriedOver(before, { adjust: ["year"] }, 0.97)).toMatchObject({ level: atQuantile, threshold: 700 });
});

test("the same series keeps them, and so does an edit that sets them", () => {
  expect(carriedOver(before, { from: "2001" }, 0.97)).toEqual({ ...before, from: "2001" });
  const edit = { tail: "lower", level: { by: "level", value: 3 }, threshold: 4 };
  expect(carriedOver(before, edit, 0.97)).toMatchObject(edit);
});
