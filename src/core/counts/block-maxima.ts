import type { Ranking } from "../ranking";
import { splitStretch, type StretchTally } from "./stretches";

/** Scores a maximum by the share of the values that are at or below it. `nearZero` can stand in for a share of 0. */
export type Score = (share: number, nearZero?: number) => number;

/** All offsets are used while n times their number stays below this, which is about a second's work. */
const MOST_WORK = 1e8;
const FEWEST_OFFSETS = 10;

/** The mean score of the maxima of all windows of b values. A value is the maximum of the windows that it is first to reach. */
export function meanWindowScore(ranking: Ranking, b: number, score: Score): number {
  const { n, exceedancesAt } = ranking;
  const { bounds } = ranking.series;
  let windows = 0;
  for (let i = 0; i + 1 < bounds.length; i++) windows += Math.max(0, bounds[i + 1] - bounds[i] - b + 1);
  let quiet = windows;
  const tally: StretchTally = {
    stretch: (before, after, _edges, sign) => void (quiet += sign * Math.max(0, after - before - b)),
  };
  let total = 0;
  for (let rank = 0; quiet > 0; rank++) {
    const quietBefore = quiet;
    splitStretch(ranking, rank, tally);
    total += (quietBefore - quiet) * score(1 - exceedancesAt[rank] / n);
  }
  return total / windows;
}

/** The offsets from 0 to the largest remainder, or as many of them, evenly spread, as a long series allows. */
export function offsetsFor(bounds: Int32Array, b: number): number[] {
  let last = 0;
  for (let i = 0; i + 1 < bounds.length; i++) last = Math.max(last, (bounds[i + 1] - bounds[i]) % b);
  const count = Math.min(last + 1, Math.max(FEWEST_OFFSETS, Math.floor(MOST_WORK / bounds[bounds.length - 1])));
  return Array.from({ length: count }, (_, i) => Math.floor(((i + 0.5) * (last + 1)) / count));
}

/** A number that only this rank's block has, or −1 outside the blocks. */
function blockAt(ranking: Ranking, rank: number, b: number, offset: number): number {
  const start = ranking.segmentStart(rank);
  const length = ranking.segmentEnd(rank) - start;
  const remainder = length % b;
  const inBlocks = ranking.positions[rank] - start - Math.min(offset, remainder);
  if (inBlocks < 0 || inBlocks >= length - remainder) return -1;
  return ((start + inBlocks - (inBlocks % b)) / b) | 0;
}

/**
 * Bᵢ for each of the k disjoint blocks at one offset: the score of its maximum, less (k − 1) times the mean score of
 * all maxima among the values outside it. The sweep meets the maxima from the largest. Blocks that have had equally
 * many values raised give a maximum the same score, so one running sum serves them all.
 */
export function pseudoValues(ranking: Ranking, b: number, k: number, offset: number, score: Score): number[] {
  const { n, exceedancesAt } = ranking;
  const [all, others] = [k * b, k * b - b];
  const raisedIn = new Int32Array(Math.floor(n / b));
  const pseudo = new Float64Array(raisedIn.length);
  const blocksWith = new Int32Array(b + 1);
  const sums = new Float64Array(b + 1);
  const weight = (k - 1) / k;
  const reached: number[] = [];
  blocksWith[0] = k;

  for (let from = 0, to = 0, raised = 0, most = 0; reached.length < k; from = to) {
    // Tied values are not above one another, so their maxima are scored before any of them is raised.
    const earlier = reached.length;
    for (; to < n && exceedancesAt[to] === from; to++) {
      const block = blockAt(ranking, to, b, offset);
      if (block < 0 || raisedIn[block] !== 0) continue;
      raisedIn[block] = -1;
      reached.push(block);
      pseudo[block] += score(1 - raised / all);
    }
    for (let count = 0; reached.length > earlier && count <= most; count++) {
      if (blocksWith[count] === 0) continue;
      sums[count] += (reached.length - earlier) * score((others - raised + count) / others, 1 / (others + k));
    }
    for (let rank = from; rank < to; rank++) {
      const block = blockAt(ranking, rank, b, offset);
      if (block < 0) continue;
      const count = Math.max(0, raisedIn[block]);
      pseudo[block] -= weight * (sums[count] - sums[count + 1]);
      blocksWith[count]--;
      blocksWith[count + 1]++;
      most = Math.max(most, (raisedIn[block] = count + 1));
      raised++;
    }
  }
  return reached.map((block) => pseudo[block] - weight * sums[raisedIn[block]]);
}
