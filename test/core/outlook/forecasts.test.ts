import { expect, test } from "vitest";
import { crossingsAt } from "../../../src/core/crossings";
import { backtestOf, skillOf } from "../../../src/core/outlook/backtest";
import { forecastersOf } from "../../../src/core/outlook/forecasters";
import { chanceFrom, fitLogistic } from "../../../src/core/outlook/logistic";
import { questionOf } from "../../../src/core/outlook/question";
import { reliabilityOf } from "../../../src/core/outlook/reliability";
import { Signals } from "../../../src/core/outlook/signals";
import { normal, randomStream } from "../../../src/core/simulation/random";
import { DAY } from "../../../src/core/time";
import { draw } from "../../support/data";
import { expectNear, seriesOf } from "../../support/series";

const GAP = 3;
const sum = (list) => list.reduce((total, value) => total + value, 0);

/** Daily values, with three days missing between segments. */
function asked(segments, u, horizon) {
  const series = seriesOf(segments);
  const places = Float64Array.from(segments.flatMap((x, i) => x.map((_, t) => (series.bounds[i] + t + GAP * i) * DAY)));
  const timeline = { places, step: DAY, isDated: true, skipsWeekends: false };
  return questionOf({ series, timeline, u, crossings: crossingsAt(series, u), horizon });
}

test.each([
  ["at the start of the second half", 2000, 1000],
  ["just inside a part", 2000, 1403],
  ["at the end of a part", 2000, 1599],
  ["in a record whose first half sets the scale", 100_000, 60_003],
])("no forecast changes with the values after it: %s", (_, n, last) => {
  const values = draw("garch", n);
  const other = values.map((value, t) => (t > last ? 3 - 5 * value : value));
  const [seen, changed] = [values, other].map((x) => backtestOf(asked([x], 1.5, 10)));
  const count = seen.positions.indexOf(last) + 1;
  expect(count).toBe(last - n / 2 + 1);
  for (const key of ["chances", "usuals"]) {
    expect(seen[key].findIndex((chance, i) => chance !== changed[key][i])).toBeGreaterThanOrEqual(count);
  }
  expect(seen.chances[count]).not.toBe(changed.chances[count]);
  expect(seen.chances[0]).not.toBe(seen.usuals[0]);
});

test("the signals are those of a slow walk, in any order of asking", () => {
  const all = draw("garch", 300).map((value) => Math.round(4 * value));
  const segments = [all.slice(0, 90), all.slice(90, 91), all.slice(91)];
  const [u, horizon, known] = [5, 4, 200];
  const past = all.slice(0, known);
  const scoresOf = (value) => {
    const rank = (sum(past.map((one) => (one < value) + (one === value) / 2)) + 0.5) / (known + 1);
    return { high: -Math.log(1 - rank), low: -Math.log(rank), storm: Math.max(0, -Math.log(1 - rank) - 2) };
  };
  const ordinary = { high: 1, low: 1, storm: Math.exp(-2) };
  const rowAt = (position) => {
    const days = all
      .slice(0, position + 1)
      .flatMap((value, t) => (t === 90 || t === 91 ? [null, null, null, value] : [value]));
    const scores = days.map((value) => (value === null ? ordinary : scoresOf(value)));
    const average = (key, halfLife) =>
      scores.reduce(
        (mean, score) => score[key] + (mean - score[key]) * 0.5 ** (1 / (halfLife * horizon)),
        ordinary[key],
      );
    const lastAbove = days.findLastIndex((value) => value > u);
    const calm = lastAbove < 0 ? 5 * horizon + days.length : days.length - 1 - lastAbove;
    const { high } = scores.at(-1);
    return [
      +(calm === 0),
      Math.log1p(Math.min(calm, 20 * horizon)),
      high,
      Math.log1p(high),
      ...[1 / 8, 1 / 2, 2, 8].map((life) => Math.log(average("high", life))),
      ...[1, 8].map((life) => Math.log(average("low", life))),
      Math.log(average("storm", 1) + 0.04),
    ];
  };
  const signals = new Signals(asked(segments, u, horizon), known);
  const row = new Float64Array(signals.ridges.length);
  for (const position of [0, 1, 40, 40, 89, 90, 91, 299, 150, 3, 95, all.findIndex((value) => value > u)]) {
    signals.write(position, row, 0);
    const expected = rowAt(position);
    expect(row).toHaveLength(expected.length);
    expected.forEach((value, j) => expectNear(row[j], value, 1e-5, `input ${j} at ${position}`));
  }
});

test("without a ridge, the fit gives each group its weighted share", () => {
  const [inputs, outcomes] = [Float64Array.of(5, 5, 5, 5, 7, 7, 7), Uint8Array.of(1, 0, 0, 0, 1, 1, 0)];
  const model = fitLogistic({ size: 1, inputs, outcomes, weights: [2, 1] }, [0]);
  expectNear(chanceFrom(model, [5]), 1 / 7, 1e-4);
  expectNear(chanceFrom(model, [7]), 1 / 2, 1e-4);
});

test("the fit reaches its maximum where rare outcomes are nearly separated", () => {
  const random = randomStream(1);
  const inputs = Float64Array.from({ length: 3000 }, () => Math.exp(1.5 * normal(random)));
  const outcomes = Uint8Array.from(inputs, (x) => +(x > 20 * Math.exp(0.3 * normal(random))));
  const model = fitLogistic({ size: 1, inputs, outcomes, weights: [1, 1] }, [4]);
  const errors = inputs.map((x, i) => outcomes[i] - chanceFrom(model, [x]));
  const variance = sum(inputs.map((x) => x * x)) / 3000 - (sum(inputs) / 3000) ** 2;
  expectNear(sum(errors), 0, 0.01);
  expectNear(sum(errors.map((error, i) => error * inputs[i])) / (4 * variance * model.slopes[0]), 1, 0.01);
});

test("without cycles the usual chance is the mean outcome, even where only some steps are learnt from", () => {
  const series = seriesOf([draw("mm", 20_000)]);
  const timeline = { places: Float64Array.from(series.values.keys()), step: 1, isDated: false };
  const question = questionOf({ series, timeline, u: 0.995, crossings: crossingsAt(series, 0.995), horizon: 5 });
  expectNear(forecastersOf(question, 20_000).usual(7), sum(question.outcomes.slice(0, -5)) / 19_995, 1e-9);
});

test("skill and reliability, worked by hand", () => {
  const repeated = (...four) => Array.from({ length: 100 }, (_, i) => four[i % 4]);
  const forecasts = {
    chances: repeated(0.2, 0.2, 0.2, 0.9),
    usuals: repeated(0.5, 0.5, 0.5, 0.5),
    outcomes: repeated(0, 0, 1, 1),
  };
  expectNear(skillOf(forecasts).value, 1 - (0.04 + 0.04 + 0.64 + 0.01), 1e-12);
  const groups = (horizon) =>
    reliabilityOf(forecasts, horizon).map((group) => Object.values(group).map((x) => +x.toFixed(3)));
  expect(groups(2)).toEqual([
    [75, 0.2, 0.333],
    [25, 0.9, 1],
  ]);
  expect(groups(3)).toEqual([[100, 0.375, 0.5]]);
});
