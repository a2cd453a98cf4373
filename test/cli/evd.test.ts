// The R package evd on our own sample, so that a bare clone has outside figures too. sample.R made them.
import fs from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { cli, cliJson, fixture, SAMPLE } from "../support/cli";
import { expectNear } from "../support/series";

const parsed = (text) => Papa.parse(text.trim(), { header: true, dynamicTyping: true }).data;
const rows = parsed(fs.readFileSync(fixture("reference/sample.csv"), "utf8"));

/** Each call of an R function, with the rows that it gave. */
function callsOf(name) {
  const calls = new Map();
  for (const row of rows.filter(({ call }) => call === name)) {
    const key = [row.column, row.u, row.r].join();
    calls.set(key, { ...row, figures: [...(calls.get(key)?.figures ?? []), row] });
  }
  return [...calls.values()];
}

function expectFit({ column, figures }, ...options) {
  const periods = figures.map(({ quantity }) => quantity).filter(Number.isFinite);
  const [{ fit, levels }] = cliJson(["levels", SAMPLE, "--column", column, "--periods", periods, ...options]).results;
  for (const { quantity, ...expected } of figures) {
    const found = levels[periods.indexOf(quantity)] ?? { value: fit[quantity] };
    // A shape lies near 0, so its error is absolute.
    expectNear(found.value, expected.value, 1e-4 * Math.max(1, Math.abs(expected.value)), `${quantity}`);
    for (const end of periods.includes(quantity) ? ["lower", "upper"] : [])
      expectNear(found[end], expected[end], 1e-3 * expected[end], `${quantity} ${end}`);
  }
}

test.each(callsOf("exi"))("exi of $column above $u with r = $r", ({ column, u, r, value }) => {
  const estimator = r === 0 ? "theta-intervals" : `theta-runs:${r}`;
  const [{ estimates }] = cliJson([
    "estimate",
    SAMPLE,
    "--column",
    column,
    "--level",
    u,
    "--estimators",
    estimator,
  ]).results;
  expectNear(estimates[0].value, value, 1e-9);
});

test.each(callsOf("clusters"))(
  "clusters of $column above $u with r = $r",
  ({ column, u, r, figures: [count, sum] }) => {
    const peaks = parsed(cli(["clusters", SAMPLE, "--column", column, "--level", u, "--quiet", r]).stdout);
    expect(peaks).toHaveLength(count.value);
    expectNear(
      peaks.reduce((total, { peak }) => total + peak, 0),
      sum.value,
      1e-6,
    );
  },
);

test.each(callsOf("fpot"))("fpot of $column above $u with r = $r", (call) => {
  expectFit(call, "--threshold", call.u, "--quiet", call.r, "--per-year", 365.25);
});

test.each(callsOf("fgev"))("fgev of the yearly maxima of $column", (call) => expectFit(call, "--model", "gev"));
