// Kinds of process that were chosen after the method was fixed. Never tune on these.
import type { Process } from "../src/core/simulation/processes";
import { normal, student, type Random } from "../src/core/simulation/random";
import { stepping, tailChainEta } from "./automatic-held-out";

const exponential = (random: Random): number => -Math.log(1 - random());

function chain(name: string, eta: number, step: (x: number, random: Random) => number): Process {
  return stepping(name, eta, (random) => {
    let x = 0;
    return () => (x = step(x, random));
  });
}

/** Its square has a mean of 1, which gives the chain a tail index of 2. */
const growth = (random: Random): number => Math.exp(0.7 * normal(random) - 0.49);
/** Service less the time to the next arrival, at a load of 0.4. The wait then has a tail of exp(−0.6x). */
const backlog = (random: Random): number => exponential(random) - exponential(random) / 0.4;

export function laterProcesses(): Process[] {
  return [
    chain(
      "random coefficients",
      tailChainEta(2, (y, random) => y * growth(random)),
      (x, random) => growth(random) * x + exponential(random),
    ),
    chain(
      "waits in a queue",
      tailChainEta(0.6, (y, random) => y * Math.exp(backlog(random))),
      (x, random) => Math.max(0, x + backlog(random)),
    ),
    chain("threshold AR, t₃ shocks", 1, (x, random) => (x > 0 ? 0.8 : -0.5) * x + student(random, 3)),
    chain("exponential AR", 1, (x, random) => 0.6 * x + (random() < 0.6 ? 0 : exponential(random))),
    // A rise starts a cluster with the weights 1 and 0.8³, and a fall one with 0.9³.
    stepping("MA(2) of both signs, t₃ shocks", (1 + 0.9 ** 3) / (1 + 0.8 ** 3 + 0.9 ** 3), (random) => {
      let shocks = [0, 0, 0];
      return () => {
        shocks = [student(random, 3), shocks[0], shocks[1]];
        return shocks[0] - 0.9 * shocks[1] + 0.8 * shocks[2];
      };
    }),
    stepping("half of the shocks echo, after 2 to 15 steps", 1 / 1.5, (random) => {
      const coming = Array<number>(16).fill(0);
      return () => {
        const shock = exponential(random);
        const lag = 2 + Math.floor(14 * random());
        if (random() < 0.5) coming[lag] = Math.max(coming[lag], shock);
        coming.push(0);
        return Math.max(shock, coming.shift()!);
      };
    }),
    stepping("copies of the value two steps back", 0.6, (random) => {
      let [last, earlier] = [0, 0];
      return () => {
        [last, earlier] = [random() < 0.4 ? earlier : normal(random), last];
        return last;
      };
    }),
    stepping("wind: the length of two Gaussian AR(1)", 1, (random) => {
      let [east, north] = [0, 0];
      return () => Math.hypot((east = 0.8 * east + normal(random)), (north = 0.8 * north + normal(random)));
    }),
  ];
}
