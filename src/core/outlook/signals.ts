import type { Ranking } from "../ranking";
import type { Inputs } from "./inputs";
import type { Question } from "./question";

/** In horizons. */
const HALF_LIVES = [0.5, 2, 8];
/** One record value must not outweigh a whole stormy spell. */
const HIGHEST_SCORE = 6;

/**
 * What the recent values say at each step, on the scale of their ranks among the first `known` values.
 * It walks forward through the series, and starts again when asked for an earlier position.
 */
export function signalsOf({ series, u, horizon, crossings }: Question, known: number): Inputs {
  const { high, low } = scoresOf(crossings.ranking(), known);
  const rates = Float64Array.from(HALF_LIVES, (life) => 1 - 0.5 ** (1 / (life * horizon)));
  const [highs, lows] = [rates.map(() => 1), rates.map(() => 1)];
  let next = 0;
  return {
    size: 2 + 2 * rates.length,
    write(position, row, at) {
      if (position + 1 < next) {
        next = 0;
        for (const averages of [highs, lows]) averages.fill(1);
      }
      for (; next <= position; next++) {
        for (let j = 0; j < rates.length; j++) {
          highs[j] += rates[j] * (high[next] - highs[j]);
          lows[j] += rates[j] * (low[next] - lows[j]);
        }
      }
      row[at++] = +(series.values[position] > u);
      row[at++] = Math.log1p(high[position]);
      for (let j = 0; j < rates.length; j++) {
        row[at++] = Math.log(highs[j]);
        row[at++] = Math.log(lows[j]);
      }
    },
  };
}

/** −ln(1 − r) and −ln r, where r is a value's mid-rank among the first `known`. Each has a mean near 1. */
function scoresOf({ n, positions, exceedancesAt }: Ranking, known: number): Record<"high" | "low", Float32Array> {
  const [high, low] = [new Float32Array(n), new Float32Array(n)];
  for (let from = 0, to = 0, greater = 0; from < n; from = to) {
    let equal = 0;
    for (; to < n && exceedancesAt[to] === from; to++) equal += +(positions[to] < known);
    const share = (greater + (equal + 1) / 2) / (known + 1);
    const highScore = Math.min(HIGHEST_SCORE, -Math.log(share));
    const lowScore = Math.min(HIGHEST_SCORE, -Math.log(1 - share));
    for (let rank = from; rank < to; rank++) {
      high[positions[rank]] = highScore;
      low[positions[rank]] = lowScore;
    }
    greater += equal;
  }
  return { high, low };
}
