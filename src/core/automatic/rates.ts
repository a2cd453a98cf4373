import { JACKKNIFE_PARTS } from "../jackknife";
import { firstAtLeast } from "../order";
import { bySpan } from "./by-span";
import { quietOpenings, type Ladder, type Rung } from "./ladder";

/** Counts over the steps that have k − 1 steps before them in their segment, so that edges favour neither rate. */
export interface Tally {
  /** Steps that follow a value at or below the level, and those of them that exceed it. */
  openings: number;
  upcrossings: number;
  /** Steps that follow k − 1 such values, and those of them that exceed it. */
  calmOpenings: number;
  starts: number;
}

/** A tally with the count of all steps, at the edges too, and of those that exceed the level. */
export interface FullTally extends Tally {
  steps: number;
  exceedances: number;
}

/** The tally of each of `blocks` equal stretches of time. Segments without an exceedance are shared out evenly. */
export function talliesByBlock(rung: Rung, k: number, n: number, blocks: number): Tally[] {
  const quiet = quietOpenings(rung, k) / blocks;
  const tallies: Tally[] = [];
  while (tallies.length < blocks) tallies.push({ openings: quiet, upcrossings: 0, calmOpenings: quiet, starts: 0 });
  const length = Math.ceil(n / blocks);
  for (const { from, last, endedBy, segmentStart } of rung.spells) {
    const first = Math.max(from + 1, segmentStart + k - 1);
    if (first > last) continue;
    const firstCalm = from + k - 1;
    let block = Math.floor(first / length);
    for (; block * length <= last; block++) {
      const stop = Math.min(last + 1, (block + 1) * length);
      tallies[block].openings += stop - Math.max(first, block * length);
      tallies[block].calmOpenings += Math.max(0, stop - Math.max(firstCalm, block * length));
    }
    if (endedBy < 0) continue;
    tallies[block - 1].upcrossings++;
    if (last >= firstCalm) tallies[block - 1].starts++;
  }
  return tallies;
}

const knownTallies = bySpan<Tally>();

export function tallyOf(rung: Rung, k: number, n: number): Tally {
  return knownTallies(rung, k, () => talliesByBlock(rung, k, n, 1)[0]);
}

/** The tally of the whole series, and then without each of the jackknife's parts. */
export function talliesWithoutEachPart(rung: Rung, k: number, n: number): FullTally[] {
  const whole = tallyOf(rung, k, n);
  const length = Math.ceil(n / JACKKNIFE_PARTS);
  const before = (part: number): number => firstAtLeast(rung.positions, part * length);
  const partial = talliesByBlock(rung, k, n, JACKKNIFE_PARTS).map((part, i) => ({
    openings: whole.openings - part.openings,
    upcrossings: whole.upcrossings - part.upcrossings,
    calmOpenings: whole.calmOpenings - part.calmOpenings,
    starts: whole.starts - part.starts,
    steps: n - Math.max(0, Math.min(length, n - i * length)),
    exceedances: rung.s - (before(i + 1) - before(i)),
  }));
  return [{ ...whole, steps: n, exceedances: rung.s }, ...partial];
}

/** The rate of cluster starts over the rate of upcrossings. For a max-stable process this is η at every level. */
export function rateRatio({ openings, upcrossings, calmOpenings, starts }: Tally): number {
  return Math.log1p(-starts / calmOpenings) / Math.log1p(-upcrossings / openings);
}

/** The rate of cluster starts over the rate of exceedances, which is to θ what `rateRatio` is to η. */
export function exceedanceRatio({ steps, exceedances, calmOpenings, starts }: FullTally): number {
  return Math.log1p(-starts / calmOpenings) / Math.log1p(-exceedances / steps);
}

/** Where fewer openings than this are calm, chance has merged most clusters and the ratio is mostly noise. */
const LEAST_CALM_SHARE = 0.3;

/** The rungs from the lowest one that can tell clusters of span k apart. */
export function rungsFor({ n, rungs }: Ladder, k: number): Rung[] {
  const lowest = rungs.findIndex((rung) => {
    const { openings, calmOpenings } = tallyOf(rung, k, n);
    return calmOpenings > LEAST_CALM_SHARE * openings;
  });
  return lowest < 0 ? [] : rungs.slice(lowest);
}
