import type { Crossings } from "../crossings";
import type { Ranking } from "../ranking";

/** One record value must not outweigh a whole stormy spell. */
const HIGHEST_SCORE = 8;
/** So many values fix the scale well past the highest score, and ranking again for each model would only take time. */
const AMPLE = 50_000;

/** For each value in turn, its high score −ln(1 − r) and low score −ln r, where r is its mid-rank among the first `known`. */
export type ScoresAmong = (known: number) => Float32Array;

/** Every model has seen the first half, so on a long record that half sets the scale for all. */
export function scorerOf(crossings: Crossings): ScoresAmong {
  const half = Math.floor(crossings.n / 2);
  let ofHalf: Float32Array | undefined;
  return (known) =>
    half < AMPLE ? scoresOf(crossings.ranking(), known) : (ofHalf ??= scoresOf(crossings.ranking(), half));
}

function scoresOf({ n, positions, exceedancesAt }: Ranking, known: number): Float32Array {
  const scores = new Float32Array(2 * n);
  for (let from = 0, to = 0, greater = 0; from < n; from = to) {
    let equal = 0;
    for (; to < n && exceedancesAt[to] === from; to++) equal += +(positions[to] < known);
    const share = (greater + (equal + 1) / 2) / (known + 1);
    const high = Math.min(HIGHEST_SCORE, -Math.log(share));
    const low = Math.min(HIGHEST_SCORE, -Math.log(1 - share));
    for (let rank = from; rank < to; rank++) {
      scores[2 * positions[rank]] = high;
      scores[2 * positions[rank] + 1] = low;
    }
    greater += equal;
  }
  return scores;
}
