import { automaticEstimate } from "../automatic/estimate";
import { crossingsAt } from "../crossings";
import { estimateAt } from "../estimate";
import { estimatorNamed, type Estimator } from "../estimators";
import type { Index } from "../estimators/method";
import { levelsAt, topAtQuantile } from "../level";
import { criticalValue } from "../normal";
import { pathOf } from "../path";
import { Ranking } from "../ranking";
import { unbrokenSeries } from "../series";
import { processNamed, type Process } from "./processes";
import { randomStream } from "./random";
import { emptyTally, record, type Tally } from "./tally";

export const AUTOMATIC = "auto";

/** The split into batches depends on the plan alone, so any number of threads gives the same sums. */
const MOST_BATCHES = 200;

export interface Plan {
  process: string;
  n: number;
  replications: number;
  seed: number;
  confidence: number;
  cells: { estimator: string; quantile: number }[];
  /** Each estimator is also followed over these values of s. In a tally their cells come after the others. */
  curves: { estimators: string[]; tops: number[] };
}

export function batchCount({ replications }: Plan): number {
  return Math.min(replications, MOST_BATCHES);
}

/** The replications in the first `batches` batches. */
export function replicationsIn(plan: Plan, batches: number): number {
  return Math.floor((plan.replications * batches) / batchCount(plan));
}

export function curveCell({ cells, curves }: Plan, curve: number, point: number): number {
  return cells.length + curve * curves.tops.length + point;
}

export function tallyFor(plan: Plan): Tally {
  return emptyTally(curveCell(plan, plan.curves.estimators.length, 0));
}

export function indexMeasuredBy(estimator: string): Index {
  return estimator === AUTOMATIC ? "eta" : estimatorNamed(estimator).method.index;
}

export function truthFor(process: Process, estimator: string): number | null {
  return process[indexMeasuredBy(estimator)];
}

export function runBatch(plan: Plan, batch: number): Tally {
  const process = processNamed(plan.process);
  const z = criticalValue(plan.confidence);
  const quantiles = [...new Set(plan.cells.map(({ quantile }) => quantile))];
  const tops = quantiles.map((quantile) => topAtQuantile(plan.n, quantile));
  const cells = plan.cells.map(({ estimator, quantile }) => ({
    estimator: estimator === AUTOMATIC ? null : estimatorNamed(estimator),
    level: quantiles.indexOf(quantile),
    truth: truthFor(process, estimator),
  }));
  const curves = plan.curves.estimators.map(estimatorNamed);

  const tally = tallyFor(plan);
  const random = randomStream(plan.seed, batch);
  const series = unbrokenSeries(new Float64Array(plan.n));
  for (let i = replicationsIn(plan, batch); i < replicationsIn(plan, batch + 1); i++) {
    process.generate(series.values, random);
    const crossings = levelsAt(series.values, tops).map((u) => crossingsAt(series, u));
    let automatic;
    for (let cell = 0; cell < cells.length; cell++) {
      const { estimator, level, truth } = cells[cell];
      if (estimator) {
        record(tally, cell, truth, estimateAt(crossings[level], estimator, z));
      } else {
        automatic ??= automaticEstimate(series, plan.confidence);
        record(tally, cell, truth, automatic, automatic.verdict === "settled");
      }
    }
    if (curves.length > 0) recordCurves(tally, plan, process, curves, new Ranking(series));
  }
  return tally;
}

function recordCurves(tally: Tally, plan: Plan, process: Process, curves: Estimator[], ranking: Ranking): void {
  const tops = Int32Array.from(plan.curves.tops);
  curves.forEach((estimator, curve) => {
    const truth = process[estimator.method.index];
    pathOf(ranking, estimator, tops).forEach((value, point) => {
      if (!Number.isNaN(value))
        record(tally, curveCell(plan, curve, point), truth, { value, lower: null, upper: null });
    });
  });
}
