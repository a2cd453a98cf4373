import { expect, test } from "vitest";
import { cli, cliJson } from "../support/cli";
import { expectNear } from "../support/series";

const SMALL = [
  "study",
  "ar1:3",
  "--n",
  800,
  "--replications",
  450,
  "--seed",
  7,
  "--estimators",
  "runs:3,intervals,auto",
  "--points",
  5,
];

test("a seed gives the same numbers on any number of threads, and another seed others", () => {
  const once = cliJson([...SMALL, "--threads", 1]);
  expect(once).toMatchObject({ format: 1, process: "ar1:3", eta: 8 / 9, n: 800, replications: 450, seed: 7 });
  expect(cliJson([...SMALL, "--threads", 3])).toEqual(once);
  expect(cliJson([...SMALL, "--seed", 8]).cells).not.toEqual(once.cells);
});

test("600 seeded samples reproduce the paper's six tables", () => {
  const cells = cliJson(["study", "--preset", "tables", "--replications", 600, "--seed", 2]).tables.flatMap(
    (table) => table.cells,
  );
  expect(cells).toHaveLength(198);
  for (const { printed, ...ours } of cells) {
    const label = `Table ${printed.table}, ${printed.estimator} at ${printed.quantile}`;
    const excepted = (printed.process === "mar1" && printed.quantile === 0.99) || ours.undefinedShare > 0.05;
    if (ours.defined < 30) continue;
    const noise = 5 * Math.sqrt((2 * ours.variance) / ours.defined) + 0.0005;
    for (const [figure, factor] of Object.entries({ bias: 1, rmse: 2, meanLower: 2, meanUpper: 2 })) {
      if (figure in printed)
        expectNear(ours[figure], printed[figure], Math.max(factor * noise, excepted ? 0.03 : 0), `${label}, ${figure}`);
    }
  }
  expect(cells.filter(({ defined }) => defined >= 30).length).toBeGreaterThan(180);
});

test("a process without a known η reports no bias, and says why", () => {
  const { eta, cells } = cliJson(["study", "garch", "--n", 500, "--replications", 5]);
  expect(eta).toBeNull();
  expect(cells[0]).toMatchObject({
    bias: null,
    coverage: null,
    mean: expect.any(Number),
    reason: expect.stringContaining("not known"),
  });
});

test("tables print as CSV and LaTeX", () => {
  const table = (format) => cli(["study", "mm", "--n", 500, "--replications", 20, "--format", format]).stdout;
  expect(table("csv")).toMatch(/^estimator,quantile,bias,biasError,variance,rmse/);
  expect(table("latex")).toMatch(/\\begin\{tabular\}[^]*best RMSE[^]*\\end\{table\}/);
});

test("simulate feeds estimate", () => {
  const { stdout } = cli(["simulate", "mm", "--n", 20000, "--seed", 4]);
  expect(stdout).toMatch(/^t,value\n1,0\.\d+\n2,/);
  const [{ series, automatic }] = cliJson(["estimate", "-"], { input: stdout }).results;
  expect(series).toMatchObject({ column: "value", n: 20000, segments: 1 });
  expectNear(automatic.value, 0.5, 0.03);
});

test.each([
  [["study", "mm", "--n", 1e7, "--replications", 1e6], /hours.*at most [\d,]+ replications/],
  [["study", "mm", "--replications", 1], /from 2 to/],
  [["study", "mm", "--n", 20, "--quantiles", 0.99], /no value above/],
  [["study"], /either a process/],
  [["simulate", "ar1:0.5"], /whole number β/],
  [["simulate", "mm", "--n", 1e12], /10,000,000/],
])("%j is refused", (args, message) => {
  expect(cli(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});
