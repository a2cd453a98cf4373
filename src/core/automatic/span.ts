import type { Ladder, Rung } from "./ladder";
import { rungsFor } from "./rates";

export const LEAST_SPAN = 3;
const LONGEST_LAG = 1000;
/** The log-likelihood ratio that an echo needs at lag 1. Longer lags are more numerous, and need more. */
const ECHO_EVIDENCE = 4.5;
const LAG_PENALTY = 1.5;
/** Heights are graded at the level and at levels with about 1/4 and 1/16 of its exceedances. */
const GRADE_RUNGS = [4, 8];
const GRADES = GRADE_RUNGS.length + 1;

export function longestLag(n: number): number {
  return Math.min(LONGEST_LAG, Math.floor(n / 10));
}

/** The least k after which no earlier exceedance, at any one lag, makes the start of a cluster more likely. */
export function spanOfEchoes(ladder: Ladder): number {
  for (let k = LEAST_SPAN; ;) {
    const lag = firstEcho(rungsFor(ladder, k), k, longestLag(ladder.n));
    if (lag === null) return k;
    k = lag + 1;
  }
}

function firstEcho(rungs: Rung[], k: number, maxLag: number): number | null {
  if (rungs.length === 0) return null;
  const { positions, heights, spells } = rungs[0];
  const levels = GRADE_RUNGS.map((index) => rungs[index]?.u ?? Infinity);
  const grades = heights.map((height) => +(height > levels[0]) + +(height > levels[1]));
  // Indexed by lag, then by the grade of the earlier exceedance, then by that of the start.
  const exposureSteps = new Int32Array((maxLag + 2) * GRADES);
  const pairs = new Int32Array((maxLag + 1) * GRADES * GRADES);
  const starts = new Int32Array(GRADES);
  let calm = 0;
  let before = -1;
  for (const { from, last, endedBy, segmentStart } of spells) {
    const first = from + k - 1;
    if (first > last) continue;
    calm += last - first + 1;
    if (endedBy >= 0) starts[grades[endedBy]]++;
    while (before + 1 < positions.length && positions[before + 1] < from) before++;
    const earliest = Math.max(segmentStart, first - maxLag);
    for (let i = before; i >= 0 && positions[i] >= earliest; i--) {
      const lag = last - positions[i];
      exposureSteps[(first - positions[i]) * GRADES + grades[i]]++;
      if (lag > maxLag) continue;
      exposureSteps[(lag + 1) * GRADES + grades[i]]--;
      if (endedBy >= 0) pairs[(lag * GRADES + grades[i]) * GRADES + grades[endedBy]]++;
    }
  }

  const exposure = new Int32Array(GRADES);
  const seen = new Int32Array(GRADES);
  for (let lag = k; lag <= maxLag; lag++) {
    const needed = ECHO_EVIDENCE + LAG_PENALTY * Math.log(lag);
    seen.fill(0);
    for (let cause = GRADES - 1, trials = 0; cause >= 0; cause--) {
      trials += exposure[cause] += exposureSteps[lag * GRADES + cause];
      for (let effect = GRADES - 1, hits = 0, allHits = 0; effect >= 0; effect--) {
        hits += seen[effect] += pairs[(lag * GRADES + cause) * GRADES + effect];
        allHits += starts[effect];
        if (excessEvidence(hits, trials, allHits, calm) > needed) return lag;
      }
    }
  }
  return null;
}

/** The log-likelihood ratio for a higher chance of a hit in some trials than in the rest; 0 if it is not higher. */
function excessEvidence(hits: number, trials: number, allHits: number, allTrials: number): number {
  if (hits < 2 || hits * allTrials <= allHits * trials) return 0;
  return (
    logLikelihood(hits, trials) + logLikelihood(allHits - hits, allTrials - trials) - logLikelihood(allHits, allTrials)
  );
}

function logLikelihood(hits: number, trials: number): number {
  if (hits === 0 || hits === trials) return 0;
  return hits * Math.log(hits / trials) + (trials - hits) * Math.log1p(-hits / trials);
}
