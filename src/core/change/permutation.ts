import { randomStream, type Random } from "../simulation/random";
import { contrastAt, mapCounts, type RunningCounts } from "./stretch-counts";

/** Neighbouring episodes can be alike, as in a volatile year, so they are shuffled in blocks. Fewer blocks cost power. */
const MOST_BLOCKS = 50;
const SHUFFLES = 999;
const SEED = 1;

/** The cumulative-sum statistic, written with η̂ on either side so that chance meetings are allowed for. */
function largestContrast(counts: RunningCounts): number {
  let largest = 0;
  for (let cut = 1; cut < counts.starts.length - 1; cut++) {
    const { difference, balance } = contrastAt(counts, cut);
    largest = Math.max(largest, difference * balance);
  }
  return largest;
}

function shuffle(order: number[], random: Random): void {
  for (let i = order.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [order[i], order[j]] = [order[j], order[i]];
  }
}

/** The share of orders of the blocks that show as large a change as the true one. The counts are cut at each episode. */
export function permutationP(counts: RunningCounts): number {
  const episodes = counts.starts.length - 1;
  const order = Array.from({ length: Math.min(MOST_BLOCKS, episodes) }, (_, block) => block);
  const firstOf = (block: number): number => Math.round((block * episodes) / order.length);
  const inOrder = (count: Float64Array): Float64Array => {
    const running = new Float64Array(order.length + 1);
    order.forEach((block, i) => (running[i + 1] = running[i] + count[firstOf(block + 1)] - count[firstOf(block)]));
    return running;
  };
  const observed = largestContrast(mapCounts(counts, inOrder));
  const random = randomStream(SEED);
  let reached = 0;
  for (let i = 0; i < SHUFFLES; i++) {
    shuffle(order, random);
    reached += +(largestContrast(mapCounts(counts, inOrder)) >= observed);
  }
  return (1 + reached) / (1 + SHUFFLES);
}
