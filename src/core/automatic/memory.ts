import type { Ladder } from "./ladder";
import { rungsFor } from "./rates";

/** Steps over which the weight of an earlier exceedance fades by a factor e. */
const FADING_TIMES = [8, 32, 128];

/**
 * A z-score for lingering dependence: whether clusters start more often, and higher, when the time before their
 * k − 1 calm steps was busy. It pools many lags, each too weak to show as an echo.
 */
export function lingeringEvidence(ladder: Ladder, k: number): number {
  const rungs = rungsFor(ladder, k);
  if (rungs.length === 0) return 0;
  const { positions, heights, spells } = rungs[0];
  const weights = heights.map((height) => {
    let weight = 1;
    while (weight < Math.min(rungs.length, 12) && height > rungs[weight].u) weight++;
    return weight;
  });
  const scores = FADING_TIMES.map((fading) => {
    const keep = Math.exp(-1 / fading);
    let [steps, sumX, sumXX, sumY, sumYY, sumXY] = [0, 0, 0, 0, 0, 0];
    let activity = 0;
    let latest = -1;
    let i = 0;
    for (const { from, last, endedBy, segmentStart } of spells) {
      if (latest < segmentStart) activity = 0;
      for (; i < positions.length && positions[i] < from; i++) {
        if (positions[i] < segmentStart) continue;
        activity = activity * Math.exp((latest - positions[i]) / fading) + weights[i];
        latest = positions[i];
      }
      const length = last - from - k + 2;
      if (length <= 0) continue;
      const x = Math.sqrt(activity);
      const root = Math.sqrt(keep);
      const left = Math.exp(-length / fading / 2);
      steps += length;
      sumX += (x * (1 - left)) / (1 - root);
      sumXX += (x * x * (1 - left * left)) / (1 - keep);
      if (endedBy < 0) continue;
      sumY += weights[endedBy];
      sumYY += weights[endedBy] ** 2;
      sumXY += (weights[endedBy] * x * left) / root;
    }
    const variance = ((sumXX - sumX ** 2 / steps) * (sumYY - sumY ** 2 / steps)) / steps;
    return variance > 0 ? (sumXY - (sumX * sumY) / steps) / Math.sqrt(variance) : 0;
  });
  return Math.max(...scores);
}
