import { logSpacedTops } from "../level";
import { criticalValue } from "../normal";
import type { Series } from "../series";
import { counted, rounded } from "../wording";
import { extrapolate, type Extrapolation } from "./extrapolation";
import { fitOf } from "./fit";
import { driftsFar, intervalOf } from "./interval";
import { ladderOf } from "./ladder";
import { chooseSpan, LEAST_SPAN } from "./span";
import type { Automatic, AutomaticContext, SpanEstimate } from "./types";

/** With fewer distinct levels, a drift with the level could not be seen. */
const FEWEST_LEVELS = 3;
/** With fewer clusters, the tests of the span have too little power to vouch for it. */
const FEWEST_CLUSTERS_TO_SETTLE = 20;
const PLOTTED_SPANS = 20;
const LEAST_LAST_SPAN = 30;

/** η without tuning, with an interval and a verdict. docs/automatic.md describes the method. */
export function automaticEstimate(series: Series, confidence: number, context: AutomaticContext = {}): Automatic {
  const { longestSpan, spanText = (steps) => counted(steps, "step") } = context;
  const ladder = ladderOf(series);
  const { k, lingers } = chooseSpan(ladder, longestSpan);
  const line = extrapolate(ladder, k);
  if (line === null) return insufficient(k > LEAST_SPAN ? spanText(k - 1) : null);
  const interval = intervalOf(line, criticalValue(confidence));
  const doubt = doubtAbout(line, lingers);
  const meaning = `At ever higher levels, episodes tend to ${rounded(1 / interval.value, 2)} crossings each.`;
  return {
    ...interval,
    upper: doubt === null ? interval.upper : 1,
    k,
    verdict: doubt === null ? "settled" : "sensitive",
    lowerBoundOnly: doubt !== null,
    explanation: doubt ?? meaning,
    fit: fitOf(line.rungs, k, interval.value),
  };
}

/** The estimate at spans from 3 to well past the chosen one. Spans that leave too few clusters are left out. */
export function estimatesBySpan(series: Series, confidence: number, chosenK: number | null): SpanEstimate[] {
  const ladder = ladderOf(series);
  const z = criticalValue(confidence);
  const chosen = chosenK ?? LEAST_SPAN;
  const spans = new Set(logSpacedTops(LEAST_SPAN, Math.max(LEAST_LAST_SPAN, 3 * chosen), PLOTTED_SPANS)).add(chosen);
  return [...spans]
    .sort((a, b) => a - b)
    .flatMap((k) => {
      const line = extrapolate(ladder, k);
      return line === null ? [] : [{ k, ...intervalOf(line, z) }];
    });
}

function insufficient(echo: string | null): Automatic {
  const explanation =
    echo !== null
      ? `Extremes echo for as long as ${echo}, which leaves too few separate episodes to estimate η. ` +
        "It needs a longer series, or one with its cycle or trend removed."
      : "There are too few separate crossings of high levels to estimate η. " +
        "It needs a longer series, longer stretches between gaps, or fewer ties among the highest values.";
  const numbers = { value: null, lower: null, upper: null, k: null };
  return { ...numbers, verdict: "insufficient", lowerBoundOnly: false, explanation, fit: [] };
}

function doubtAbout(line: Extrapolation, lingers: boolean): string | null {
  if (lingers) {
    return "Extremes come in busy and calm periods with no clear end, so the estimate depends on the quiet time and on the level.";
  }
  if (line.clusters < FEWEST_CLUSTERS_TO_SETTLE) {
    return `It rests on ${line.clusters} episodes, too few to tell whether it moves with the quiet time or the level.`;
  }
  if (line.rungs.length < FEWEST_LEVELS)
    return "Too few distinct levels are crossed to tell whether it moves with the level.";
  if (!driftsFar(line)) return null;
  return line.drift > 0
    ? "Episodes keep shrinking as the level rises, so η may be higher still."
    : "Episodes keep growing as the level rises, so η may be lower still.";
}
