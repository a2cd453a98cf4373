import type { Crossings } from "../crossings";
import { JACKKNIFE_PARTS, jackknifeCritical, jackknifeSpread, partAt } from "../jackknife";
import { wilsonInterval } from "../wilson";
import { UNKNOWN } from "./outcomes";

/** The end of each stay above the level: X(t−1) > u ≥ X(t) in one segment. */
export interface StayEnds {
  positions: Int32Array;
  /** How many steps follow each one before the next crossing, or the end of its segment. */
  calms: Int32Array;
}

export interface AfterStay {
  /** The steps since the stay ended. */
  wait: number;
  count: number;
  chance: number;
  lower: number;
  upper: number;
  /** The usual chance, averaged over the same steps. */
  usual: number;
}

export function stayEndsOf({ bounds, exceedances: { positions: above, offsets } }: Crossings): StayEnds {
  const [positions, calms] = [new Int32Array(above.length), new Int32Array(above.length)];
  let count = 0;
  for (let segment = 0; segment + 1 < bounds.length; segment++) {
    for (let i = offsets[segment]; i < offsets[segment + 1]; i++) {
      const next = i + 1 < offsets[segment + 1] ? above[i + 1] : bounds[segment + 1];
      if (next === above[i] + 1) continue;
      positions[count] = above[i] + 1;
      calms[count++] = next - above[i] - 2;
    }
  }
  return { positions: positions.subarray(0, count), calms: calms.subarray(0, count) };
}

/** The mean outcome `wait` steps after a stay has ended, where no crossing came in between. Null without such a step. */
export function afterStay(
  { positions, calms }: StayEnds,
  outcomes: Int8Array,
  usualAt: (position: number) => number,
  wait: number,
  z: number,
): AfterStay | null {
  const [counts, hits] = [new Int32Array(JACKKNIFE_PARTS), new Int32Array(JACKKNIFE_PARTS)];
  let [count, hit, usual] = [0, 0, 0];
  for (let i = 0; i < positions.length; i++) {
    const step = positions[i] + wait;
    if (calms[i] < wait || outcomes[step] === UNKNOWN) continue;
    const part = partAt(step, outcomes.length);
    counts[part]++;
    hits[part] += outcomes[step];
    count++;
    hit += outcomes[step];
    usual += usualAt(step);
  }
  if (count === 0) return null;
  const chance = hit / count;
  // Stays that all lie in one stretch may be one event, and count as one trial.
  const trials = counts.includes(count)
    ? 1
    : effectiveTrials(chance, count, jackknifeSpread(Array.from(counts, (own, i) => (hit - hits[i]) / (count - own))));
  const [lower, upper] = wilsonInterval(chance, trials, jackknifeCritical(z));
  return { wait, count, chance, lower: hit === 0 ? 0 : lower, upper: hit === count ? 1 : upper, usual: usual / count };
}

/** How many independent trials would give a share this standard error. */
function effectiveTrials(share: number, count: number, se: number): number {
  return se === 0 ? count : Math.min(count, (share * (1 - share)) / (se * se));
}
