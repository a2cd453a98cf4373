import { expect, test } from "vitest";
import { processNamed, simulate } from "../../../src/core/simulation/processes";
import { randomStream } from "../../../src/core/simulation/random";
import { batchCount, curveCell, runBatch, tallyFor } from "../../../src/core/simulation/study";
import { addTally, figuresOf } from "../../../src/core/simulation/tally";
import { literalEstimators, literalLevel } from "../../support/literal";
import { expectNear } from "../../support/series";

const mean = (list) => list.reduce((total, x) => total + x, 0) / list.length;

test("running sums give what the list of estimates gives, without the undefined ones", () => {
  const cells = [{ estimator: "disjoint:40", quantile: 0.9 }];
  const curves = { estimators: ["disjoint:40"], tops: [20] };
  const plan = { process: "mm", n: 200, replications: 120, seed: 3, confidence: 0.95, cells, curves };
  const tally = tallyFor(plan);
  const all = Array.from({ length: batchCount(plan) }, (_, batch) => {
    addTally(tally, runBatch(plan, batch));
    const segments = [[...simulate(processNamed("mm"), 200, randomStream(3, batch))]];
    return literalEstimators.disjoint(segments, literalLevel(segments, 20), 40);
  });
  const defined = all.filter(({ value }) => value !== null);
  const average = mean(defined.map(({ value }) => value));
  const variance = mean(defined.map(({ value }) => (value - average) ** 2));
  const expected = {
    bias: average - 0.5,
    variance,
    rmse: Math.sqrt(mean(defined.map(({ value }) => (value - 0.5) ** 2))),
    mese: Math.abs(average - 0.5) / Math.sqrt(variance),
    meanUpper: mean(defined.map(({ value, se }) => value + 1.959963984540054 * se)),
    coverage: mean(defined.map(({ value, se }) => +(Math.abs(value - 0.5) <= 1.959963984540054 * se))),
    undefinedShare: 1 - defined.length / 120,
  };
  expect(expected.undefinedShare).toBeGreaterThan(0.05);
  const figures = figuresOf(tally, 0, 0.5, 120);
  for (const [name, value] of Object.entries(expected)) expectNear(figures[name], value, 1e-10, name);
  expectNear(figuresOf(tally, curveCell(plan, 0, 0), 0.5, 120).rmse, expected.rmse, 1e-10);
});
