// Processes whose η is 1, though they cluster at any level that a record offers. They were set aside before the test
// of shortening stays was tuned. Never tune on these.
import { processNamed, type Process } from "../src/core/simulation/processes";
import { normal, type Random } from "../src/core/simulation/random";
import { stepping } from "./automatic-held-out";

/** A Gaussian autoregression, one value after another. */
function gaussian(random: Random, ...coefficients: number[]): () => number {
  let past = coefficients.map(() => 0);
  return () => {
    past = [coefficients.reduce((x, phi, j) => x + phi * past[j], normal(random)), ...past.slice(0, -1)];
    return past[0];
  };
}

function mixed(name: string, parts: number[][], mix: (...values: number[]) => number): Process {
  return stepping(name, 1, (random) => {
    const sources = parts.map((coefficients) => gaussian(random, ...coefficients));
    return () => mix(...sources.map((next) => next()));
  });
}

export function slowProcesses(): Process[] {
  return [
    ...["swell:1.6/-0.9", "swell:0.7/-0.85", "swell:0/0/0/0/0.7", "wind:0.85", "wind:0.95"].map(processNamed),
    mixed(
      "two swells that cross",
      [
        [1.5, -0.9],
        [0.6, -0.85],
      ],
      (long, short) => long + short,
    ),
    mixed("the size of a swell", [[1.3, -0.85]], Math.abs),
    mixed("a swell read with noise", [[1.7, -0.92], []], (swell, noise) => swell + 2 * noise),
    mixed("wind with a prevailing direction", [[0.9], [0.9]], (east, north) => Math.hypot(east + 3, north)),
    mixed(
      "wind with gusts",
      [[0.93], [0.93], []],
      (east, north, gust) => Math.hypot(east, north) * Math.exp(0.1 * gust),
    ),
    mixed("speed in three dimensions", [[0.9], [0.9], [0.9]], Math.hypot),
    mixed("the larger of two gauges", [[0.85], [0.85]], Math.max),
  ];
}
