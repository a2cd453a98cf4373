import fs from "node:fs";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { cli, cliJson, fixture } from "../support/cli";
import { column } from "../support/data";
import { expectNear } from "../support/series";
import { hasRealData, realFile } from "../support/shared";

const { tiny, dax } = JSON.parse(fs.readFileSync(fixture("reference/estimates.json"), "utf8"));
const thetas = Object.entries({ "theta.csv": 1e-3, "theta-more.csv": 1e-5 }).flatMap(([name, ends]) =>
  Papa.parse(fs.readFileSync(fixture(`reference/${name}`), "utf8").trim(), {
    header: true,
    dynamicTyping: true,
  }).data.map((row) => ({ ...row, ends })),
);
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
    ({ series, quantile, estimator, ends, ...expected }) => {
      const file = series === "dax" ? DAX : [realFile(`${series}.csv`)];
      const [{ level, estimates }] = cliJson([
        "estimate",
        ...file,
        "--quantile",
        quantile ?? 0.95,
        "--estimators",
        estimator,
      ]).results;
      if (quantile !== null) expectNear(level.u, expected.u, 1e-6);
      for (const [name, tolerance] of Object.entries({ value: 1e-6, se: 1e-6, lower: ends, upper: ends })) {
        if (expected[name] !== null) expectNear(estimates[0][name], expected[name], tolerance, name);
      }
      for (const name of ["statistic", "p"]) {
        if (expected[name]) expectNear(estimates[0].test[name], expected[name], 1e-6, name);
      }
    },
  );

  test("the test of K-gaps takes one rate of exceedances for all segments", () => {
    const [{ estimates }] = cliJson(["estimate", realFile("cheeseboro.csv"), "--estimators", "theta-kgaps:3"]).results;
    expectNear(estimates[0].test.statistic, 2.78, 0.005);
  });
});
