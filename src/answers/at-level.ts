import { estimatorLabel } from "../analysis/plots/estimator-label";
import { episodesOf, shownEstimators, type Episodes } from "../analysis/results/episodes";
import { estimatesAtLevel, type LevelEstimates } from "../analysis/results/estimates";
import type { Request } from "../analysis/session/request";
import type { Subject } from "../analysis/session/subject";
import { estimatorNamed } from "../core/estimators";
import { counted } from "../core/wording";
import type { Answer } from "../display/answer";
import { shownQuantity } from "../display/quantity";
import { intervalText, levelInWords } from "../display/statements";
import type { Quantity } from "../input/types";
import { spanText } from "../series/time/steps";
import { rateText } from "./rate-text";

/** A smaller distance between our η and the paper's would not change anyone's reading. */
const NOTABLE_DIFFERENCE = 0.1;

const QUIET_SIDE = { upper: "at or below it", lower: "at or above it", absolute: "within it" };

/** The answer at the chosen level, and the table behind it, whose first row is the episodes. */
export interface AtLevel extends LevelEstimates {
  answer: Answer;
  quantity: Quantity;
  /** Each estimator in words, as the chart's legend has it. */
  labels: string[];
  /** Why the paper's estimators differ, where they do. */
  difference: string | null;
}

export function atLevel(subject: Subject, request: Request): AtLevel {
  const table = estimatesAtLevel(subject, { ...request, estimators: shownEstimators(subject, request) });
  const episodes = episodesOf(subject, request);
  const { count, crossingsEach, value, reason, quiet } = episodes;
  const each = crossingsEach?.toFixed(1);
  const eta = `η = ${value?.toFixed(2)} (${intervalText(episodes, request.confidence)}), allowing for chance meetings.`;
  const answer: Answer = {
    name: "level",
    title: "At this level",
    lead: `${counted(count, "episode")} ${levelInWords(table.level, request, subject.loaded)}`,
    aside:
      count === 0
        ? ""
        : [rateText(subject, request, episodes, " of record"), `${each} crossings each`].filter(Boolean).join(", "),
    sentences: [value === null ? `η has no value here. ${reason}` : eta],
    quiet: {
      before: "An episode ends after",
      time: spanText(subject.loaded, quiet),
      after: `${QUIET_SIDE[request.tail]}${request.quiet === undefined ? " (automatic)" : ""}`,
    },
  };
  const labels = table.estimates.map(({ estimator }) => estimatorLabel(subject.loaded, estimator));
  return {
    ...table,
    answer,
    quantity: shownQuantity(subject.loaded, request),
    labels,
    difference: differenceText(subject, table, episodes),
  };
}

function differenceText({ loaded }: Subject, { estimates }: LevelEstimates, ours: Episodes): string | null {
  const theirs = estimates.flatMap(({ estimator, value }) => {
    const { family, parameter } = estimatorNamed(estimator);
    return value !== null && (family === "blocks" || family === "runs") ? [{ value, span: parameter }] : [];
  });
  if (ours.value === null || theirs.length === 0) return null;
  const values = theirs.map(({ value }) => value);
  const mean = values.reduce((total, value) => total + value) / values.length;
  if (Math.abs(mean - ours.value) < NOTABLE_DIFFERENCE) return null;

  const range = [...new Set([Math.min(...values), Math.max(...values)].map((value) => value.toFixed(2)))].join(" to ");
  const longest = Math.max(...theirs.map(({ span }) => span));
  const [span, quiet] = [longest, ours.quiet].map((steps) => spanText(loaded, steps));
  const why =
    mean < ours.value
      ? `they join crossings up to ${span} apart, also those that meet by chance`
      : longest <= ours.quiet
        ? `they end a cluster after at most ${span}, and an episode goes on until ${quiet} have been quiet`
        : "they cut an episode at the edge of a block, or when its crossings are far apart";
  return `The paper's estimators give ${range} here, and the episodes ${ours.value.toFixed(2)}: ${why}.`;
}
