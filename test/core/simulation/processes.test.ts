import { expect, test } from "vitest";
import { crossingsAt } from "../../../src/core/crossings";
import { estimateAt } from "../../../src/core/estimate";
import { estimatorNamed } from "../../../src/core/estimators";
import { levelsAt } from "../../../src/core/level";
import { twoSidedP } from "../../../src/core/normal";
import { unbrokenSeries } from "../../../src/core/series";
import { processNamed, simulate } from "../../../src/core/simulation/processes";
import { normal, randomStream, student } from "../../../src/core/simulation/random";
import { expectNear } from "../../support/series";

const sample = (name, n, seed = 1) => simulate(processNamed(name), n, randomStream(seed));
const mean = (list) => list.reduce((total, x) => total + x, 0) / list.length;
const frechet = (scale) => (x) => Math.exp(-scale / x);
const normalCdf = (x) => (x < 0 ? twoSidedP(x) / 2 : 1 - twoSidedP(x) / 2);

/** The Kolmogorov distance times √n. Independent draws from the law stay under 1.95 in 99.9% of samples. */
function misfit(draws, cdf) {
  const sorted = Float64Array.from(draws).sort();
  const distance = sorted.reduce((worst, x, i) => Math.max(worst, Math.abs(cdf(x) - (i + 0.5) / sorted.length)), 0);
  return distance * Math.sqrt(sorted.length);
}

test.each([
  ["iid", 1, 1],
  ["mm", 1 / 3, 1 / 2],
  ["ar1:2", 3 / 4, 3 / 4],
  ["ar1:3", 8 / 9, 8 / 9],
  ["mar1:0.9", 0.1, 1],
  ["maxima:1/0/1/0/1", 1 / 3, 1 / 3],
  ["maxima:1/.2/.7/0/0/.5", 1 / 2.4, 1 / 2],
  ["armax:0.6/2", 0.4, 0.4],
  ["armax:0.3/3", 0.7, 0.7],
])("%s has θ = %f and η = %f", (name, theta, eta) => {
  expectNear(processNamed(name).theta, theta, 1e-12);
  expectNear(processNamed(name).eta, eta, 1e-12);
  const values = sample(name, 3_000_000);
  const crossings = crossingsAt(unbrokenSeries(values), levelsAt(values, [6000])[0]);
  expectNear(estimateAt(crossings, estimatorNamed("theta-runs:5"), 2).value, theta, 0.025);
  expectNear(estimateAt(crossings, estimatorNamed("runs:6"), 2).value, eta, 0.025);
});

test.each([
  ["iid", (x) => x],
  ["mm", (x) => x ** 3],
  ["ar1:3", (x) => x],
  ["mar1:0.9", frechet(9)],
  ["maxima:1/.2/.7", frechet(1.9)],
  ["armax:0.6/2", frechet(1)],
  ["logistic:0.3", frechet(1)],
  ["logistic:1", frechet(1)],
  ["gauss:0.8", (x) => normalCdf(0.6 * x)],
  // An AR(2) has the variance (1 − φ₂) / ((1 + φ₂)((1 − φ₂)² − φ₁²)), which is 5 here.
  ["swell", (x) => normalCdf(x / Math.sqrt(5))],
  ["wind:0.8", (x) => 1 - Math.exp(-((0.6 * x) ** 2) / 2)],
])("%s has its known marginal law from the first value on", (name, cdf) => {
  const random = randomStream(2);
  const process = processNamed(name);
  const samples = Array.from({ length: 5000 }, () => simulate(process, 30, random));
  for (const t of [0, 29]) {
    const draws = samples.map((values) => values[t]);
    expect(misfit(draws, cdf)).toBeLessThan(1.95);
  }
});

// Those of the chains come from 3 million simulated tail chains each.
test.each([
  ["linear:0.7", 1],
  ["linear:-0.7", 0.76],
  ["linear:0.93/-0.86", 0.6],
  ["ar2", 0.6],
  ["logistic:0.3", 0.563],
  ["logistic:0.5", 0.793],
  ["logistic:1", 1],
  ["arch:0.001", 1],
  ["arch:0.5", 0.952],
  ["arch:0.9", 0.801],
  ["gauss:0.9", 1],
])("%s has η = %f", (name, eta) => expectNear(processNamed(name).eta, eta, 0.001));

test.each([
  ["logistic:0.15", 1, (y, random) => y * (random() ** (1 / (0.15 - 1)) - 1) ** -0.15],
  ["logistic:0.8", 1, (y, random) => y * (random() ** (1 / (0.8 - 1)) - 1) ** -0.8],
  // E(λZ²)^(α/2) = 1 has the root α = 2 at λ = 1, and α = 1 at λ = π/2.
  ["arch:1", 2, (y, random) => Math.abs(y) * normal(random)],
  [`arch:${Math.PI / 2}`, 1, (y, random) => Math.sqrt(Math.PI / 2) * Math.abs(y) * normal(random)],
])("%s has the indices of its simulated tail chain", (name, alpha, next) => {
  const random = randomStream(3);
  const chains = 100_000;
  let [leaves, ends] = [0, 0];
  for (let chain = 0; chain < chains; chain++) {
    let y = next(random() ** (-1 / alpha), random);
    leaves += +(y <= 1);
    while (y <= 1 && Math.abs(y) > 1e-4) y = next(y, random);
    ends += +(y <= 1);
  }
  expectNear(processNamed(name).theta, ends / chains, 0.005);
  expectNear(processNamed(name).eta, ends / leaves, 0.01);
});

test("neighbours in logistic have the logistic law", () => {
  const x = sample("logistic:0.4", 400_000);
  for (const [first, second] of [
    [1, 1],
    [0.7, 3],
    [8, 2],
  ]) {
    const share = mean(x.slice(1).map((value, t) => +(x[t] <= first && value <= second)));
    expectNear(share, Math.exp(-((first ** -2.5 + second ** -2.5) ** 0.4)), 0.008);
  }
});

test.each([
  ["arch:0.9", (value, before) => value / Math.sqrt(1 + 0.9 * before ** 2)],
  ["arch:3", (value, before) => value / Math.sqrt(1 + 3 * before ** 2)],
  ["gauss:-0.6", (value, before) => value + 0.6 * before],
])("%s follows its recursion with normal shocks", (name, shockOf) => {
  const x = sample(name, 20_000);
  const shocks = x.slice(1).map((value, t) => shockOf(value, x[t]));
  expect(misfit(shocks, normalCdf)).toBeLessThan(1.95);
});

test("swell follows its recursion with normal shocks", () => {
  const x = sample("swell", 5002);
  const shocks = x.slice(2).map((value, t) => value - 1.2 * x[t + 1] + 0.8 * x[t]);
  expect(misfit(shocks, normalCdf)).toBeLessThan(1.95);
});

test("the square of wind has the correlation φ² between neighbours", () => {
  const squares = sample("wind", 200_000).map((value) => value * value);
  const centre = mean(squares);
  const covariance = (lag) => mean(squares.slice(lag).map((value, t) => (value - centre) * (squares[t] - centre)));
  expectNear(covariance(1) / covariance(0), 0.81, 0.01);
});

test("ar2 follows its recursion with Pareto shocks of index 2", () => {
  const x = sample("ar2", 5002);
  const shocks = x.slice(2).map((value, t) => value - 0.93 * x[t + 1] + 0.86 * x[t]);
  expect(misfit(shocks, (shock) => 1 - shock ** -2)).toBeLessThan(1.95);
});

function studentSevenCdf(t) {
  const angle = Math.atan(t / Math.sqrt(7));
  const c = Math.cos(angle);
  return 0.5 + (angle + Math.sin(angle) * (c + (2 / 3) * c ** 3 + (8 / 15) * c ** 5)) / Math.PI;
}

test("Student draws follow t with 7 degrees of freedom", () => {
  const random = randomStream(4);
  const draws = Array.from({ length: 50_000 }, () => student(random, 7));
  expect(misfit(draws, studentSevenCdf)).toBeLessThan(1.95);
});

test("garch has variance 1, and filtering it leaves scaled t shocks", () => {
  const x = sample("garch", 200_000);
  expectNear(mean(x.map((value) => value * value)), 1, 0.04);
  let variance = 1;
  const shocks = x.map((value) => {
    const shock = value / Math.sqrt((variance * 5) / 7);
    variance = 0.05 + 0.08 * value * value + 0.87 * variance;
    return shock;
  });
  expect(misfit(shocks.subarray(500), studentSevenCdf)).toBeLessThan(1.95);
});

test("a seed gives the same numbers, and another seed others", () => {
  expect(sample("garch", 50, 8)).toEqual(sample("garch", 50, 8));
  expect(sample("garch", 50, 8)).not.toEqual(sample("garch", 50, 9));
});

test.each([
  "ar1:1",
  "ar1:2.5",
  "ar1:",
  "mar1:1",
  "armax:0.5/1",
  "armax:0.5",
  "maxima:0/0",
  "maxima:1/-1",
  "linear:1",
  "linear:0.6/0.5",
  "linear:x",
  "logistic:0",
  "arch:4",
  "gauss:1",
  "swell:1.2",
  "wind:1",
  "mm:2",
  "toString",
])("%s is refused with an example", (name) => expect(() => processNamed(name)).toThrow(/for example|Choose from/));
