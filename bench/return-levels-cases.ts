// Daily processes whose 100-year level is known: the level that episodes pass once in 100 years.
import { twoSidedP } from "../src/core/normal";
import { bend, straighten } from "../src/core/return-levels/shape";
import { normal, randomStream, unitFrechet, type Random } from "../src/core/simulation/random";
import { rootBetween } from "../src/core/solve/root";

export const DAYS_A_YEAR = 365.25;

export interface Case {
  name: string;
  draw: (n: number, random: Random) => Float64Array;
  /** How many episodes a year pass z. */
  rate: (z: number) => number;
}

/** The law of one day's value. */
interface Margin {
  /** The value that is passed with this chance. */
  value: (chance: number, day: number) => number;
  chance: (z: number, day: number) => number;
}

const season = (day: number): number => Math.sin((2 * Math.PI * day) / DAYS_A_YEAR);

function pareto(shape: number): Margin {
  return { value: (chance) => bend(-Math.log(chance), shape), chance: (z) => Math.exp(-straighten(z, shape)) };
}

function extremeValue(shape: number): Margin {
  return {
    value: (chance) => bend(-Math.log(-Math.log1p(-chance)), shape),
    chance: (z) => -Math.expm1(-Math.exp(-straighten(z, shape))),
  };
}

function weibull(power: number): Margin {
  return { value: (chance) => (-Math.log(chance)) ** (1 / power), chance: (z) => Math.exp(-(Math.max(0, z) ** power)) };
}

/** `shift` and `stretch` are the sizes of the yearly swings of the location and of the logarithm of the scale. */
function seasonal({ value, chance }: Margin, shift: number, stretch: number): Margin {
  return {
    value: (p, day) => shift * season(day) + Math.exp(stretch * season(day)) * value(p, day),
    chance: (z, day) => chance((z - shift * season(day)) / Math.exp(stretch * season(day)), day),
  };
}

/** Zero, except on a share of the days that swings with the season. */
function rain({ value, chance }: Margin, wet: number, swing: number): Margin {
  const share = (day: number): number => wet * (1 + swing * season(day));
  return {
    value: (p, day) => (p < share(day) ? value(p / share(day), day) : 0),
    chance: (z, day) => share(day) * chance(z, day),
  };
}

/** Four years hold a whole number of days. */
const CYCLE = 4 * DAYS_A_YEAR;

/** Each day has a shock that is felt later with these weights, and the greatest effect counts. One shock is one episode. */
function shocks(name: string, relativeWeights: number[], margin: Margin): Case {
  const total = relativeWeights.reduce((sum, weight) => sum + weight, 0);
  const weights = relativeWeights.map((weight) => weight / total);
  return {
    name,
    draw(n, random) {
      const frechet = new Float64Array(n);
      for (let day = 1 - weights.length; day < n; day++) {
        const shock = unitFrechet(random);
        for (let lag = Math.max(0, -day); lag < weights.length && day + lag < n; lag++) {
          frechet[day + lag] = Math.max(frechet[day + lag], weights[lag] * shock);
        }
      }
      return frechet.map((x, day) => margin.value(-Math.expm1(-1 / x), day));
    },
    rate(z) {
      let sum = 0;
      for (let day = 0; day < CYCLE; day++) {
        sum += Math.max(...weights.map((weight, lag) => weight && -weight * Math.log1p(-margin.chance(z, day + lag))));
      }
      return sum / 4;
    },
  };
}

const fading = (theta: number): number[] =>
  Array.from({ length: Math.ceil(14 / theta) }, (_, lag) => (1 - theta) ** lag);
const echoes = (...lags: number[]): number[] =>
  Array.from({ length: lags.at(-1)! + 1 }, (_, lag) => (lags.includes(lag) ? 1 - lag / 50 : 0));

/** The truth is that of the values before they were rounded. */
function roundedTo(step: number, { name, draw, rate }: Case): Case {
  return { name, rate, draw: (n, random) => draw(n, random).map((value) => step * Math.round(value / step)) };
}

const ENDINGS = 100_000;
const CALM_DAYS = 60;

/** exp(spread·Y) for a Gaussian autoregression Y. The chance that an exceedance ends its episode is simulated. */
function logGaussian(name: string, phi: number, spread: number): Case {
  const noise = Math.sqrt(1 - phi * phi);
  return {
    name,
    draw(n, random) {
      let y = normal(random);
      return new Float64Array(n).map(() => Math.exp(spread * (y = phi * y + noise * normal(random))));
    },
    rate(z) {
      const level = Math.log(Math.max(z, 2)) / spread;
      const random = randomStream(1);
      let [weights, endings] = [0, 0];
      for (let i = 0; i < ENDINGS; i++) {
        // An exponential excess, weighted, stands for the normal tail.
        const excess = -Math.log(1 - random()) / level;
        const weight = Math.exp(-(excess ** 2) / 2);
        let y = level + excess;
        let calm = 0;
        // From below half the level, a return within the episode is too rare to count.
        while (calm < CALM_DAYS && y > level / 2 && (y = phi * y + noise * normal(random)) <= level) calm++;
        weights += weight;
        if (y <= level) endings += weight;
      }
      return ((DAYS_A_YEAR * twoSidedP(level)) / 2) * (endings / weights);
    },
  };
}

export function trueLevel({ rate }: Case, period: number): number {
  return rootBetween((z) => Math.log(rate(z) * period), 1, 1e4, 1e-5);
}

/** The processes that were looked at while the method was built. */
export const DESIGN_CASES = [
  shocks("Independent, Gumbel", [1], extremeValue(0)),
  shocks("Independent, heavy tail (ξ = 0.25)", [1], pareto(0.25)),
  shocks("Fading floods (θ = 0.15), ξ = 0.1", fading(0.15), pareto(0.1)),
  shocks("Echoes over 12 days, ξ = 0.2", echoes(0, 1, 3, 10, 12), pareto(0.2)),
  shocks("Seasonal, fading (θ = 0.4), Gumbel", fading(0.4), seasonal(extremeValue(0), 1.5, 0)),
  roundedTo(0.25, shocks("Rounded rain with a wet season, ξ = 0.15", [1, 0.5], rain(pareto(0.15), 0.3, 0.7))),
];

/** Written down before any result was seen, and first run when the method was fixed. */
export const HELD_OUT_CASES = [
  shocks("Fading (θ = 0.3), short tail (ξ = −0.2)", fading(0.3), extremeValue(-0.2)),
  shocks("Echoes 20 days apart, ξ = 0.4", echoes(0, 20), pareto(0.4)),
  shocks("Seasonal spread, fading (θ = 0.25), ξ = 0.1", fading(0.25), seasonal(pareto(0.1), 0, 0.4)),
  roundedTo(0.05, shocks("Rounded wind, Weibull, θ = 0.5", fading(0.5), weibull(2))),
  logGaussian("Log-normal river, φ = 0.8", 0.8, 0.7),
];
