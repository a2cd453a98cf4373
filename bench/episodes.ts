// How often the interval of episodes:r holds the ratio of true chances at the sample's own level and quiet time.
import { firstAtLeast } from "../src/core/order";
import { automaticEstimate } from "../src/core/automatic/estimate";
import { crossingsAt } from "../src/core/crossings";
import { estimateAt } from "../src/core/estimate";
import { estimatorNamed } from "../src/core/estimators";
import { levelsAt, logSpacedTops, topAtQuantile } from "../src/core/level";
import { criticalValue } from "../src/core/normal";
import { pathOf } from "../src/core/path";
import { Ranking } from "../src/core/ranking";
import { unbrokenSeries } from "../src/core/series";
import { PROCESS_CHOICES, processNamed, simulate, type Process } from "../src/core/simulation/processes";
import { randomStream, type Random } from "../src/core/simulation/random";
import { parseArgs } from "node:util";

const { values: options } = parseArgs({
  options: {
    seed: { type: "string", default: "31415" },
    replications: { type: "string", default: "1000" },
    n: { type: "string", default: "5000" },
  },
});
const [seed, replications, n] = [options.seed, options.replications, options.n].map(Number);

const LEAST_COVERAGE = 0.93;
/** One sample this long gives the true ratio to about 0.003, a twentieth of the intervals' half-width. */
const TRUTH_LENGTH = 4_000_000;
const OTHER_MEMBERS = ["linear:0.7", "logistic:0.3", "arch:0.5", "gauss:0.9", "armax:0.3/15"];
const SETTINGS = [0.95, 0.99].flatMap((quantile) => [null, 2, 10, 30].map((quiet) => ({ quantile, quiet })));

function trueRatioOf(process: Process, random: Random): (u: number, quiet: number) => number {
  const ranking = new Ranking(unbrokenSeries(simulate(process, TRUTH_LENGTH, random)));
  const tops = logSpacedTops(TRUTH_LENGTH / 10_000, TRUTH_LENGTH / 4, 2000);
  const depths = Float64Array.from(tops, (s) => -ranking.levelAt(s));
  const paths = new Map<number, Float64Array>();
  return (u, quiet) => {
    if (!paths.has(quiet)) paths.set(quiet, pathOf(ranking, estimatorNamed(`episodes:${quiet}`), tops));
    return paths.get(quiet)![firstAtLeast(depths, -u)];
  };
}

/** A sample without an estimate counts as not covered. */
function measure(process: Process, random: Random): { coverage: number; halfWidth: number }[] {
  const trueRatio = trueRatioOf(process, random);
  const figures = SETTINGS.map(() => ({ coverage: 0, halfWidth: 0 }));
  const tops = SETTINGS.map(({ quantile }) => topAtQuantile(n, quantile));
  for (let i = 0; i < replications; i++) {
    const series = unbrokenSeries(simulate(process, n, random));
    const automaticQuiet = (automaticEstimate(series, 0.95).k ?? 3) - 1;
    levelsAt(series.values, tops).forEach((u, setting) => {
      const quiet = SETTINGS[setting].quiet ?? automaticQuiet;
      const { lower, upper } = estimateAt(
        crossingsAt(series, u),
        estimatorNamed(`episodes:${quiet}`),
        criticalValue(0.95),
      );
      if (lower === null || upper === null) return;
      const truth = trueRatio(u, quiet);
      figures[setting].coverage += +(lower <= truth && truth <= upper) / replications;
      figures[setting].halfWidth += (upper - lower) / 2 / replications;
    });
  }
  return figures;
}

const row = (name: string, cells: string[]): void =>
  console.log(
    [name, ...cells]
      .map((cell) => cell.padEnd(19))
      .join("")
      .trimEnd(),
  );

console.log(
  `Seed ${seed}. Coverage ≥ ${LEAST_COVERAGE} (half-width) of 95% intervals, in ${replications} samples of n = ${n}.\n`,
);
row(
  "",
  SETTINGS.map(({ quantile, quiet }) => `q=${quantile}, r=${quiet ?? "auto"}`),
);
let misses = 0;
[...new Set([...PROCESS_CHOICES.map(({ name }) => name), ...OTHER_MEMBERS])].forEach((name, stream) => {
  const figures = measure(processNamed(name), randomStream(seed, stream));
  misses += figures.filter(({ coverage }) => coverage < LEAST_COVERAGE).length;
  row(
    name,
    figures.map(
      ({ coverage, halfWidth }) =>
        `${coverage.toFixed(3)} (${halfWidth.toFixed(2)})${coverage < LEAST_COVERAGE ? " MISS" : ""}`,
    ),
  );
});
console.log(misses === 0 ? "\nEvery bound holds." : `\nBounds missed: ${misses}.`);
process.exitCode = misses === 0 ? 0 : 1;
