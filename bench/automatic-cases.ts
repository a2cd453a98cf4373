import type { Series } from "../src/core/series";
import type { Random } from "../src/core/simulation/random";

export interface Setting {
  n: number;
  /** The chance that a value starts a gap, and the most steps in one. */
  missing?: number;
  longestGap?: number;
}

/** Processes whose ratio moves with the level or the span, and a long echo behind short gaps. */
export const HARD_CASES: { process: string; missing?: number }[] = [
  ...["linear:0.7", "linear:-0.7", "ar2", "logistic:0.3", "logistic:0.5"].map((process) => ({ process })),
  ...["arch:0.5", "arch:0.9", "gauss:0.5", "gauss:0.9"].map((process) => ({ process })),
  { process: "armax:0.2/100", missing: 0.02 },
];

/** Bounds on the means over those ten, and on the coverage of the worst. */
export const HARD_TARGETS = [
  { n: 5000, coverage: 0.93, worst: 0.8, settledWrong: 0.06, settled: 0.68, halfWidth: 0.155 },
  { n: 20_000, coverage: 0.94, worst: 0.85, settledWrong: 0.05, settled: 0.75, halfWidth: 0.115 },
];

/** Their η is 1, and they cluster at every level of a sample. */
export const SLOW_TARGETS = [
  { process: "swell", settledWrong: 0.15 },
  { process: "wind", settledWrong: 0.2 },
];

/** The processes with a bound on the RMSE: 1.1 times that of the simpler estimator that set the target, plus 0.002. */
export const TARGET_RMSE = new Map([
  ["mm", 0.01],
  ["ar1:2", 0.039],
  ["ar1:3", 0.028],
  ["mar1:0.9", 0.005],
  ["iid", 0.017],
  ["maxima:1/0/1/0/1", 0.013],
  ["maxima:1/.2/.7/0/0/.5", 0.038],
  ["maxima:1/0/0/0/0/0/0/0/1", 0.037],
  ["maxima:.6/1/.6/0/0/0/0/0/0/0/0/0/.3/.5/.3", 0.07],
  ["armax:0.6/2", 0.048],
  ["armax:0.3/3", 0.048],
]);

/** A moving maximum with the given weight at each lag, and 0 elsewhere. */
function maxima(weights: Record<number, number>): string {
  const length = Math.max(...Object.keys(weights).map(Number)) + 1;
  return `maxima:${Array.from({ length }, (_, lag) => weights[lag] ?? 0).join("/")}`;
}

function randomMaxima(random: Random): string {
  const length = 3 + Math.floor(random() * 16);
  const weights = Array.from({ length }, () => (random() < 0.55 ? 0 : Math.round(random() * 10) / 10));
  weights[Math.floor(random() * length)] = 1;
  return `maxima:${weights.join("/")}`;
}

/** Other members of the same families. The random ones change with the seed, so nothing can be tuned to them. */
export function otherProcesses(random: Random): string[] {
  return [
    ...[4, 5, 6, 7, 10, 20].map((beta) => `ar1:${beta}`),
    ...[0.2, 0.5, 0.75, 0.95].map((alpha) => `mar1:${alpha}`),
    ...["0.04/2", "0.15/6", "0.07/15", "0.5/8", "0.75/5", "0.9/3", "0.95/2", "0.8/15", "0.45/20", "0.3/35"].map(
      (parameters) => `armax:${parameters}`,
    ),
    maxima({ 0: 1, 3: 0.03 }),
    maxima({ 0: 1, 8: 0.07 }),
    maxima({ 0: 1, 16: 0.12 }),
    maxima({ 0: 0.05, 5: 1 }),
    maxima({ 0: 1, 25: 1 }),
    maxima({ 0: 1, 40: 0.6 }),
    maxima({ 0: 1, 2: 0.9, 11: 0.1 }),
    maxima({ 0: 0.4, 6: 1, 18: 0.3 }),
    "maxima:1/1/1/1/1/0/0/1",
    "maxima:1/.8/1/.8/1/.8/1",
    ...Array.from({ length: 20 }, () => randomMaxima(random)),
  ];
}

/** Cases beyond the method's reach. They are measured for the documentation, and have no bound. */
export const LIMITS = [
  { process: "gauss:-0.9", n: 5000 },
  { process: "gauss:0.96", n: 5000 },
  { process: "swell:0.5/-0.9", n: 5000 },
  { process: "logistic:0.2", n: 5000 },
  { process: "mar1:0.98", n: 2000 },
  { process: "armax:0.2/100", n: 5000, missing: 0.02, longestGap: 60 },
  ...[2000, 5000, 20_000].map((n) => ({ process: "garch", n })),
];

export interface Sample extends Series {
  gapLengths: number[];
}

/** Each value starts a gap of 1 to `longest` steps with the given chance. A gap splits the series. */
export function withMissing(sample: Float64Array, chance: number, random: Random, longest = 1): Sample {
  const kept: number[] = [];
  const bounds = [0];
  const gapLengths: number[] = [];
  for (let t = 0, previous = -1; t < sample.length; t++) {
    if (chance > 0 && random() < chance) {
      if (longest > 1) t += Math.floor(random() * longest);
      continue;
    }
    if (previous >= 0 && t > previous + 1) {
      bounds.push(kept.length);
      gapLengths.push(t - previous - 1);
    }
    kept.push(sample[t]);
    previous = t;
  }
  if (kept.length > 0) bounds.push(kept.length);
  return { values: Float64Array.from(kept), bounds: Int32Array.from(bounds), gapLengths };
}
