import { crossingsAt, type Marks } from "../crossings";
import { levelsAt } from "../level";
import type { Series } from "../series";
import { expectedDiscrepancies } from "./discrepancy";
import { isFit } from "./fit";
import { peaksAbove } from "./peaks";
import { fitPeaks, type ProfiledFit } from "./profiled-fit";

/** With fewer peaks the shape is little more than a guess. */
export const FEWEST_SOUND_PEAKS = 30;
const LADDER_RATIO = 1.25;
/** A threshold leaves at most a tenth of the values above it. */
const LARGEST_SHARE = 0.1;
/** The discrepancy favours many peaks, so it needs a limit at which they are still extremes, even in a short record. */
const MOST_PEAKS_A_YEAR = 10;
const MOST_PEAKS_IN_A_SHORT_RECORD = 200;
/** Values closer than this share of the tail's length are one recorded value, blurred by arithmetic. */
const BLUR = 1e-9;

/** The fits at the thresholds that the automatic choice considers, from the highest threshold down. */
export function candidateFits(series: Series, quiet: number, years: number): ProfiledFit[] {
  const tops: number[] = [];
  for (let s = FEWEST_SOUND_PEAKS; Math.ceil(s) <= LARGEST_SHARE * series.values.length; s *= LADDER_RATIO) {
    tops.push(Math.ceil(s));
  }
  if (tops.length === 0) return [];
  const levels = levelsAt(series.values, tops);
  const among = crossingsAt(series, levels.at(-1)!).exceedances;
  const highValues = highValuesOf(series, among);
  const mostPeaks = Math.max(MOST_PEAKS_IN_A_SHORT_RECORD, MOST_PEAKS_A_YEAR * years);
  const tried = new Set<number>();
  const fits: ProfiledFit[] = [];
  for (const level of levels) {
    const u = halfwayUp(highValues, level);
    if (u === null || tried.has(u)) continue;
    tried.add(u);
    const peaks = peaksAbove(series, u, quiet, among);
    if (peaks.length > mostPeaks) break;
    if (peaks.length < FEWEST_SOUND_PEAKS) continue;
    const fit = fitPeaks(peaks, u, years);
    if (isFit(fit)) fits.push(fit);
  }
  return fits;
}

/** The candidate with the least expected quantile discrepancy, if there is any. */
export function bestCandidate(fits: readonly ProfiledFit[]): ProfiledFit | undefined {
  if (fits.length < 2) return fits[0];
  const discrepancies = expectedDiscrepancies(fits);
  return fits[discrepancies.indexOf(Math.min(...discrepancies))];
}

/**
 * Halfway from a level to the next larger value, or null when there is none. On rounded data, a threshold that sits
 * on a recorded value makes the least excess a whole step, and the return levels too low.
 */
export function halfwayUp(values: Float64Array, level: number): number | null {
  let largest = level;
  for (let p = 0; p < values.length; p++) if (values[p] > largest) largest = values[p];
  const blurred = level + BLUR * (largest - level);
  let next = Infinity;
  for (let p = 0; p < values.length; p++) if (values[p] > blurred && values[p] < next) next = values[p];
  return next === Infinity ? null : level + (next - level) / 2;
}

export function highValuesOf({ values }: Series, { positions }: Marks): Float64Array {
  const highValues = new Float64Array(positions.length);
  for (let i = 0; i < positions.length; i++) highValues[i] = values[positions[i]];
  return highValues;
}
