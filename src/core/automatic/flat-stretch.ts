import type { FlatStretch } from "./types";

/** Above this level a curve rests on a handful of upcrossings, and is 1 merely because no two have met yet. */
const FIRST_TOP = 10;
/** Below this share of the values, a level is no longer extreme. */
const LAST_SHARE = 0.2;
/** A curve is flat while it stays within this share of its highest value. */
const TOLERANCE = 0.12;
/** Added to s before lengths are compared on a log axis, so that the first few s count for little. */
const DISCOUNT = 20;
const LEAST_LENGTH = 1.5;

/** The longest range of high levels, on a log axis of s, over which a curve is flat; null if none is long enough. */
export function flatStretch(tops: Int32Array, values: Float64Array, n: number): FlatStretch | null {
  let best: FlatStretch | null = null;
  let bestLength = LEAST_LENGTH;
  for (let first = 0; first < tops.length; first++) {
    if (tops[first] < FIRST_TOP) continue;
    let [low, high, sum] = [Infinity, -Infinity, 0];
    for (let last = first; last < tops.length && tops[last] <= LAST_SHARE * n; last++) {
      low = Math.min(low, values[last]);
      high = Math.max(high, values[last]);
      // An undefined estimate fails this test too.
      if (!(high - low < TOLERANCE * high)) break;
      sum += values[last];
      const length = (tops[last] + DISCOUNT) / (tops[first] + DISCOUNT);
      if (length <= bestLength) continue;
      bestLength = length;
      best = { from: tops[first], to: tops[last], mean: sum / (last - first + 1) };
    }
  }
  return best;
}
