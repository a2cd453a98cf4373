import { meanWindowScore, offsetsFor, pseudoValues, type Score } from "../counts/block-maxima";
import type { Ranking } from "../ranking";
import type { Method, Reason } from "./method";

/** What sliding windows save on the variance of disjoint blocks, in units of 1/θ² (Berghaus and Bücher, 2018). */
const SLIDING_GAIN = 3 - 4 * Math.LN2;

/** θ̂, adjusted for bias and not yet held to [0, 1]. */
type Fit = { why: Reason | null; theta: number; se: number | Reason };

function variance(values: number[]): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length;
}

function fitOf(ranking: Ranking, b: number, score: Score): Fit {
  const { bounds } = ranking.series;
  let k = 0;
  for (let i = 0; i + 1 < bounds.length; i++) k += Math.floor((bounds[i + 1] - bounds[i]) / b);
  if (k < 2) return { why: "no-two-blocks", theta: NaN, se: NaN };
  const meanScore = meanWindowScore(ranking, b, score);
  if (meanScore === 0) return { why: "one-maximum", theta: NaN, se: NaN };
  const raw = 1 / meanScore;
  const offsets = offsetsFor(bounds, b);
  const total = offsets.reduce((sum, offset) => sum + variance(pseudoValues(ranking, b, k, offset, score)), 0);
  const v = total / offsets.length - SLIDING_GAIN / raw ** 2;
  if (v <= 0) return { why: null, theta: raw - raw / k, se: "no-variance" };
  return { why: null, theta: raw - raw / k - (raw ** 3 * v) / k, se: raw ** 2 * Math.sqrt(v / k) };
}

const withinUnit = (value: number): number => Math.min(1, Math.max(0, value));

/** θ from the maxima of sliding blocks of b values, whose scores have the mean 1/θ. No level enters. */
export function semiparametricMaxima(description: string, scoreFor: (b: number) => Score): Method<Fit> {
  // A moving level would otherwise pay for the same fit again and again.
  const known = new WeakMap<Ranking, Map<number, Fit>>();
  const fit = (ranking: Ranking, b: number): Fit => {
    const fits = known.get(ranking) ?? new Map<number, Fit>();
    known.set(ranking, fits.set(b, fits.get(b) ?? fitOf(ranking, b, scoreFor(b))));
    return fits.get(b)!;
  };
  return {
    index: "theta",
    description,
    parameter: { symbol: "b", least: 1, usual: 20 },
    count: (crossings, b) => fit(crossings.ranking(), b),
    track: (ranking, b) => ({ counts: fit(ranking, b), raise() {} }),
    whyUndefined: ({ why }) => why,
    value: ({ theta }) => withinUnit(theta),
    standardError: ({ se }) => se,
    interval: ({ theta }, _value, z, se) => [withinUnit(theta - z * se), withinUnit(theta + z * se)],
    lostAtEdges: (length, b) => (length < b ? length : 0),
  };
}
