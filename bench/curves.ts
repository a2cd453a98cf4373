import { spawnSync } from "node:child_process";
import { DEFAULT_ESTIMATORS, estimatorNamed } from "../src/core/estimators";
import { everyTop } from "../src/core/level";
import { pathOf } from "../src/core/path";
import { Ranking } from "../src/core/ranking";
import { unbrokenSeries } from "../src/core/series";
import { minuteFile, sample } from "./files";
import { medianTimes, reportRatio } from "./measure";

const N = 1_000_000;

function sixCurves(values) {
  const ranking = new Ranking(unbrokenSeries(values));
  const tops = everyTop(1, N - 1);
  return DEFAULT_ESTIMATORS.map((name) => pathOf(ranking, estimatorNamed(name), tops));
}

export function benchCurves() {
  const random = sample(N);
  const awkward = {
    sorted: random.toSorted(),
    constant: new Float64Array(N).fill(2),
    "two-valued": random.map(Math.round),
  };
  const [sort, curves, ...others] = medianTimes(
    [() => random.toSorted(), ...[random, ...Object.values(awkward)].map((values) => () => sixCurves(values))],
    5,
  );
  reportRatio("Six curves at every s / Float64Array.sort", curves, sort, 4);
  Object.keys(awkward).forEach((name, i) =>
    reportRatio(`  the same on ${name} values / on random ones`, others[i], curves, 1),
  );
}

const R_SCRIPT = `
x <- read.csv(commandArgs(TRUE)[1], colClasses = c("NULL", "numeric"))$value
q <- seq(0.9, 0.999, length.out = 100)
u <- quantile(x, q)
time <- function(package, name, work) {
  if (requireNamespace(package, quietly = TRUE)) cat(name, 1000 * system.time(work)[["elapsed"]], "\\n")
}
time("evd", "evd::exi", for (level in u) evd::exi(x, level, r = 0))
time("fExtremes", "fExtremes::runTheta", fExtremes::runTheta(x, block = 5, quantiles = q))
`;

export function printCurvesInR() {
  const values = sample(N);
  const [ours] = medianTimes([() => sixCurves(values)], 5);
  const { error, stdout } = spawnSync("Rscript", ["-", minuteFile(N)], { input: R_SCRIPT, encoding: "utf8" });
  if (error || !stdout) return console.log("     R with evd or fExtremes is not installed, so it is not compared.");
  for (const [name, time] of stdout
    .trim()
    .split("\n")
    .map((line) => line.split(" "))) {
    console.log(
      `     R ${name}, one estimator at 100 levels: ${Number(time).toFixed(0)} ms, ${(time / ours).toFixed(1)} × our six at every level`,
    );
  }
}
