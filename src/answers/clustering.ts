import { isWanderingPrice } from "../analysis/advice/cautions";
import { episodesOf, type Episodes } from "../analysis/results/episodes";
import { notesAtLevel } from "../analysis/results/estimates";
import { adjustmentsText, type Adjustment } from "../core/adjust/names";
import type { Automatic, Verdict } from "../core/automatic/types";
import { orProblem, Problem, type Note } from "../core/problem";
import { capitalised, counted } from "../core/wording";
import { unanswered, type Answer } from "../display/answer";
import { extremesName, levelInWords } from "../display/statements";
import { explainedCodes, nextStepOf } from "../sections/explain/advice";
import type { Candidate } from "../sections/explain/causes";
import { comeAlone, findingOf } from "../sections/explain/finding";
import type { Input } from "../sections/section";
import { spanText } from "../series/time/steps";
import { FEWEST_EPISODES } from "./episode-choices";
import { rateText } from "./rate-text";

export type Clustered = "clustered" | "little" | "unclear";

/** At most this η is about 1.2 crossings an episode or more; at least the other is 1.25 or fewer. */
const CLUSTERED_AT_MOST = 0.85;
const LITTLE_AT_LEAST = 0.8;

const CARD = { name: "cluster", title: "Do extremes cluster?" } as const;
const WORDS: Record<Clustered, string> = { clustered: "Yes", little: "Little", unclear: "Unclear" };
const QUIET_SIDE = { upper: "below it", lower: "above it", absolute: "within it" };
const WHEN: Partial<Record<Adjustment, string>> = {
  year: "by season",
  week: "by day of the week",
  day: "by time of day",
  trend: "along a trend",
  volatility: "in turbulent spells",
};

/** η as the level rises, with the adjustment that was added to settle it. */
export interface Limit {
  adjust: string | null;
  value: number | null;
  lower: number | null;
  upper: number | null;
  verdict: Verdict;
  lowerBoundOnly: boolean;
}

/** The first answer. Its figures are null for a list of peaks, and for a series too short to have a level. */
export interface Clustering {
  verdict: Clustered | null;
  episodes: Episodes | null;
  limit: Limit | null;
  answer: Answer;
  /** What may make it mislead, apart from what the answer itself says. */
  notes: Note[];
}

export function verdictOf({ value, lower, upper }: Pick<Episodes, "value" | "lower" | "upper">): Clustered {
  if (value === null || lower === null || upper === null) return "unclear";
  if (value <= CLUSTERED_AT_MOST && upper < 1) return "clustered";
  return lower >= LITTLE_AT_LEAST ? "little" : "unclear";
}

export function clusteringOf(input: Input): Clustering {
  const { subject, request } = input;
  const why = whyUnanswerable(input);
  if (why) return { verdict: null, episodes: null, limit: null, answer: unanswered(CARD, why), notes: [] };
  const episodes = episodesOf(subject, request);
  const verdict = verdictOf(episodes);
  const finding = findingOf(input);
  const action = nextStepOf(finding, input);
  const own = subject.automatic(request.confidence);
  const cause = causeLeftIn(subject, finding.best);
  const settling = cause?.automatic.verdict === "settled" ? cause : null;
  const explaining = finding.explainsMuch && verdict === "clustered" ? cause : null;
  const added = settling?.adjustments.filter((name) => !subject.adjustments.includes(name));
  const { value, lower, upper, verdict: limitVerdict, lowerBoundOnly } = settling?.automatic ?? own;
  const limit = { adjust: added?.join() ?? null, value, lower, upper, verdict: limitVerdict, lowerBoundOnly };

  const isFew = verdict === "unclear" && episodes.count < FEWEST_EPISODES;
  const when = verdict === "clustered" ? whenOf(explaining, input) : isFew && "from so few episodes";
  const answer: Answer = {
    ...CARD,
    lead: `${WORDS[verdict]}${when ? `, ${when}` : ""}.`,
    aside: episodes.value === null ? "" : `${etaWithInterval(episodes)}, where 1 is no clustering`,
    sentences: episodes.value === null ? [`η has no value here. ${episodes.reason}`] : [],
    quiet: {
      before: `${episodesText(input, episodes)} One ends after`,
      time: spanText(subject.loaded, episodes.quiet),
      after: QUIET_SIDE[request.tail],
    },
    closing: [
      explaining
        ? causeText(explaining, own, input)
        : settling
          ? `Without ${adjustmentsText(settling.adjustments)}, ${limitText(settling.automatic)}.`
          : `${capitalised(limitText(own))}.`,
    ],
    action: (explaining || settling) && action ? action : undefined,
  };
  const said = (explaining || settling) && finding.explainsMuch ? explainedCodes(finding, input) : [];
  const notes = notesAtLevel(subject, request).filter(({ code }) => !said.includes(code));
  return { verdict, episodes, limit, answer, notes };
}

/** The best adjustment, where adding to those in force leads to it. */
function causeLeftIn({ adjustments }: Input["subject"], best: Candidate | null): Candidate | null {
  if (!best || best.adjustments.length <= adjustments.length) return null;
  return adjustments.every((name) => best.adjustments.includes(name)) ? best : null;
}

function whyUnanswerable({ subject, request: { level } }: Input): string | null {
  if (subject.loaded.peaks) return "A list of peaks cannot tell: that takes the values between them too.";
  const cut = orProblem(() => subject.cut(level));
  // A level that was given as a value or a count is refused instead, since it is the level that must change.
  return cut instanceof Problem && level.by === "quantile" ? cut.message : null;
}

function etaWithInterval({ value, lower, upper }: Pick<Episodes, "value" | "lower" | "upper">): string {
  const interval = lower === null || upper === null ? "" : ` (${lower.toFixed(2)} – ${upper.toFixed(2)})`;
  return `η = ${value!.toFixed(2)}${interval}`;
}

function episodesText({ subject, request }: Input, episodes: Episodes): string {
  const { loaded } = subject;
  const level = levelInWords(subject.cut(request.level).level, request, loaded);
  const rate = episodes.count > 0 && rateText(subject, request, episodes);
  const of = extremesName(loaded, request);
  return `${counted(episodes.count, "episode")}${of ? ` of ${of}` : ""} ${level}${rate ? `, ${rate}` : ""}.`;
}

/** Only one cause that accounts for all the clustering earns a place in the lead. */
function whenOf(cause: Candidate | null, { subject, request }: Input): string | undefined {
  if (isWanderingPrice(subject, request)) return "as the price wanders";
  if (cause?.adjustments.length !== 1 || !comeAlone(cause.automatic)) return undefined;
  return WHEN[cause.adjustments[0]] ?? "with a cycle";
}

/** A bound is called a bound, and a figure that has not settled says so. */
function limitText(automatic: Automatic): string {
  const { value, lower, verdict, lowerBoundOnly } = automatic;
  if (value === null) return "there are too few episodes to follow η to higher levels";
  if (lowerBoundOnly) return `at higher levels η is at least ${lower!.toFixed(2)}`;
  return verdict === "settled"
    ? `at the highest levels of this record, ${etaWithInterval(automatic)}`
    : `at higher levels ${etaWithInterval(automatic)}, though that has not settled`;
}

function causeText({ adjustments, automatic }: Candidate, own: Automatic, { subject, request }: Input): string {
  const several = adjustments.length > 1;
  const isWhole = comeAlone(automatic);
  const share = isWhole ? "it" : automatic.upper! < 1 ? "part of it" : "part or all of it";
  const eta = automatic.lowerBoundOnly ? `η is at least ${automatic.lower!.toFixed(2)}` : etaWithInterval(automatic);
  const doubt = automatic.verdict === "settled" || automatic.lowerBoundOnly ? "" : ", not settled";
  const extremes = extremesName(subject.loaded, request);
  const alone = isWhole ? `, so ${extremes ? `large ${extremes}` : "extremes"} mostly come alone` : "";
  // Beside η at the level, a bound alone could read as no change.
  const against =
    !isWhole && automatic.lowerBoundOnly && own.lower !== null ? `, against ${own.lower.toFixed(2)} with it` : "";
  return `${capitalised(adjustmentsText(adjustments))} ${several ? "explain" : "explains"} ${share}: without that, ${eta} at high levels${doubt}${against}${alone}.`;
}
