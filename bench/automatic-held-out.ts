// Kinds of process that were set aside before the method was tuned. Keep it so: never tune on these.
import { indicesOfWeights, processNamed, type Process } from "../src/core/simulation/processes";
import { normal, randomStream, student, type Random } from "../src/core/simulation/random";

const BURN_IN = 2000;

/** `start` makes the function that gives one value after another. */
export function stepping(name: string, eta: number, start: (random: Random) => () => number): Process {
  const generate = (sample: Float64Array, random: Random): void => {
    const next = start(random);
    for (let t = -BURN_IN; t < 0; t++) next();
    for (let t = 0; t < sample.length; t++) sample[t] = next();
  };
  return { name, eta, theta: null, generate };
}

/** ARMA(2, 1). */
function arma([first, second, carried]: number[], draw: (random: Random) => number) {
  return (random: Random) => {
    let [x, earlier, shock] = [0, 0, 0];
    return () => {
      const fresh = draw(random);
      [x, earlier, shock] = [first * x + second * earlier + carried * shock + fresh, x, fresh];
      return x;
    };
  };
}

/** A sum of Gaussian AR(1) series with memories of 1 to 1,024 steps, whose correlation falls about as lag^−0.4. */
function longMemory(random: Random): () => number {
  const parts = [1, 4, 16, 64, 256, 1024].map((memory) => ({
    keep: Math.exp(-1 / memory),
    size: memory ** -0.2,
    x: normal(random),
  }));
  return () =>
    parts.reduce((sum, part) => {
      part.x = part.keep * part.x + Math.sqrt(1 - part.keep ** 2) * normal(random);
      return sum + part.size * part.x;
    }, 0);
}

/** η of a Markov chain from 200,000 of its tail chains, which is good to about 0.002. */
export function tailChainEta(alpha: number, next: (y: number, random: Random) => number): number {
  const random = randomStream(1);
  let [leaves, ends] = [0, 0];
  for (let chain = 0; chain < 200_000; chain++) {
    let y = next(random() ** (-1 / alpha), random);
    leaves += +(y <= 1);
    while (y <= 1 && Math.abs(y) ** alpha > 1e-5) y = next(y, random);
    ends += +(y <= 1);
  }
  return ends / leaves;
}

/** Neighbours have Student's bivariate law with 3 degrees. Far out, the 3 in the scale no longer counts. */
function studentChain(rho: number): Process {
  const step = (x: number, random: Random, floor = 0): number =>
    rho * x + Math.sqrt(((floor + x * x) * (1 - rho * rho)) / 4) * student(random, 4);
  return stepping(`t-copula chain, ρ = ${rho}`, tailChainEta(3, step), (random) => {
    let x = 0;
    return () => (x = step(x, random, 3));
  });
}

/** The inverse of a uniform chain with Clayton's copula, which puts its dependence in the upper tail. */
function claytonChain(delta: number): Process {
  const factor = (random: Random): number => random() ** (-delta / (1 + delta)) - 1;
  const eta = tailChainEta(1, (y, random) => y * factor(random) ** (1 / delta));
  return stepping(`Clayton chain, δ = ${delta}`, eta, (random) => {
    let x = 2;
    return () => (x = (factor(random) * x ** delta + 1) ** (1 / delta));
  });
}

/** Storms on one day in ten, of Pareto size with index 3, each of which adds this hydrograph. */
function river(name: string, hydrograph: number[]): Process {
  const { eta } = indicesOfWeights(hydrograph.map((flow) => flow ** 3));
  return stepping(name, eta, (random) => {
    const coming = hydrograph.map(() => 0);
    return () => {
      const storm = random() < 0.1 ? (1 - random()) ** (-1 / 3) - 1 : 0;
      if (storm > 0) hydrograph.forEach((flow, lag) => (coming[lag] += storm * flow));
      coming.push(0);
      return coming.shift()!;
    };
  });
}

const recession = (lag: number): number => (lag < 0 ? 0 : 0.8 * 0.6 ** lag + 0.2 * 0.93 ** lag);
const days = Array.from({ length: 80 }, (_, lag) => lag);

/** A process of the lab with each value changed in a way that leaves η alone. */
function altered(name: string, source: string, change: (x: number, random: Random) => number): Process {
  const { eta, generate } = processNamed(source);
  const generateAltered = (sample: Float64Array, random: Random): void => {
    generate(sample, random);
    for (let t = 0; t < sample.length; t++) sample[t] = change(sample[t], random);
  };
  return { name, eta, theta: null, generate: generateAltered };
}

export function heldOutProcesses(): Process[] {
  return [
    stepping("Gaussian AR(2), smooth", 1, arma([1.2, -0.4, 0], normal)),
    stepping("Gaussian AR(2), oscillating", 1, arma([0.93, -0.86, 0], normal)),
    stepping("Gaussian ARMA(1, 1)", 1, arma([0.8, 0, -0.4], normal)),
    stepping("Gaussian long memory", 1, longMemory),
    // A shock of either sign starts a cluster, whose weights fall by 0.8⁶ from one upcrossing to the next.
    stepping(
      "AR(1), φ = −0.8, t₃ shocks",
      1 - 0.8 ** 6,
      arma([-0.8, 0, 0], (random) => student(random, 3)),
    ),
    studentChain(0.5),
    studentChain(0.85),
    claytonChain(1),
    claytonChain(3),
    stepping("stochastic volatility", 1, (random) => {
      let logScale = 0;
      return () => Math.exp((logScale = 0.95 * logScale + 0.13 * normal(random))) * normal(random);
    }),
    stepping("two regimes", 1, (random) => {
      let stormy = false;
      return () => {
        stormy = stormy ? random() > 0.05 : random() < 0.02;
        return (stormy ? 2 : 1) * normal(random);
      };
    }),
    river("river, one peak", days.map(recession)),
    river(
      "river, two peaks",
      days.map((lag) => recession(lag) + 0.6 * recession(lag - 6)),
    ),
    altered("rain: mostly 0, rounded", "gauss:0.4", (x) => Math.round(4 * Math.max(0, x - 0.4) ** 2)),
    altered("armax:0.5/4, rounded", "armax:0.5/4", (x) => Math.round(2 * Math.log(x))),
    altered("armax:0.5/4 plus noise", "armax:0.5/4", (x, random) => x + 3 * normal(random)),
  ];
}
