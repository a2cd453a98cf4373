import { episodesAt, type Cluster } from "../clusters";
import type { Crossings } from "../crossings";
import { estimateFrom, type Estimate } from "../estimate";
import { episodes } from "../estimators/episodes";
import { twoSidedP } from "../normal";
import { counted } from "../wording";
import { permutationP } from "./permutation";
import { contrastAt, runningCounts, type RunningCounts } from "./stretch-counts";
import { estimateBetween, windowEstimates, type EpisodeSetting, type WindowEstimate } from "./windows";

/** A side with fewer episodes than this, or than this share of them, differs from the rest by noise alone. */
const FEWEST_ON_A_SIDE = 10;
const LEAST_SHARE = 0.05;

export interface LikeliestChange {
  /** The first position after the change, and the range of those that fit about as well. */
  at: number;
  earliest: number;
  latest: number;
  before: Estimate;
  after: Estimate;
}

export interface ChangeTest {
  p: number | null;
  likeliest: LikeliestChange | null;
  /** Why either is null. */
  reason: string | null;
}

export interface Change {
  whole: Estimate;
  episodes: number;
  windows: WindowEstimate[];
  test: ChangeTest;
}

/** η at one level through time, and a test of whether it has changed. The crossings are those of the setting's level. */
export function changeOf(setting: EpisodeSetting, crossings: Crossings): Change {
  const listed = episodesAt(setting.series.values, crossings, setting.quiet);
  const whole = estimateFrom(episodes, episodes.count(crossings, setting.quiet), setting.z);
  const windows = windowEstimates(setting, listed);
  return { whole, episodes: listed.length, windows, test: testOf(setting, crossings, listed, whole) };
}

function testOf(setting: EpisodeSetting, crossings: Crossings, listed: Cluster[], whole: Estimate): ChangeTest {
  if (listed.length < 2 * FEWEST_ON_A_SIDE) {
    const reason = `A test of change needs ${2 * FEWEST_ON_A_SIDE} episodes, and this level gives ${counted(listed.length, "episode")}. Choose another level or a shorter quiet time.`;
    return { p: null, likeliest: null, reason };
  }
  if (whole.value === null) return { p: null, likeliest: null, reason: whole.reason };
  const cuts = [0, ...listed.slice(1).map(({ start }) => start), crossings.n];
  const counts = runningCounts(crossings, setting.quiet, cuts);
  const likeliest = likeliestChange(setting, listed, counts);
  const reason = likeliest ? null : "No date has a different η before and after it.";
  return { p: permutationP(counts), likeliest, reason };
}

function likeliestChange(setting: EpisodeSetting, listed: Cluster[], counts: RunningCounts): LikeliestChange | null {
  const margin = Math.max(FEWEST_ON_A_SIDE, Math.ceil(LEAST_SHARE * listed.length));
  // Each is proportional to the log-likelihood ratio of a change just before that episode.
  const fits = listed.map((_, cut) => {
    const { difference, balance } = contrastAt(counts, cut);
    return difference * difference * balance;
  });
  const candidates = fits.slice(margin, listed.length - margin + 1);
  const bestFit = candidates.reduce((best, fit) => Math.max(best, fit), 0);
  if (bestFit === 0) return null;

  // The later part begins with its first episode's quiet time, so that this episode counts in it.
  const positionOf = (cut: number): number => Math.max(listed[cut].start - setting.quiet, listed[cut - 1].end + 1);
  const best = margin + candidates.indexOf(bestFit);
  const at = positionOf(best);
  const n = setting.series.values.length;
  const [before, after] = [estimateBetween(setting, 0, at), estimateBetween(setting, at, n)];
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
