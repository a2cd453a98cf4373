import { quietOpenings, type Rung } from "./ladder";

/** Steps over which the trace of an exceedance fades by a factor e. */
const FADING_TIMES = [32, 256];
/** A few outliers must not decide the test. */
const HEAVIEST_WEIGHT = 12;

/**
 * A z-score for dependence that outlasts the span k: whether clusters start more often, and higher, when the time
 * before their k − 1 calm steps was busy. It pools many lags, each too weak to show as an echo.
 */
export function lingeringEvidence(rungs: Rung[], k: number): number {
  if (rungs.length === 0) return 0;
  const levels = rungs.slice(0, HEAVIEST_WEIGHT).map(({ u }) => u);
  const { heights } = rungs[0];
  // The weight of an exceedance is the number of levels that it exceeds.
  const weights = new Float64Array(heights.length);
  for (let i = 0; i < heights.length; i++) {
    let weight = 1;
    while (weight < levels.length && heights[i] > levels[weight]) weight++;
    weights[i] = weight;
  }
  return Math.max(...FADING_TIMES.map((fading) => traceScore(rungs[0], weights, k, fading)));
}

/**
 * √count times the correlation, over the calm openings, between the weight of a start (0 for none) and the trace of
 * earlier exceedances. The trace is the root of a fading sum of their weights, so that one burst does not dominate.
 */
export function traceScore(rung: Rung, weights: Float64Array, k: number, fading: number): number {
  const { positions, spells } = rung;
  const keep = Math.exp(-1 / fading);
  let count = quietOpenings(rung, k);
  let [sumX, sumXX, sumY, sumYY, sumXY] = [0, 0, 0, 0, 0];
  let [activity, latest, i] = [0, -1, 0];
  for (const { from, last, endedBy, segmentStart } of spells) {
    if (latest < segmentStart) activity = 0;
    for (; i < positions.length && positions[i] < from; i++) {
      if (positions[i] < segmentStart) continue;
      activity = activity * Math.exp((2 * (latest - positions[i])) / fading) + weights[i];
      latest = positions[i];
    }
    const openings = last - (from + k - 1) + 1;
    if (openings <= 0) continue;
    // Within a spell the trace only fades, so its sums are geometric series.
    const trace = Math.sqrt(activity);
    const faded = Math.exp(-openings / fading);
    count += openings;
    sumX += (trace * (1 - faded)) / (1 - keep);
    sumXX += (activity * (1 - faded * faded)) / (1 - keep * keep);
    if (endedBy < 0) continue;
    sumY += weights[endedBy];
    sumYY += weights[endedBy] ** 2;
    sumXY += (weights[endedBy] * trace * faded) / keep;
  }
  const variance = ((sumXX - sumX ** 2 / count) * (sumYY - sumY ** 2 / count)) / count;
  return variance > 0 ? (sumXY - (sumX * sumY) / count) / Math.sqrt(variance) : 0;
}
