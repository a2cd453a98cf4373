// Short records that are drawn from the model itself.
import { EFFECTS, type EffectName } from "../src/core/return-levels/effects";
import { isFit, type Fit } from "../src/core/return-levels/fit";
import { returnLevel, type ReturnLevel } from "../src/core/return-levels/levels";
import { METHODS, type MethodName } from "../src/core/return-levels/methods";
import { MODELS, type ModelName } from "../src/core/return-levels/models";
import { peaksSample, yearlySample, type NoFit } from "../src/core/return-levels/sample";
import { bend, YEARLY_PERIODS } from "../src/core/return-levels/shape";
import { randomStream, type Random } from "../src/core/simulation/random";
import { holds, percent, PERIOD, printRow, shareOf, type Run } from "./return-levels-run";

const REDUCED = YEARLY_PERIODS.reduced(PERIOD);

const gumbelDraw = (random: Random): number => -Math.log(-Math.log(random()));
const maxima = (m: number, shape: number, random: Random): Float64Array =>
  Float64Array.from({ length: m }, () => bend(gumbelDraw(random), shape));
const levelOf = (fit: Fit | NoFit): ReturnLevel | null => (isFit(fit) ? returnLevel(fit.bounds(0.95), PERIOD) : null);

/** By a direct implementation on 1,500 samples: the prior's relative RMSE and coverage on 20 years, and on 40. */
const EXPECTED: [shape: number, ...figures: number[]][] = [
  [-0.3, 0.26, 0.98, 0.16, 0.97],
  [-0.1, 0.31, 0.97, 0.23, 0.97],
  [0.1, 0.36, 0.97, 0.3, 0.96],
  [0.25, 0.4, 0.96, 0.35, 0.95],
  [0.4, 0.45, 0.93, 0.39, 0.93],
  [0.6, 0.53, 0.85, 0.45, 0.89],
];
/** About three standard errors of the difference between two such runs. */
const ERROR_LEEWAY = 1.12;
const COVERAGE_LEEWAY = 0.03;

export function prior({ seed, samples }: Run): void {
  console.log(
    `\nThe ${PERIOD}-year level from m yearly maxima, ${samples(1500)} samples. Those without a fit are left out.`,
  );
  printRow("", ["RMSE", "with prior", "expected", "Coverage", "with prior", "expected"]);
  for (const [column, m] of [20, 40].entries()) {
    for (const [row, [shape, ...figures]] of EXPECTED.entries()) {
      const random = randomStream(seed, 2 * row + column);
      const drawn = Array.from({ length: samples(1500) }, () => yearlySample(maxima(m, shape, random)));
      const truth = bend(REDUCED, shape);
      const [plain, held] = [METHODS.likelihood, METHODS.prior].map((method) => {
        const levels = drawn.flatMap((sample) => levelOf(method.fit(MODELS.gev, sample)) ?? []);
        const squares = levels.reduce((total, { value }) => total + (value! / truth - 1) ** 2, 0);
        return { error: Math.sqrt(squares / levels.length), coverage: shareOf(levels, (level) => holds(level, truth)) };
      });
      const [error, coverage] = figures.slice(2 * column);
      printRow(
        `m = ${m}, shape ${shape}`,
        [
          ...[plain.error, held.error, error].map((x) => x.toFixed(2)),
          ...[plain.coverage, held.coverage, coverage].map(percent),
        ],
        held.error <= ERROR_LEEWAY * error && held.coverage >= coverage - COVERAGE_LEEWAY,
      );
    }
  }
}

const BOOTSTRAPPED: [ModelName, MethodName, shapes: number[]][] = [
  ["gev", "l-moments", [-0.3, 0, 0.2, 0.4]],
  ["gumbel", "l-moments", [0]],
  ["gpd", "l-moments", [-0.2, 0.1, 0.4]],
  ["lp3", "moments", [-1, 0, 0.5, 1.5]],
];
const LEAST_BOOTSTRAP_COVERAGE = 0.88;
const PEAKS_A_YEAR = 2;

export function bootstrap({ seed, samples }: Run): void {
  console.log(`\nBootstrap intervals on 30 years under their own model, ${samples(500)} samples.`);
  printRow("", ["10 years", "100 years", "Too low", "Too high"]);
  const rows = BOOTSTRAPPED.flatMap(([name, method, shapes]) => shapes.map((shape) => ({ name, method, shape })));
  for (const [row, { name, method, shape }] of rows.entries()) {
    const [model, random] = [MODELS[name], randomStream(seed, row)];
    const standard = model.standard(shape).level;
    const valueAt = model.isLogarithmic ? (reduced: number) => 10 ** (0.25 * standard(reduced)) : standard;
    const results = Array.from({ length: samples(500) }, () => {
      const sample =
        model.takes === "peaks"
          ? peaksSample(
              Float64Array.from({ length: 30 * PEAKS_A_YEAR }, () => valueAt(-Math.log(random()))),
              0,
              30,
            )
          : yearlySample(Float64Array.from({ length: 30 }, () => valueAt(gumbelDraw(random))));
      const bounds = (METHODS[method].fit(model, sample) as Fit).bounds(0.95);
      return [10, PERIOD].map((period) => ({
        ...returnLevel(bounds, period),
        truth: valueAt(sample.periods.reduced(period)),
      }));
    });
    const covered = [0, 1].map((i) => shareOf(results, (levels) => holds(levels[i], levels[i].truth)));
    const low = shareOf(results, ([, { upper, truth }]) => (upper ?? Infinity) < truth);
    const high = shareOf(results, ([, { lower, truth }]) => lower! > truth);
    printRow(
      `${name} by ${method}, shape ${shape}`,
      [...covered, low, high].map(percent),
      Math.min(...covered) >= LEAST_BOOTSTRAP_COVERAGE,
    );
  }
}

/** Over 50 years, the shift is 1.5 scales and the scaling is 65%. */
const TRENDS: [EffectName, slope: number, shape: number, MethodName][] = [
  ["shift", 0.03, -0.2, "likelihood"],
  ["shift", 0.03, 0.1, "likelihood"],
  ["shift", 0.03, -0.2, "prior"],
  ["scale", 0.01, 0.1, "likelihood"],
  ["scale", 0.01, 0.3, "prior"],
];
const GREATEST_SIZE = 0.08;
const LEAST_COVERAGE_NOW = 0.9;
/** In scales. Rain and floods lie about this far above zero. */
const LOCATION = 3;

export function trend({ seed, samples }: Run): void {
  console.log(
    `\nA trend in 50 years: the size of its 5% test on ${samples(1500)} steady samples, and ${samples(400)} with one.`,
  );
  printRow("", ["Size", "Power", "Slope", "Level now"]);
  const years = Float64Array.from({ length: 50 }, (_, i) => i - 49);
  for (const [row, [name, slope, shape, method]] of TRENDS.entries()) {
    const [effect, random] = [EFFECTS[name], randomStream(seed, row)];
    const fitWith = (by: number) => {
      const values = maxima(50, shape, random).map((value, i) => effect.moved(LOCATION + value, by * years[i]));
      const fit = METHODS[method].fitMoving!(MODELS.gev, values, { values: years, at: 0, effect });
      return isFit(fit) ? fit : null;
    };
    const size = shareOf(
      Array.from({ length: samples(1500) }, () => fitWith(0)?.p ?? 1),
      (p) => p < 0.05,
    );
    const results = Array.from({ length: samples(400) }, () => {
      const fit = fitWith(slope);
      if (!fit) return [false, false, false];
      const bounds = fit.bounds(0.95);
      const now = holds(returnLevel(bounds, PERIOD), LOCATION + bend(REDUCED, shape));
      return [fit.p < 0.05, bounds.slopes[0] <= slope && slope <= bounds.slopes[1], now];
    });
    const shares = [0, 1, 2].map((i) => shareOf(results, (result) => result[i]));
    printRow(
      `${name} by ${method}, shape ${shape}`,
      [size, ...shares].map(percent),
      size <= GREATEST_SIZE && shares[2] >= LEAST_COVERAGE_NOW,
    );
  }
}
