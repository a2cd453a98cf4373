import { splitName } from "../names";
import { Problem } from "../problem";
import * as generators from "./generators";
import { normal, unitFrechet, type Random } from "./random";
import { archIndices, logisticIndices, type Indices } from "./tail-chain";

export interface Process {
  /** With its parameters, such as "ar1:2". */
  name: string;
  /** Null where the true value is not known. */
  eta: number | null;
  theta: number | null;
  generate: generators.Generator;
}

interface ProcessFamily {
  description: string;
  /** The parameters that a bare name stands for. */
  usual: number[];
  /** What the parameters must be, for a refusal. */
  rule?: string;
  accepts?(parameters: number[]): boolean;
  build(parameters: number[]): Omit<Process, "name">;
}

const MAX_LAG = 1000;
const isWhole = (value: number, least: number): boolean =>
  Number.isInteger(value) && value >= least && value <= MAX_LAG;
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** The indices of a series whose clusters are one large shock times these weights, at tail index 1. */
export function indicesOfWeights(weights: number[]): Indices {
  const peak = weights.reduce((highest, weight) => Math.max(highest, weight));
  const rises = weights.map((weight, j) => Math.max(0, weight - (weights[j - 1] ?? 0)));
  return { eta: peak / sum(rises), theta: peak / sum(weights) };
}

function linear(coefficients: number[]): Omit<Process, "name"> {
  const response = generators.responseToShock(coefficients)!;
  return {
    ...indicesOfWeights(response.map((effect) => Math.max(0, effect) ** 2)),
    generate: generators.autoregressive(coefficients, response.length, (random) => 1 / Math.sqrt(1 - random())),
  };
}

type Limits = Pick<ProcessFamily, "rule" | "accepts">;

const FADING_COEFFICIENTS: Limits = {
  rule: `up to ${MAX_LAG} coefficients under which a shock fades`,
  accepts: (given) => given.length <= MAX_LAG && generators.responseToShock(given) !== null,
};
const CORRELATION: Limits = {
  rule: "a number φ between −1 and 1",
  accepts: (given) => given.length === 1 && Math.abs(given[0]) < 1,
};

const FAMILIES: Record<string, ProcessFamily> = {
  iid: {
    description: "Independent uniform values",
    usual: [],
    build: () => ({ eta: 1, theta: 1, generate: generators.independent }),
  },
  mm: {
    description: "Moving maximum of uniform values at lags 0, 2 and 3",
    usual: [],
    build: () => ({ eta: 1 / 2, theta: 1 / 3, generate: generators.movingMaxima([1, 0, 1, 1], (random) => random()) }),
  },
  ar1: {
    description: "Negatively correlated uniform AR(1), with β",
    usual: [2],
    rule: `a whole number β from 2 to ${MAX_LAG}`,
    accepts: (given) => given.length === 1 && isWhole(given[0], 2),
    build: ([beta]) => ({
      eta: 1 - 1 / beta ** 2,
      theta: 1 - 1 / beta ** 2,
      generate: generators.negativeUniformAr1(beta),
    }),
  },
  mar1: {
    description: "Max-autoregressive, with α: long stays above the level",
    usual: [0.9],
    rule: "a number α between 0 and 1",
    accepts: (given) => given.length === 1 && given[0] > 0 && given[0] < 1,
    build: ([alpha]) => ({ eta: 1, theta: 1 - alpha, generate: generators.maxAutoregressive(alpha) }),
  },
  ar2: {
    description: "Oscillating AR(2) with Pareto shocks",
    usual: [],
    build: () => linear([0.93, -0.86]),
  },
  garch: {
    description: "GARCH(1,1) with Student t₇ shocks, like daily returns",
    usual: [],
    build: () => ({ eta: null, theta: null, generate: generators.garch }),
  },
  maxima: {
    description: "Moving maximum of Fréchet values, with a weight for each lag",
    usual: [1, 0, 1, 0, 1],
    rule: `up to ${MAX_LAG} weights from 0 to 1,000,000, not all 0`,
    accepts: (given) => given.length <= MAX_LAG && given.every((w) => w >= 0 && w <= 1e6) && sum(given) > 0,
    build: (weights) => ({ ...indicesOfWeights(weights), generate: generators.movingMaxima(weights, unitFrechet) }),
  },
  armax: {
    description: "Max-autoregressive at a lag, with a and L: fading echoes",
    usual: [0.6, 2],
    rule: `a number a from 0 to below 1 and a whole lag L from 2 to ${MAX_LAG}`,
    accepts: (given) => given.length === 2 && given[0] >= 0 && given[0] < 1 && isWhole(given[1], 2),
    build: ([a, lag]) => ({ eta: 1 - a, theta: 1 - a, generate: generators.laggedArmax(a, lag) }),
  },
  linear: {
    description: "Autoregressive with Pareto shocks, with a coefficient for each lag",
    usual: [-0.7],
    ...FADING_COEFFICIENTS,
    build: linear,
  },
  logistic: {
    description: "Markov chain with logistic dependence, with a: the smaller, the stronger",
    usual: [0.5],
    rule: "a number a from 0.001 to 1",
    accepts: (given) => given.length === 1 && given[0] >= 0.001 && given[0] <= 1,
    build: ([a]) => ({ ...logisticIndices(a), generate: generators.logisticChain(a) }),
  },
  arch: {
    description: "ARCH(1) with normal shocks, with λ: short bursts of volatility",
    usual: [0.9],
    // It is stationary up to λ = 3.56, but near that its values overflow.
    rule: "a number λ from 0.001 to 3",
    accepts: (given) => given.length === 1 && given[0] >= 0.001 && given[0] <= 3,
    build: ([lambda]) => ({ ...archIndices(lambda), generate: generators.arch(lambda) }),
  },
  gauss: {
    description: "Gaussian AR(1), with φ: clusters that dissolve slowly as the level rises",
    usual: [0.5],
    ...CORRELATION,
    build: ([phi]) => ({ eta: 1, theta: 1, generate: generators.gaussianAr1(phi) }),
  },
  swell: {
    description: "Oscillating Gaussian autoregression, like a swell, with a coefficient for each lag",
    usual: [1.2, -0.8],
    ...FADING_COEFFICIENTS,
    build: (coefficients) => ({
      eta: 1,
      theta: 1,
      generate: generators.autoregressive(coefficients, generators.responseToShock(coefficients)!.length, normal),
    }),
  },
  wind: {
    description: "The length of two independent Gaussian AR(1), like a wind speed, with φ",
    usual: [0.9],
    ...CORRELATION,
    build: ([phi]) => ({ eta: 1, theta: 1, generate: generators.windSpeed(phi) }),
  },
};

function fullName(family: string, parameters: number[]): string {
  return parameters.length === 0 ? family : `${family}:${parameters.join("/")}`;
}

export const PROCESS_CHOICES = Object.entries(FAMILIES).map(([family, { description, usual }]) => ({
  name: fullName(family, usual),
  description,
}));

export function processNamed(text: string): Process {
  const { family: familyName, argument } = splitName(text);
  if (!Object.hasOwn(FAMILIES, familyName)) {
    const known = PROCESS_CHOICES.map(({ name }) => name).join(", ");
    throw new Problem("usage", "bad-process", `There is no process "${text}". Choose from ${known}.`);
  }
  const family = FAMILIES[familyName];
  const parameters = argument?.split("/").map((part) => (part.trim() ? Number(part) : NaN)) ?? family.usual;
  if (argument !== null && !family.accepts?.(parameters)) {
    const message = `${familyName} takes ${family.rule ?? "no parameters"}, and "${text}" does not fit. Write, for example, ${fullName(familyName, family.usual)}.`;
    throw new Problem("usage", "bad-process", message);
  }
  return { name: fullName(familyName, parameters), ...family.build(parameters) };
}

export function simulate(process: Process, n: number, random: Random): Float64Array {
  const sample = new Float64Array(n);
  process.generate(sample, random);
  return sample;
}
