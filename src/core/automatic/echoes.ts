import { excessEvidence } from "./evidence";
import { quietOpenings, type Rung } from "./ladder";

/**
 * Heights are graded at the level and at the rungs with about 1/4 and 1/16 of its exceedances. A weak echo follows
 * only the highest exceedances, and a weak forerunner precedes only the highest starts, so each grade is tested.
 */
const GRADE_RUNGS = [4, 8];
const GRADES = GRADE_RUNGS.length + 1;

/**
 * For each lag from k to maxLag, the evidence that an exceedance makes a cluster more likely to start that many steps
 * later. It is a log-likelihood ratio, measured at the first of the rungs.
 */
export function echoEvidence(rungs: Rung[], k: number, maxLag: number): Float64Array {
  const { openingSteps, pairs, starts, calmOpenings } = countByLag(rungs, k, maxLag);
  const evidence = new Float64Array(maxLag + 1);
  const openings = new Int32Array(GRADES);
  const followed = new Int32Array(GRADES);
  for (let lag = k; lag <= maxLag; lag++) {
    for (let effect = 0; effect < GRADES; effect++) followed[effect] = 0;
    // Going down the grades, each sum takes in the higher ones.
    for (let cause = GRADES - 1, trials = 0; cause >= 0; cause--) {
      openings[cause] += openingSteps[lag * GRADES + cause];
      trials += openings[cause];
      for (let effect = GRADES - 1, hits = 0, allHits = 0; effect >= 0; effect--) {
        followed[effect] += pairs[(lag * GRADES + cause) * GRADES + effect];
        hits += followed[effect];
        allHits += starts[effect];
        evidence[lag] = Math.max(evidence[lag], excessEvidence(hits, trials, allHits, calmOpenings));
      }
    }
  }
  return evidence;
}

interface LagCounts {
  /** By lag and grade: how many more calm openings follow an exceedance at this lag than at the one before. */
  openingSteps: Int32Array;
  /** By lag, grade of the exceedance and grade of the start that follows it. */
  pairs: Int32Array;
  /** By grade. */
  starts: Int32Array;
  calmOpenings: number;
}

function countByLag(rungs: Rung[], k: number, maxLag: number): LagCounts {
  const { positions, heights, spells } = rungs[0];
  const [middle, high] = GRADE_RUNGS.map((index) => rungs.at(index)?.u ?? Infinity);
  const grades = new Uint8Array(heights.map((height) => +(height > middle) + +(height > high)));
  const openingSteps = new Int32Array((maxLag + 2) * GRADES);
  const pairs = new Int32Array((maxLag + 1) * GRADES * GRADES);
  const starts = new Int32Array(GRADES);
  let calmOpenings = quietOpenings(rungs[0], k);
  let before = -1;
  for (const { from, last, endedBy, segmentStart } of spells) {
    const first = from + k - 1;
    if (first > last) continue;
    calmOpenings += last - first + 1;
    if (endedBy >= 0) starts[grades[endedBy]]++;
    while (before + 1 < positions.length && positions[before + 1] < from) before++;
    const earliest = Math.max(segmentStart, first - maxLag);
    for (let i = before; i >= 0 && positions[i] >= earliest; i--) {
      openingSteps[(first - positions[i]) * GRADES + grades[i]]++;
      const lag = last - positions[i];
      if (lag > maxLag) continue;
      openingSteps[(lag + 1) * GRADES + grades[i]]--;
      if (endedBy >= 0) pairs[(lag * GRADES + grades[i]) * GRADES + grades[endedBy]]++;
    }
  }
  return { openingSteps, pairs, starts, calmOpenings };
}
