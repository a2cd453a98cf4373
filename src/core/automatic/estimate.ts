import { logSpacedTops } from "../level";
import { criticalValue } from "../normal";
import type { Series } from "../series";
import { rounded } from "../wording";
import { extrapolate, type Extrapolation } from "./extrapolation";
import { ladderOf } from "./ladder";
import { lingeringEvidence } from "./memory";
import { LEAST_SPAN, spanOfEchoes } from "./span";
import type { Automatic, SpanEstimate } from "./types";

const LINGERING_Z = 3;

export function automaticEstimate(series: Series, confidence: number): Automatic {
  const ladder = ladderOf(series);
  let k = spanOfEchoes(ladder);
  const sensitive = lingeringEvidence(ladder, k) > LINGERING_Z;
  while (sensitive && lingeringEvidence(ladder, k) > 2 && extrapolate(ladder, Math.ceil(k * 1.25)))
    k = Math.ceil(k * 1.25);
  const line = extrapolate(ladder, k);
  if (line === null) {
    const explanation = "There are too few upcrossings of high levels to estimate η. A longer series is needed.";
    return { value: null, lower: null, upper: null, k: null, verdict: "insufficient", explanation, fit: [] };
  }
  const interval = intervalOf(line, confidence);
  const meaning = `About ${rounded(1 / interval.value, 2)} upcrossings per cluster, if ${k - 1} steps without an exceedance end a cluster.`;
  return {
    ...interval,
    k,
    verdict: sensitive ? "sensitive" : "settled",
    explanation: sensitive ? `${meaning} The estimate keeps falling as that span grows.` : meaning,
    fit: line.levels.map(({ rung, ratio }) => ({
      s: rung.s,
      observed: ratio,
      fitted: interval.value + ((line.flat - interval.value) * rung.s) / line.centre,
    })),
  };
}

export function estimatesBySpan(series: Series, confidence: number, chosenK: number | null): SpanEstimate[] {
  const ladder = ladderOf(series);
  const spans = new Set(logSpacedTops(LEAST_SPAN, Math.max(30, 3 * (chosenK ?? 0)), 20)).add(chosenK ?? LEAST_SPAN);
  return [...spans]
    .sort((a, b) => a - b)
    .flatMap((k) => {
      const line = extrapolate(ladder, k);
      return line === null ? [] : [{ k, ...intervalOf(line, confidence) }];
    });
}

function intervalOf(line: Extrapolation, confidence: number): Omit<SpanEstimate, "k"> {
  const { flat, flatError, drift, driftError, upcrossings } = line;
  const trust = drift === 0 ? 0 : drift ** 4 / (drift ** 4 + 8 * driftError ** 4);
  const value = Math.min(1, flat * Math.exp((trust * drift) / flat));
  const reach = (criticalValue(confidence) * Math.hypot(flatError, driftError, 1 / upcrossings)) / flat;
  return { value, lower: value * Math.exp(-reach), upper: Math.min(1, value * Math.exp(reach)) };
}
