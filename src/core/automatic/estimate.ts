import { logSpacedTops } from "../level";
import { criticalValue } from "../normal";
import { jackknifeCritical } from "../jackknife";
import type { Series } from "../series";
import { counted } from "../wording";
import { doubtAboutLevels, type Doubt } from "./doubts";
import { explanationOf, whyNoEstimate } from "./explanation";
import { fitOf } from "./fit";
import { Readings } from "./readings";
import { LEAST_SPAN } from "./span";
import type { Automatic, AutomaticContext, SpanEstimate } from "./types";

/** A doubt hardly matters once η is known to be this high: under 1.25 upcrossings a cluster, whatever comes of it. */
const NEARLY_ALONE = 0.8;
/** The verdict is judged at this confidence, so that it does not change with the one that is asked for. */
const VERDICT_CONFIDENCE = 0.95;
const PLOTTED_SPANS = 20;
const LEAST_LAST_SPAN = 30;

const criticalAt = (confidence: number): number => jackknifeCritical(criticalValue(confidence));

/** η without tuning, with an interval and a verdict. docs/automatic.md describes the method. */
export function automaticEstimate(series: Series, confidence: number, context: AutomaticContext = {}): Automatic {
  const { spanText = (steps) => counted(steps, "step") } = context;
  const longest = Math.max(LEAST_SPAN, Math.floor(context.longestSpan ?? Infinity));
  const readings = new Readings(series, context.gapLengths);
  const free = readings.span();
  const capped = free.k > longest;
  const { k } = capped ? readings.span(longest) : free;
  const reading = readings.at(k, criticalAt(confidence));
  if (reading === null) return insufficient(whyNoEstimate(k > LEAST_SPAN ? spanText(k - 1) : null));

  const doubt: Doubt | null = capped ? "cycle" : free.lingers ? "lingering" : doubtAboutLevels(reading.line);
  // What lies beyond the cap may be true echoes, so the lower end still allows for it.
  const lowerAt = (level: number): number =>
    Math.min(...[...new Set([k, free.k])].map((span) => readings.at(span, criticalAt(level))?.lower ?? 0));
  const lowerBoundOnly = doubt !== null && doubt !== "growing";
  const estimate = { value: reading.value, lower: lowerAt(confidence), upper: lowerBoundOnly ? 1 : reading.upper, k };
  return {
    ...estimate,
    verdict: doubt === null || lowerAt(VERDICT_CONFIDENCE) >= NEARLY_ALONE ? "settled" : "sensitive",
    lowerBoundOnly,
    explanation: explanationOf(estimate, doubt, lowerBoundOnly),
    fit: fitOf(reading.line, reading.value),
  };
}

/** The estimate at spans from 3 to well past the chosen one. Spans that leave too few clusters are left out. */
export function estimatesBySpan(
  series: Series,
  confidence: number,
  chosenK: number | null,
  context: AutomaticContext = {},
): SpanEstimate[] {
  const readings = new Readings(series, context.gapLengths);
  const chosen = chosenK ?? LEAST_SPAN;
  const spans = new Set(logSpacedTops(LEAST_SPAN, Math.max(LEAST_LAST_SPAN, 3 * chosen), PLOTTED_SPANS)).add(chosen);
  return [...spans]
    .sort((a, b) => a - b)
    .flatMap((k) => readings.at(k, criticalAt(confidence)) ?? [])
    .map(({ k, value, lower, upper }) => ({ k, value, lower, upper }));
}

function insufficient(explanation: string): Automatic {
  const numbers = { value: null, lower: null, upper: null, k: null };
  return { ...numbers, verdict: "insufficient", lowerBoundOnly: false, explanation, fit: [] };
}
