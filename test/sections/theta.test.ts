import { expect, test } from "vitest";
import { fitTexts } from "../../src/sections/theta/fit-blocks";
import { supportedIn } from "../../src/sections/theta/fit-grid";
import { thetaBesideEta } from "../../src/sections/theta/theta";
import { analysed, column, dated, draw } from "../support/data";
import { literalEstimators } from "../support/literal";
import { expectNear } from "../support/series";

const cellsOf = (ps) => ps.map((p, i) => ({ k: i + 1, p }));

function sectionFor(process, wish) {
  const { subject, request } = analysed(column(draw(process, 10_000)), wish);
  return thetaBesideEta(subject, request);
}

test("K is the lag at which the extremes return, and the table uses it", () => {
  const { fit, estimates, level, merged } = sectionFor("armax:0.5/4", { level: { by: "quantile", value: 0.98 } });
  expect(fit.supportedK).toBe(4);
  expect(fit.rows.map(({ quantile }) => quantile)).toEqual([0.98, 0.9, 0.95, 0.99]);
  const row = estimates.find(({ estimator }) => estimator === "theta-kgaps:4");
  expect(row.test.p).toBe(fit.rows[0].cells[3].p);
  const literal = literalEstimators["theta-kgaps"]([draw("armax:0.5/4", 10_000)], level.u, 4);
  expectNear(row.value, literal.value, 1e-10);
  expect(merged).toBe(false);
});

test("a quiet time that joins separate episodes is pointed out", () => {
  expect(sectionFor("iid", { quiet: 20 }).merged).toBe(true);
});

test("a handful of exceedances supports no K", () => {
  expect(sectionFor("iid", { level: { by: "top", value: 12 } }).fit).toMatchObject({ tooFew: true, supportedK: null });
});

test.each([
  [[0.01, 0.4, 0.01, 0.2, 0.3], 4],
  [[0.01, 0.01, 0.2], 3],
  [[0.01, 0.01, null], null],
])("p of %j supports K = %s", (ps, k) => {
  expect(supportedIn(cellsOf(ps))).toBe(k);
});

test("the rejected pairs are named in the file's own time", () => {
  const { loaded } = analysed(dated(draw("iid", 100))).subject;
  const ps = { 0.95: [0.01, 0.01, 0.01, 0.2, 0.3, 0.04], 0.9: Array(6).fill(0), 0.99: Array(6).fill(0.5) };
  const rows = Object.entries(ps).map(([quantile, row]) => ({ quantile: Number(quantile), cells: cellsOf(row) }));
  const [here, elsewhere] = fitTexts(loaded, { ks: [1, 2, 3, 4, 5, 6], rows, tooFew: false, supportedK: 4 });
  expect(here).toContain("the data reject K of 1 to 3 days and 6 days. The table takes 4 days");
  expect(elsewhere).toBe("At quantile 0.9 they reject every K. At quantile 0.99 they reject no K.");
});
