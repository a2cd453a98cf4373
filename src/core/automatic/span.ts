import { echoEvidence } from "./echoes";
import { excessEvidence } from "./evidence";
import { clarity, extrapolate, fadingEvidence, fallBetween } from "./extrapolation";
import type { Ladder, Rung } from "./ladder";
import { lingeringEvidence } from "./lingering";
import { rateRatio, rungsFor, tallyOf } from "./rates";

export const LEAST_SPAN = 3;
const LONGEST_LAG = 1000;

/**
 * The log-likelihood ratio that an echo needs. The log of the lag keeps the chance of a false echo small over all
 * lags together, and the cost per step reflects that a false echo does more harm the longer its lag.
 */
const echoThreshold = (lag: number): number => 4 + 2 * Math.log(lag) + lag / 20;

/** Long stays are counted this many rungs up, where chance seldom joins two stays into one. */
const STAY_RUNG = 4;
const STAY_EVIDENCE = 5;
const STAY_SHARE = 0.05;

const LINGERING_Z = 2.5;
/** Higher, because a false alarm that lengthens the span also costs precision. */
const GROWING_Z = 3.5;
/** In standard errors of the fall in the estimate when the span doubles. */
const CLEAR_FALL = 2.5;
/** A fall is gradual when it is this many times its largest step. */
const GRADUAL_STEPS = 4;
const GROWTH = 1.25;
/** Lingering dependence may never end, so the span stops growing while there are still this many clusters. */
const FEWEST_CLUSTERS = 30;

export interface Span {
  k: number;
  /** Dependence fades gradually instead of ending, so that no k is clearly enough. */
  lingers: boolean;
}

/** The least k at which clusters start independently of what went before. */
export function chooseSpan(ladder: Ladder, longest = Infinity): Span {
  const echoes = spanOfEchoes(ladder, longest);
  const gradual = fallsGradually(ladder, echoes);
  const lingers = gradual || lingeringEvidence(rungsFor(ladder, echoes), echoes) > LINGERING_Z;
  // Seasons echo a whole cycle later, which would leave too few clusters to count.
  let k = gradual && !leavesEnoughClusters(ladder, echoes) ? LEAST_SPAN : echoes;
  while (lingers ? lingeringEvidence(rungsFor(ladder, k), k) > GROWING_Z : fallsFurther(ladder, k)) {
    const longer = lingers ? Math.ceil(k * GROWTH) : 2 * k;
    if (longer > longest || !leavesEnoughClusters(ladder, longer)) return { k, lingers: true };
    k = longer;
  }
  return { k: lingers ? k : Math.min(longest, spanOfStays(ladder, k)), lingers };
}

/** Steps past the nearest echo until none is left. The later echoes of a chain vanish with its first link. */
function spanOfEchoes(ladder: Ladder, longest: number): number {
  const maxLag = Math.min(LONGEST_LAG, longest - 1, Math.floor(ladder.n / 10));
  for (let k = LEAST_SPAN; ;) {
    const rungs = rungsFor(ladder, k);
    if (rungs.length === 0) return k;
    const evidence = echoEvidence(rungs, k, maxLag);
    const echoesAt = (lag: number): boolean => evidence[lag] > echoThreshold(lag);
    const nearest = evidence.findIndex((_, lag) => lag >= k && echoesAt(lag));
    if (nearest < 0) return k;
    for (k = nearest; echoesAt(k);) k++;
  }
}

/** Whether the estimate falls by many small steps as the span grows to k. An echo makes it fall in one large step. */
function fallsGradually(ladder: Ladder, k: number): boolean {
  let [fall, deepestFall, largestStep] = [0, 0, 0];
  for (let span = LEAST_SPAN, { rungs } = ladder; span < k; span++) {
    rungs = rungsFor({ ...ladder, rungs }, span + 1);
    const rung = rungs.at(0);
    if (!rung) break;
    const step = Math.log(rateRatio(tallyOf(rung, span, ladder.n)) / rateRatio(tallyOf(rung, span + 1, ladder.n)));
    if (!Number.isFinite(step)) break;
    fall += step;
    deepestFall = Math.max(deepestFall, fall);
    largestStep = Math.max(largestStep, step);
  }
  return deepestFall > GRADUAL_STEPS * largestStep;
}

/** Whether lags beyond k, each too faint to show as an echo, clearly lower the estimate together. */
function fallsFurther(ladder: Ladder, k: number): boolean {
  const [line, doubled] = [extrapolate(ladder, k), extrapolate(ladder, 2 * k)];
  if (line === null || doubled === null) return false;
  // Where clusters fade as the level rises, so will those lags, and a longer span would only add to the bias.
  return fadingEvidence(line) < CLEAR_FALL && clarity(fallBetween(line, doubled)) > CLEAR_FALL;
}

function leavesEnoughClusters(ladder: Ladder, k: number): boolean {
  const rung = rungsFor(ladder, k).at(0);
  return rung !== undefined && tallyOf(rung, k, ladder.n).starts >= FEWEST_CLUSTERS;
}

/** Lengthens k until `runs:k` can use it too: a long stay above the level keeps two upcrossings of a cluster apart. */
function spanOfStays(ladder: Ladder, least: number): number {
  const rung = rungsFor(ladder, least).at(STAY_RUNG);
  let k = least;
  while (rung && staysSplitClusters(rung, least, k, ladder.n)) k++;
  return k;
}

function staysSplitClusters(rung: Rung, calmSpan: number, k: number, n: number): boolean {
  const { spells, upcrossings } = rung;
  let hits = 0;
  let trials = 0;
  for (let i = 1; i < spells.length; i++) {
    const { from, last, endedBy, segmentStart } = spells[i];
    if (spells[i - 1].segmentStart !== segmentStart) continue;
    const first = Math.max(from + 1, spells[i - 1].last + k);
    const stop = Math.min(last + 1, from + calmSpan - 1);
    trials += Math.max(0, stop - first);
    hits += +(endedBy >= 0 && first <= last && last < stop);
  }
  const { starts, calmOpenings } = tallyOf(rung, calmSpan, n);
  return (
    hits > STAY_SHARE * upcrossings &&
    excessEvidence(hits, trials, hits + starts, trials + calmOpenings) > STAY_EVIDENCE
  );
}
