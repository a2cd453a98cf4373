import * as v from "valibot";
import { DEFAULT_ESTIMATORS, estimatorNamed, splitEstimatorList } from "../core/estimators";
import { logSpacedTops, topAtQuantile } from "../core/level";
import { Problem } from "../core/problem";
import { processNamed } from "../core/simulation/processes";
import { MAX_SEED } from "../core/simulation/random";
import { AUTOMATIC, type Plan } from "../core/simulation/study";
import { counted, grouped } from "../core/wording";
import { MAX_ESTIMATORS } from "../options/estimating";
import { listOf, oneOf, share, validated, wholeNumber } from "../options/validation";
import { printedCells, TABLE_PRESETS } from "./paper";

const MAX_SAMPLE = 10_000_000;
/** In values generated or their like in effort: roughly an hour on two cores. */
const MAX_WORK = 2e11;

export const sampleFields = {
  process: v.optional(v.string(), "mm"),
  n: v.optional(wholeNumber("n", 10, MAX_SAMPLE), 5000),
  seed: v.optional(wholeNumber("The seed", 0, MAX_SEED), 1),
};

const studySchema = v.strictObject({
  ...sampleFields,
  /** A preset fixes the process, n, the quantiles and the estimators. */
  preset: v.optional(oneOf("The preset", Object.keys(TABLE_PRESETS))),
  replications: v.optional(wholeNumber("The number of replications", 2, 10_000_000), 5000),
  quantiles: v.optional(listOf("quantiles", share("A quantile", 0.95), 50), [0.9, 0.95]),
  estimators: v.optional(listOf("estimators", v.string(), MAX_ESTIMATORS), DEFAULT_ESTIMATORS),
  confidence: v.optional(share("The confidence", 0.95), 0.95),
  /** How many values of s the curves of mean and RMSE have; absent for no curves. */
  points: v.optional(wholeNumber("The number of points", 2, 1000)),
});

export type StudyRequest = v.InferInput<typeof studySchema>;

export interface Study {
  plans: Plan[];
  /** The paper's tables that the study reproduces. */
  tables: number[];
}

export function planStudy(wish: unknown): Study {
  const request = validated(studySchema, wish);
  const tables = request.preset === undefined ? [] : TABLE_PRESETS[request.preset];
  const plans = tables.length > 0 ? paperPlans(tables, request.replications, request.seed) : [ownPlan(request)];
  const work = plans.reduce((total, plan) => total + workOf(plan), 0);
  if (work > MAX_WORK) {
    const most = Math.floor((request.replications * MAX_WORK) / work);
    const message = `This study would run for hours. Use at most ${counted(most, "replication")}, or a smaller n, or fewer estimators.`;
    throw new Problem("usage", "study-too-large", message, ["--replications", "--n"]);
  }
  return { plans, tables };
}

function ownPlan(request: v.InferOutput<typeof studySchema>): Plan {
  const { n, replications, seed, confidence, points } = request;
  const spelled = (name: string): string => (name === AUTOMATIC ? name : estimatorNamed(name).name);
  const names = [...new Set(splitEstimatorList(request.estimators.join()).map(spelled))];
  const quantiles = [...new Set(request.quantiles)];
  const tooHigh = quantiles.find((quantile) => topAtQuantile(n, quantile) < 1);
  if (tooHigh !== undefined) {
    const message = `A sample of ${grouped(n)} leaves no value above the ${tooHigh} quantile. Choose a lower quantile or a larger n.`;
    throw new Problem("usage", "level-out-of-range", message, ["--quantiles", "--n"]);
  }
  const cells = names.flatMap((estimator) => quantiles.map((quantile) => ({ estimator, quantile })));
  const curves = {
    estimators: points === undefined ? [] : names.filter((name) => name !== AUTOMATIC),
    tops: points === undefined ? [] : [...logSpacedTops(1, n - 1, points)],
  };
  return { process: processNamed(request.process).name, n, replications, seed, confidence, cells, curves };
}

/** One plan for each process, so that its two tables come from the same samples. */
function paperPlans(tables: number[], replications: number, seed: number): Plan[] {
  const printed = printedCells(tables);
  return [...new Set(printed.map(({ process }) => process))].map((process) => {
    const ofProcess = printed.filter((cell) => cell.process === process);
    const cells = new Map(ofProcess.map(({ estimator, quantile }) => [estimator + quantile, { estimator, quantile }]));
    const curves = { estimators: [], tops: [] };
    return { process, n: 5000, replications, seed, confidence: 0.95, cells: [...cells.values()], curves };
  });
}

function workOf({ process, n, replications, cells, curves }: Plan): number {
  const weights = process.split("/").length;
  const automatic = cells.some(({ estimator }) => estimator === AUTOMATIC) ? 10 : 0;
  const perValue = 1 + (weights + cells.length) / 10 + 2 * curves.estimators.length + automatic;
  return replications * (n + 100) * perValue;
}
