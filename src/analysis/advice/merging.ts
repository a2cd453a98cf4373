import type { Note, Remedy } from "../../core/problem";
import { rounded } from "../../core/wording";
import { spanText } from "../../series/time/steps";
import { episodesOf } from "../results/episodes";
import type { Request } from "../session/request";
import type { Subject } from "../session/subject";

/** The list shows less than this share of the episodes that η counts when most of them have merged. */
const MOST_MERGE = 0.5;
/** A remedy must leave this share apart, so that it is well clear of the note. */
const MOST_APART = 2 / 3;
const HIGHER_QUANTILES = [0.9, 0.95, 0.98, 0.99, 0.995, 0.998, 0.999, 0.9995, 0.9999];
/** With fewer, a level has too little to show to be worth offering, and merging cannot be told from luck. */
const FEWEST_EPISODES = 10;

/** The listed episodes over those that η counts. 0 when the series is never quiet for long enough to tell. */
function shareApart(subject: Subject, request: Request): number {
  const { value, crossingsEach } = episodesOf(subject, request);
  return value === null ? 0 : 1 / (value * crossingsEach!);
}

/** Says so when chance merges most episodes, with a level and a quiet time at which it does not. */
export function mergingNotes(subject: Subject, request: Request): Note[] {
  const { quiet, value, crossingsEach } = episodesOf(subject, request);
  const { level } = subject.cut(request.level);
  const unknown = value === null && (crossingsEach ?? 0) < FEWEST_EPISODES;
  if (unknown || level.upcrossings < FEWEST_EPISODES || shareApart(subject, request) >= MOST_MERGE) return [];

  const [remedy, alternative] = [
    higherLevel(subject, request, level.quantile),
    shorterQuiet(subject, request, quiet),
  ].filter((found) => found !== undefined);
  const figures =
    value === null
      ? ""
      : `: the list has ${crossingsEach!.toFixed(1)} crossings in each, of which about ${(1 / value).toFixed(1)} belong together`;
  const message = `At this level most episodes run into the next by chance${figures}. A higher level or a shorter quiet time keeps them apart.`;
  return [{ code: "merged-episodes", message, ...remedy, ...(alternative && { alternative }) }];
}

function higherLevel(subject: Subject, request: Request, above: number): Remedy | undefined {
  for (const quantile of HIGHER_QUANTILES) {
    if (quantile <= above || subject.n * (1 - quantile) < FEWEST_EPISODES) continue;
    const higher: Request = { ...request, level: { by: "quantile", value: quantile } };
    if (shareApart(subject, higher) < MOST_APART) continue;
    // The three flags of the level exclude each other, so the remedy uses the one that the call does.
    const { u, s } = subject.cut(higher.level).level;
    const value = { quantile, top: s, level: u }[request.level.by];
    return { remedy: [`--${request.level.by}`, String(value)], remedyLabel: `Use quantile ${rounded(quantile)}` };
  }
  return undefined;
}

function shorterQuiet(subject: Subject, request: Request, below: number): Remedy | undefined {
  for (let quiet = below >> 1; quiet >= 1; quiet >>= 1) {
    if (shareApart(subject, { ...request, quiet }) < MOST_APART) continue;
    return {
      remedy: ["--quiet", String(quiet)],
      remedyLabel: `Use a quiet time of ${spanText(subject.loaded, quiet)}`,
    };
  }
  return undefined;
}
