import { automaticQuiet, episodesOf, type Episodes } from "../analysis/results/episodes";
import type { LevelChoice, Request } from "../analysis/session/request";
import type { Subject } from "../analysis/session/subject";
import { orProblem, Problem } from "../core/problem";
import type { Choice, Chosen } from "../options/choices";
import { findingOf } from "../sections/explain/finding";
import { roundedHorizon } from "../sections/outlook/horizon";
import type { Input } from "../sections/section";

const QUANTILES = [0.95, 0.98, 0.99, 0.995, 0.999];
/** Listed episodes may hold this many times the crossings that belong together: chance then merges about a quarter. */
const MOST_MERGING = 1.35;
/** With fewer, the interval of η spans most of its range. */
export const FEWEST_EPISODES = 15;

/** The quiet time, the level and the horizon, each where it is open. What a series refuses stays unchosen. */
export function episodeChoices(input: Input, open: readonly Choice[]): Chosen {
  const { subject } = input;
  const chosen: Chosen = {};
  const request = (): Request => ({ ...input.request, ...chosen });
  if (subject.loaded.peaks) return chosen;
  orProblem(() => {
    if (open.includes("quiet")) chosen.quiet = steadyQuiet(input);
    if (open.includes("level")) chosen.level = levelApart(subject, request());
    if (open.includes("within")) chosen.within = roundedHorizon(subject, request());
  });
  return chosen;
}

/** A wet season would pass for one long episode, so its cause is removed first. A volatile spell is a true one. */
function steadyQuiet(input: Input): number {
  const { subject, request } = input;
  const steady = findingOf(input).best?.adjustments.filter((name) => name !== "volatility") ?? [];
  return automaticQuiet(subject.withAdjustments([...subject.adjustments, ...steady]), request.confidence);
}

/** The lowest level at which episodes stay apart; failing that, the one at which they merge least. */
function levelApart(subject: Subject, request: Request): LevelChoice {
  let best = { level: { by: "quantile", value: QUANTILES[0] } as LevelChoice, merging: Infinity };
  for (const value of QUANTILES) {
    const level: LevelChoice = { by: "quantile", value };
    const episodes = orProblem(() => episodesOf(subject, { ...request, level }));
    if (episodes instanceof Problem || episodes.count < FEWEST_EPISODES) continue;
    const merging = mergingOf(episodes);
    if (merging <= MOST_MERGING) return level;
    if (merging < best.merging) best = { level, merging };
  }
  return best.level;
}

function mergingOf({ value, crossingsEach }: Episodes): number {
  return value === null ? Infinity : value * crossingsEach!;
}
