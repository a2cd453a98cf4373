import { episodesAt, type Cluster } from "../clusters";
import type { Crossings } from "../crossings";
import { estimateFrom, type Estimate } from "../estimate";
import { episodes } from "../estimators/episodes";
import { counted } from "../wording";
import { FEWEST_ON_A_SIDE, likeliestChange, type LikeliestChange } from "./likeliest";
import { permutationP } from "./permutation";
import { runningCounts } from "./stretch-counts";
import { windowEstimates, type EpisodeSetting, type WindowEstimate } from "./windows";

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
  if (!likeliest) return { p: 1, likeliest, reason: "η is the same before and after even the likeliest date." };
  return { p: permutationP(counts), likeliest, reason: null };
}
