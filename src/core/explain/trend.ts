const BLOCKS = 40;
const SHORTEST_BLOCK = 3;
/** More values than this in a block would not sharpen its median enough to matter. */
const SAMPLED_PER_BLOCK = 64;
/** Correlations over 40 unrelated blocks have a spread of 0.16, so these limits are almost never reached by chance. */
const WANDER_CORRELATION = 0.6;
const TREND_CORRELATION = 0.55;
/** The middle of the series must move by this share of its interquartile range. */
const LEAST_MOVE = 0.3;
/** One half of the series must have this many times the exceedances of the other. */
const LEAST_IMBALANCE = 1.5;

const TIME_RANKS = Array.from({ length: BLOCKS }, (_, block) => block);

/** Whether the middle of the series stays high or low for long, as under a trend, a shift or a random walk. */
export function middleWanders(values: Float64Array): boolean {
  const length = values.length / BLOCKS;
  if (length < SHORTEST_BLOCK) return false;
  const count = Math.min(SAMPLED_PER_BLOCK, Math.floor(length));
  const blocks = TIME_RANKS.map((block) => {
    const sample = new Float64Array(count);
    for (let i = 0; i < count; i++) sample[i] = values[Math.floor((block + (i + 0.5) / count) * length)];
    return sample.sort();
  });
  const medians = blocks.map((sample) => sample[count >> 1]);
  const ranks = ranksOf(medians);
  const spread = blocks.reduce((total, sample) => total + sample[(3 * count) >> 2] - sample[count >> 2], 0) / BLOCKS;
  const persists =
    correlation(ranks.slice(1), ranks.slice(0, -1)) > WANDER_CORRELATION ||
    Math.abs(correlation(ranks, TIME_RANKS)) > TREND_CORRELATION;
  return persists && Math.max(...medians) - Math.min(...medians) > LEAST_MOVE * spread;
}

/** Whether exceedances become steadily more or less frequent, as when the spread of the series grows. */
export function exceedancesDrift(positions: Int32Array, n: number): boolean {
  if (n / BLOCKS < SHORTEST_BLOCK) return false;
  const counts = TIME_RANKS.map(() => 0);
  for (let i = 0; i < positions.length; i++) counts[Math.floor((positions[i] * BLOCKS) / n)]++;
  const early = counts.slice(0, BLOCKS / 2).reduce((total, count) => total + count, 0);
  const late = positions.length - early;
  const lopsided = Math.max(early, late) > LEAST_IMBALANCE * Math.min(early, late);
  return lopsided && Math.abs(correlation(ranksOf(counts), TIME_RANKS)) > TREND_CORRELATION;
}

/** Tied values share their mean rank. */
function ranksOf(values: number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value)) / 2);
}

function correlation(xs: number[], ys: number[]): number {
  const [meanX, meanY] = [xs, ys].map((list) => list.reduce((total, value) => total + value, 0) / list.length);
  let [xx, yy, xy] = [0, 0, 0];
  for (let i = 0; i < xs.length; i++) {
    xx += (xs[i] - meanX) ** 2;
    yy += (ys[i] - meanY) ** 2;
    xy += (xs[i] - meanX) * (ys[i] - meanY);
  }
  return xx > 0 && yy > 0 ? xy / Math.sqrt(xx * yy) : 0;
}
