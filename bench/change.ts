// How often the test of change rejects at the 0.05 level, at the default level and the automatic quiet time.
import { parseArgs } from "node:util";
import { automaticEstimate } from "../src/core/automatic/estimate";
import { changeOf } from "../src/core/change/change";
import { crossingsAt } from "../src/core/crossings";
import { levelsAt, topAtQuantile } from "../src/core/level";
import { criticalValue } from "../src/core/normal";
import { descendingOrder } from "../src/core/order";
import { unbrokenSeries, type Series } from "../src/core/series";
import { processNamed, simulate } from "../src/core/simulation/processes";
import { randomStream, type Random } from "../src/core/simulation/random";
import { withMissing } from "./automatic-cases";

const { values: options } = parseArgs({
  options: { seed: { type: "string", default: "16180" }, replications: { type: "string", default: "1000" } },
});
const [seed, replications] = [options.seed, options.replications].map(Number);

const N = 10_000;
const [MOST_SIZE, LEAST_POWER] = [0.07, 0.85];

type Draw = (random: Random) => Series;

const steady =
  (name: string, missing = 0): Draw =>
  (random) =>
    withMissing(simulate(processNamed(name), N, random), missing, random);

const shifted =
  (name: string, shift: (t: number) => number): Draw =>
  (random) =>
    unbrokenSeries(simulate(processNamed(name), N, random).map((value, t) => Math.log(value) + shift(t)));

/** One process, then another. Each part is turned into ranks, so that only the clustering changes. */
const joined =
  (first: string, second: string, at: number): Draw =>
  (random) => {
    const parts = [simulate(processNamed(first), at, random), simulate(processNamed(second), N - at, random)];
    const ranks = parts.flatMap((part) => {
      const { positions, greater } = descendingOrder(part);
      positions.forEach((position, rank) => (part[position] = -greater[rank] / part.length));
      return [...part];
    });
    return unbrokenSeries(Float64Array.from(ranks));
  };

function changeIn(series: Series, quiet: number) {
  const [u] = levelsAt(series.values, [topAtQuantile(series.values.length, 0.95)]);
  return changeOf({ series, u, quiet, z: criticalValue(0.95) }, crossingsAt(series, u));
}

let [streams, misses] = [0, 0];

/** A sample without a test counts as not rejected. The figures on the date are over the samples that reject. */
function report(label: string, draw: Draw, holds: (rejected: number) => boolean, at?: number): void {
  const random = randomStream(seed, streams++);
  let [rejected, dated] = [0, 0];
  const errors: number[] = [];
  for (let i = 0; i < replications; i++) {
    const series = draw(random);
    const { p, likeliest } = changeIn(series, (automaticEstimate(series, 0.95).k ?? 3) - 1).test;
    if (p === null || p > 0.05) continue;
    rejected++;
    if (!likeliest || at === undefined) continue;
    errors.push(Math.abs(likeliest.at - at));
    dated += +(likeliest.earliest <= at && at <= likeliest.latest);
  }
  const share = rejected / replications;
  misses += +!holds(share);
  const error = errors.sort((a, b) => a - b)[errors.length >> 1];
  const date = at === undefined ? "" : `   date: median error ${error}, in its range ${(dated / rejected).toFixed(3)}`;
  console.log(`${label.padEnd(48)}${share.toFixed(3)}${holds(share) ? "" : " MISS"}${date}`);
}

const isRare = (share: number): boolean => share <= MOST_SIZE;
const reportSize = (name: string): void => report(name, steady(name), isRare);
const reportMove = (first: string, second: string, at = N / 2, least = LEAST_POWER): void =>
  report(`${first} → ${second} at ${at}`, joined(first, second, at), (share) => share >= least, at);

console.log(`Seed ${seed}. The share of ${replications} samples of n = ${N} with p ≤ 0.05.`);
console.log(`\nNo change, at most ${MOST_SIZE}. The statistic was chosen on these:`);
["iid", "armax:0.5/2", "garch", "ar2", "gauss:0.9"].forEach(reportSize);
console.log("and not on these:");
["mm", "ar1:2", "mar1:0.9", "maxima:1/0/1/0/1", "linear:-0.7", "logistic:0.3", "arch:0.9"].forEach(reportSize);
report("armax:0.6/3, 2% missing", steady("armax:0.6/3", 0.02), isRare);
report(
  "armax:0.5/4 with seasons",
  shifted("armax:0.5/4", (t) => Math.sin((2 * Math.PI * t) / 365)),
  isRare,
);

console.log(`\nη moves between 0.5 and 0.75, at least ${LEAST_POWER}. The statistic was chosen on these:`);
reportMove("armax:0.5/2", "armax:0.25/2");
reportMove("armax:0.5/5", "armax:0.25/5");
reportMove("armax:0.5/3", "armax:0.25/3", N / 4);
reportMove("maxima:1/0/1", "maxima:1/0/0.3333");
reportMove("mm", "ar1:2");
console.log("and not on these:");
reportMove("armax:0.25/3", "armax:0.5/3");
reportMove("maxima:1/0/0.5/0/0.5", "armax:0.25/4");
reportMove("linear:0/0.7071", "linear:0/0.5");
reportMove("armax:0.5/2", "ar1:2", 0.7 * N);

console.log("\nHarder cases, without a bound:");
reportMove("armax:0.5/10", "armax:0.25/10", N / 2, 0);
reportMove("logistic:0.26", "logistic:0.46", N / 2, 0);
console.log("η stays, but the series is not stationary. These get a warning:");
report(
  "armax:0.5/4 with a trend",
  shifted("armax:0.5/4", (t) => (2 * t) / N),
  () => true,
);
report(
  "armax:0.5/3 with a jump in its level",
  shifted("armax:0.5/3", (t) => (t < N / 2 ? 0 : 1.6)),
  () => true,
);

const long = unbrokenSeries(simulate(processNamed("garch"), 1_000_000, randomStream(seed)));
const [testing, estimating] = [() => changeIn(long, 10), () => automaticEstimate(long, 0.95)].map((work) => {
  const started = process.cpuUsage();
  work();
  return process.cpuUsage(started).user;
});
console.log(
  `\nOn a million values the test takes ${(testing / estimating).toFixed(1)} times as long as the automatic estimate (${Math.round(testing / 1000)} ms).`,
);

console.log(misses === 0 ? "\nEvery bound holds." : `\nBounds missed: ${misses}.`);
process.exitCode = misses === 0 ? 0 : 1;
