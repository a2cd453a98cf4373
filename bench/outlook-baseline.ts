// The plain model that the outlook must beat: eight inputs, one ridge, and no doubt about what it has learnt.
import { firstAtLeast } from "../src/core/order";
import { chanceFrom, fitLogistic } from "../src/core/outlook/logistic";
import { UNKNOWN } from "../src/core/outlook/outcomes";
import type { Question } from "../src/core/outlook/question";

const RIDGE = 4;
const HIGHEST_SCORE = 6;

function inputsOf({ series: { values }, u, horizon, calendar }: Question, known: number): Float64Array[] {
  const past = values.slice(0, known).sort();
  const negated = past.map((value) => -value).reverse();
  const rates = [0.5, 2, 8].map((halfLife) => 1 - 0.5 ** (1 / (halfLife * horizon)));
  let averages = rates.flatMap(() => [1, 1]);
  return Array.from(values, (value, position) => {
    const rank = (firstAtLeast(past, value) + known - firstAtLeast(negated, -value) + 1) / 2 / (known + 1);
    const scores = [1 - rank, rank].map((share) => Math.min(HIGHEST_SCORE, -Math.log(share)));
    averages = averages.map((average, j) => average + rates[j >> 1] * (scores[j % 2] - average));
    const row = new Float64Array(8 + calendar.ridges.length);
    row.set([+(value > u), Math.log1p(scores[0]), ...averages.map(Math.log)]);
    calendar.write(position, row, 8);
    return row;
  });
}

/** Its forecasts at the positions of a backtest. Where a past lacks one of the outcomes, it gives the usual chance. */
export function baselineChances(question: Question, positions: Int32Array, usuals: Float64Array): Float64Array {
  const { horizon, outcomes: all } = question;
  const half = Math.floor(all.length / 2);
  const stride = Math.max(1, Math.floor(horizon / 3));
  const chances = usuals.slice();
  for (let part = 0; part < 5; part++) {
    const known = half + Math.floor((part * (all.length - half)) / 5);
    const rows = inputsOf(question, known);
    const steps = [...rows.keys()].filter((t) => t % stride === 0 && t + horizon < known && all[t] !== UNKNOWN);
    const outcomes = Uint8Array.from(steps, (t) => all[t]);
    if (!outcomes.includes(0) || !outcomes.includes(1)) continue;
    const size = rows[0].length;
    const inputs = Float64Array.from(steps.flatMap((t) => [...rows[t]]));
    const weight = stride / horizon;
    const model = fitLogistic({ size, inputs, outcomes, weights: [weight, weight] }, Array<number>(size).fill(RIDGE));
    positions.forEach((position, i) => {
      if (position >= known) chances[i] = chanceFrom(model, rows[position]);
    });
  }
  return chances;
}
