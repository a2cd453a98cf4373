import type { Cluster } from "../clusters";
import { crossingsAt } from "../crossings";
import { estimateFrom, type Estimate } from "../estimate";
import { episodes } from "../estimators/episodes";
import type { Series } from "../series";

/** A series, with the level and the quiet time that make its episodes. z is the critical value of the intervals. */
export interface EpisodeSetting {
  series: Series;
  u: number;
  quiet: number;
  z: number;
}

export interface WindowEstimate extends Estimate {
  /** It covers the positions from ≤ p < to. */
  from: number;
  to: number;
  /** The episodes of the whole series that start in it. */
  episodes: number;
}

/** With 40 episodes a window's interval is about ±0.15, narrow enough to read. */
const EPISODES_PER_WINDOW = 40;
const [FEWEST_WINDOWS, MOST_WINDOWS] = [5, 10];

/** `episodes:r` on the positions from ≤ p < to, as if the rest were not there. */
export function estimateBetween({ series, u, quiet, z }: EpisodeSetting, from: number, to: number): Estimate {
  const inner = series.bounds.filter((bound) => bound > from && bound < to);
  const bounds = Int32Array.from([from, ...inner, to], (bound) => bound - from);
  const crossings = crossingsAt({ values: series.values.subarray(from, to), bounds }, u);
  return estimateFrom(episodes, episodes.count(crossings, quiet), z);
}

/** η̂ in successive windows that hold equally many values. */
export function windowEstimates(setting: EpisodeSetting, listed: readonly Cluster[]): WindowEstimate[] {
  const n = setting.series.values.length;
  const wanted = Math.floor(listed.length / EPISODES_PER_WINDOW);
  const count = Math.min(n, MOST_WINDOWS, Math.max(FEWEST_WINDOWS, wanted));
  return Array.from({ length: count }, (_, i) => {
    const [from, to] = [Math.round((i * n) / count), Math.round(((i + 1) * n) / count)];
    const starting = listed.filter(({ start }) => start >= from && start < to);
    return { from, to, episodes: starting.length, ...estimateBetween(setting, from, to) };
  });
}
