import fs from "node:fs";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { cli, cliJson, fixture } from "../support/cli";
import { column } from "../support/data";
import { expectNear } from "../support/series";
import { hasRealData, realFile } from "../support/shared";

const { tiny, dax } = JSON.parse(fs.readFileSync(fixture("reference/estimates.json"), "utf8"));
const thetas = Papa.parse(fs.readFileSync(fixture("reference/theta.csv"), "utf8").trim(), {
  header: true,
  dynamicTyping: true,
}).data;
const DAX = [realFile("dax-yahoo.csv"), ...dax.options.split(" ").slice(1)];

function expectReference(args, expected, quantile, options) {
  const names = expected.estimates.map(({ estimator }) => estimator).join();
  const [{ level, estimates, series }] = cliJson(["estimate", ...args, "--estimators", names], options).results;
  expect(level).toMatchObject({ s: expected.s, exceedances: expected.exceedances, upcrossings: expected.upcrossings });
  expectNear(level.u, expected.u, 1e-9);
  expected.estimates.forEach(({ estimator, ...figures }, i) => {
    for (const [name, value] of Object.entries(figures))
      expectNear(estimates[i][name], value, 1e-9, `${estimator} ${name}`);
  });

  const path = cli(["path", ...args, "--estimators", names], options).stdout.split("\n");
  const row = path[expected.s].split(",");
  expect(row.map(Number)).toEqual([level.s, level.u, ...estimates.map(({ value }) => value)]);

  const grid = ["--k", "3,4,5", "--r", "5,8,10,20", "--quantiles", quantile];
  const [{ cells }] = cliJson(["diagnose", ...args, ...grid], options).results;
  for (const { k, r, p } of expected.diagnostic)
    expectNear(cells.find((cell) => cell.k === k && cell.r === r).p, p, 1e-9);
  return series;
}

test("the 24-value example", () => {
  expectReference(["-", "--top", tiny.s], tiny, (24 - tiny.s) / 24, { input: column(tiny.values) });
});

describe.skipIf(!hasRealData)("real series", () => {
  test.each(dax.levels)("DAX returns at $options", (level) => {
    const series = expectReference([...DAX, ...level.options.split(" ")], level, (dax.n - level.s) / dax.n);
    expect(series).toMatchObject({ n: dax.n, segments: 1 });
  });

  test.each(thetas)(
    "$estimator on $series at $quantile matches $source",
    ({ series, quantile, estimator, ...expected }) => {
      const file = series === "dax" ? DAX : [realFile("newlyn.csv")];
      const [{ level, estimates }] = cliJson([
        "estimate",
        ...file,
        "--quantile",
        quantile,
        "--estimators",
        estimator,
      ]).results;
      expectNear(level.u, expected.u, 1e-6);
      for (const [name, tolerance] of Object.entries({ value: 1e-6, se: 1e-6, lower: 1e-3, upper: 1e-3 })) {
        if (expected[name] !== null) expectNear(estimates[0][name], expected[name], tolerance, name);
      }
    },
  );
});
