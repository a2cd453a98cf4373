import { randomStream, type Random } from "../simulation/random";
import type { RunningCounts } from "./stretch-counts";

/** Neighbouring episodes can be alike, as in a volatile year, so they are shuffled in blocks. Fewer cost power. */
const MOST_BLOCKS = 50;
/** At 1 this is the cumulative sum, which misses an early or late change. At ½ the noisy ends take over. */
const BALANCE_POWER = 0.75;
const SHUFFLES = 999;
const SEED = 1;
/** An order that ties with the true one must count, though its sums round differently. */
const ROUNDING = 1e-12;

/** The episodes that start in a block, and those that would if its own upcrossings did not cluster. */
interface Block {
  starts: number;
  expected: number;
}

/** Each block has its own rate of upcrossings. With one rate for all, a shift of the level would pass for clustering. */
function blocksOf({ openings, upcrossings, calmOpenings, starts }: RunningCounts): Block[] {
  const episodes = starts.length - 1;
  const count = Math.min(MOST_BLOCKS, episodes);
  return Array.from({ length: count }, (_, block) => {
    const [from, to] = [block, block + 1].map((edge) => Math.round((edge * episodes) / count));
    const within = (running: Float64Array): number => running[to] - running[from];
    return { starts: within(starts), expected: (within(calmOpenings) * within(upcrossings)) / (within(openings) || 1) };
  });
}

/** Starts over expected starts is about η. This is its largest weighted difference, in logs, across a cut. */
function largestContrast(blocks: Block[], total: Block): number {
  let [largest, starts, expected] = [0, 0, 0];
  for (const block of blocks) {
    starts += block.starts;
    expected += block.expected;
    const share = starts / total.starts;
    if (!(share > 0 && share < 1)) continue;
    const difference = Math.log(starts / expected / ((total.starts - starts) / (total.expected - expected)));
    largest = Math.max(largest, Math.abs(difference) * (share * (1 - share)) ** BALANCE_POWER);
  }
  return largest;
}

function shuffle(blocks: Block[], random: Random): void {
  for (let i = blocks.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [blocks[i], blocks[j]] = [blocks[j], blocks[i]];
  }
}

/** The share of orders of the blocks that show as large a change as the true one. The counts are cut at each episode. */
export function permutationP(counts: RunningCounts): number {
  const blocks = blocksOf(counts);
  const total = blocks.reduce((a, b) => ({ starts: a.starts + b.starts, expected: a.expected + b.expected }));
  const observed = largestContrast(blocks, total);
  const random = randomStream(SEED);
  let reached = 0;
  for (let i = 0; i < SHUFFLES; i++) {
    shuffle(blocks, random);
    reached += +(largestContrast(blocks, total) >= observed - ROUNDING);
  }
  return (1 + reached) / (1 + SHUFFLES);
}
