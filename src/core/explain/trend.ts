import { samplePositions, valuesAt } from "../adjust/sample";
import { extremesIn } from "./extremes";

/** A slow change over the whole record. */
export interface Trend {
  /** What moves: the middle of the series, or only how often extremes come, as when the spread grows. */
  of: "middle" | "extremes";
  /** Null for a swing: the series stays high or low for long, and no direction stands out from that. */
  direction: "up" | "down" | null;
}

const BLOCKS = 40;
const SHORTEST_BLOCK = 3;
/** More values than this in a block would not sharpen its median enough to matter. */
const SAMPLED_PER_BLOCK = 128;
/** Correlations over 40 unrelated blocks have a spread of 0.16, so these limits are almost never reached by chance. */
const WANDER_CORRELATION = 0.6;
const TREND_CORRELATION = 0.5;
/** The slope must be this many standard errors, with the swings around it allowed for. */
const STEADY_Z = 3.5;
/** The middle of the series must move by this share of its interquartile range. */
const LEAST_MOVE = 0.3;
/** One half of the series must have this many times the extremes of the other. */
const LEAST_IMBALANCE = 1.5;

const TIME_RANKS = Array.from({ length: BLOCKS }, (_, block) => block);

/** Up means toward the tail that the values face. */
export function trendIn(values: Float64Array): Trend | null {
  if (values.length < BLOCKS * SHORTEST_BLOCK) return null;
  return movingMiddle(values) ?? driftingExtremes(values);
}

function movingMiddle(values: Float64Array): Trend | null {
  const sample = valuesAt(values, samplePositions(values.length, BLOCKS * SAMPLED_PER_BLOCK));
  const blocks = blocksOf(sample).map((block) => block.sort());
  const at = (block: Float64Array, share: number): number => block[Math.floor(share * block.length)];
  const medians = blocks.map((block) => at(block, 0.5));
  const spread = sumOf(blocks.map((block) => at(block, 0.75) - at(block, 0.25))) / BLOCKS;
  if (Math.max(...medians) - Math.min(...medians) <= LEAST_MOVE * spread) return null;
  const ranks = ranksOf(medians);
  const direction = directionOf(ranks);
  return direction || persistenceOf(ranks) > WANDER_CORRELATION ? { of: "middle", direction } : null;
}

function driftingExtremes(values: Float64Array): Trend | null {
  const { weights, total } = extremesIn(values);
  const shares = blocksOf(weights).map((block) => Math.round(sumOf(block) + (total * block.length) / weights.length));
  const early = sumOf(shares.slice(0, BLOCKS / 2));
  if (Math.max(early, total - early) <= LEAST_IMBALANCE * Math.min(early, total - early)) return null;
  const direction = directionOf(ranksOf(shares));
  return direction && { of: "extremes", direction };
}

function directionOf(ranks: number[]): Trend["direction"] {
  const slope = correlation(ranks, TIME_RANKS);
  if (Math.abs(slope) <= TREND_CORRELATION) return null;
  const swing = Math.max(0, persistenceOf(ranks.map((rank, block) => rank - slope * block)));
  const freeBlocks = ((BLOCKS - 2) * (1 - swing)) / (1 + swing);
  if (slope ** 2 * freeBlocks < STEADY_Z ** 2 * (1 - slope ** 2)) return null;
  return slope > 0 ? "up" : "down";
}

function blocksOf(sample: Float64Array): Float64Array[] {
  const edge = (block: number): number => Math.round((block * sample.length) / BLOCKS);
  return TIME_RANKS.map((block) => sample.subarray(edge(block), edge(block + 1)));
}

function sumOf(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** Tied values share their mean rank. */
function ranksOf(values: number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value)) / 2);
}

function persistenceOf(values: number[]): number {
  return correlation(values.slice(1), values.slice(0, -1));
}

function correlation(xs: number[], ys: number[]): number {
  const [meanX, meanY] = [xs, ys].map((list) => sumOf(list) / list.length);
  let [xx, yy, xy] = [0, 0, 0];
  for (let i = 0; i < xs.length; i++) {
    xx += (xs[i] - meanX) ** 2;
    yy += (ys[i] - meanY) ** 2;
    xy += (xs[i] - meanX) * (ys[i] - meanY);
  }
  return xx > 0 && yy > 0 ? xy / Math.sqrt(xx * yy) : 0;
}
