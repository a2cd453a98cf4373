import { criticalValue } from "../normal";
import { jackknifeCritical } from "../jackknife";
import type { Series } from "../series";
import { counted } from "../wording";
import { doubtAboutLevels, type Doubt } from "./doubts";
import { explanationOf, whyNoEstimate } from "./explanation";
import { fitOf } from "./fit";
import { Readings } from "./readings";
import { LEAST_SPAN } from "./span";
import type { Automatic, AutomaticContext } from "./types";

/** A doubt hardly matters once η is known to be this high: under 1.25 upcrossings a cluster, whatever comes of it. */
const NEARLY_ALONE = 0.8;
/** The verdict is judged at this confidence, so that it does not change with the one that is asked for. */
const VERDICT_CONFIDENCE = 0.95;

const criticalAt = (confidence: number): number => jackknifeCritical(criticalValue(confidence));

/** η without tuning, with an interval and a verdict. docs/automatic.md describes the method. */
export function automaticEstimate(series: Series, confidence: number, context: AutomaticContext = {}): Automatic {
  const { spanText = (steps) => counted(steps, "step") } = context;
  const longest = Math.max(LEAST_SPAN, Math.floor(context.longestSpan ?? Infinity));
  const readings = new Readings(series, context.gapLengths);
  const free = readings.span();
  const capped = free.k > longest;
  const { k } = capped ? readings.span(longest) : free;
  const reading = readings.at(k);
  if (reading === null) return insufficient(whyNoEstimate(k > LEAST_SPAN ? spanText(k - 1) : null));

  const verdictZ = criticalAt(VERDICT_CONFIDENCE);
  const doubt: Doubt | null = capped ? "cycle" : free.lingers ? "lingering" : doubtAboutLevels(reading, verdictZ);
  // What lies beyond the cap may be true echoes, so the lower end still allows for it.
  const uncapped = capped ? readings.at(free.k) : reading;
  const lowerAt = (z: number): number => Math.min(reading.interval(z).lower, uncapped?.interval(z).lower ?? 0);
  const lowerBoundOnly = doubt !== null && doubt !== "growing";
  const z = criticalAt(confidence);
  const { value, upper } = reading.interval(z);
  const estimate = { value, lower: lowerAt(z), upper: lowerBoundOnly ? 1 : upper };
  return {
    ...estimate,
    k,
    verdict: doubt === null || lowerAt(verdictZ) >= NEARLY_ALONE ? "settled" : "sensitive",
    lowerBoundOnly,
    explanation: explanationOf(estimate, doubt, lowerBoundOnly),
    fit: fitOf(reading.line, value),
  };
}

function insufficient(explanation: string): Automatic {
  const numbers = { value: null, lower: null, upper: null, k: null };
  return { ...numbers, verdict: "insufficient", lowerBoundOnly: false, explanation, fit: [] };
}
