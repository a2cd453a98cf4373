import type { Cluster } from "../clusters";
import type { Estimate } from "../estimate";
import { episodeRatio } from "../estimators/episodes";
import { twoSidedP } from "../normal";
import type { RunningCounts } from "./stretch-counts";
import { estimateBetween, type EpisodeSetting } from "./windows";

/** A side with fewer episodes than this, or than this share of them, differs from the rest by noise alone. */
export const FEWEST_ON_A_SIDE = 10;
const LEAST_SHARE = 0.05;

export interface LikeliestChange {
  /** The first position after the change, and the range of those that fit about as well. */
  at: number;
  earliest: number;
  latest: number;
  before: Estimate;
  after: Estimate;
}

/** How far ln η̂, not capped, differs across a cut, and f(1 − f), where f is the share of the starts before it. */
function contrastAt(counts: RunningCounts, cut: number): { difference: number; balance: number } {
  const end = counts.starts.length - 1;
  const share = counts.starts[cut] / counts.starts[end];
  if (!(share > 0 && share < 1)) return { difference: 0, balance: 0 };
  const before = episodeRatio(counts, (count) => count[cut]);
  const after = episodeRatio(counts, (count) => count[end] - count[cut]);
  return { difference: Math.log(after / before), balance: share * (1 - share) };
}

/** Null when η̂ is the same on either side of even the likeliest date. The counts are cut at each episode. */
export function likeliestChange(
  setting: EpisodeSetting,
  listed: Cluster[],
  counts: RunningCounts,
): LikeliestChange | null {
  const margin = Math.max(FEWEST_ON_A_SIDE, Math.ceil(LEAST_SHARE * listed.length));
  // Each is proportional to the log-likelihood ratio of a change just before that episode.
  const fits = listed.map((_, cut) => {
    const { difference, balance } = contrastAt(counts, cut);
    return difference * difference * balance;
  });
  const candidates = fits.slice(margin, listed.length - margin + 1);
  const bestFit = candidates.reduce((best, fit) => Math.max(best, fit), 0);

  // The later part begins with its first episode's quiet time, so that this episode counts in it.
  const positionOf = (cut: number): number => Math.max(listed[cut].start - setting.quiet, listed[cut - 1].end + 1);
  const best = margin + candidates.indexOf(bestFit);
  const at = positionOf(best);
  const n = setting.series.values.length;
  const [before, after] = [estimateBetween(setting, 0, at), estimateBetween(setting, at, n)];
  if (before.value === after.value) return null;
  const variance = [before, after].reduce((sum, { se, value }) => sum + (value ? (se! / value) ** 2 : Infinity), 0);
  const leastFit = bestFit - dateCritical(setting.z) * variance * contrastAt(counts, best).balance;
  const first = fits.findIndex((fit) => fit >= leastFit);
  const last = fits.findLastIndex((fit) => fit >= leastFit);
  const earliest = first === 0 ? 0 : listed[first - 1].end + 1;
  return { at, earliest, latest: listed[last].start, before, after };
}

/** How far twice the log-likelihood may fall within a confidence set for the date of a change (Siegmund, 1988). */
function dateCritical(z: number): number {
  return -2 * Math.log(1 - Math.sqrt(1 - twoSidedP(z)));
}
