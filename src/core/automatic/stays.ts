import { JACKKNIFE_PARTS, jackknifeSpread, partAt } from "../jackknife";

/** Levels closer to the lowest share most of its stays, and would only dilute the contrast. */
const NEAREST = 2;
/** As many levels as the estimate uses. */
const FARTHEST = 8;
/** More exceedances would make a slight shortening clear. A record that has them shows a drift of θ by itself. */
const MOST_COUNTED = 1500;

interface Count {
  whole: number;
  /** In each of the jackknife's parts. */
  parts: Int32Array;
}

/** At one level. Stays are runs of exceedances, which differ from upcrossings only at gaps, and are cheaper to count. */
export interface StayCounts {
  exceedances: Count;
  stays: Count;
}

export function countStays(positions: Int32Array, n: number): StayCounts {
  const exceedances = { whole: positions.length, parts: new Int32Array(JACKKNIFE_PARTS) };
  const stays = { whole: 0, parts: new Int32Array(JACKKNIFE_PARTS) };
  for (let i = 0; i < positions.length; i++) {
    const part = partAt(positions[i], n);
    const opens = +(i === 0 || positions[i] > positions[i - 1] + 1);
    exceedances.parts[part]++;
    stays.parts[part] += opens;
    stays.whole += opens;
  }
  return { exceedances, stays };
}

/** Corrected for chance, so that it is 1 for independent values. */
function staysPerExceedance({ stays, exceedances }: StayCounts, steps: number, of: (count: Count) => number): number {
  return Math.log1p(-of(stays) / (steps - of(exceedances))) / Math.log1p(-of(exceedances) / steps);
}

/**
 * In standard errors, how much shorter the stays above the higher levels are than those above the lowest, beyond what
 * chance explains. Neighbouring extremes of a max-stable process hold together equally at every level. Those of a
 * Gaussian one come apart, and so do its echoes. Every exceedance bears on this, so it shows before a drift of η does.
 */
export function shorteningEvidence(levels: StayCounts[], n: number): number {
  const higher = levels.slice(NEAREST, FARTHEST + 1);
  if (higher.length === 0) return 0;
  const shortening = (steps: number, of: (count: Count) => number): number => {
    let [sum, weight] = [0, 0];
    for (const level of higher.filter(({ exceedances }) => of(exceedances) > 0)) {
      sum += of(level.exceedances) * staysPerExceedance(level, steps, of);
      weight += of(level.exceedances);
    }
    return sum / weight - staysPerExceedance(levels[0], steps, of);
  };
  const spread = jackknifeSpread(
    Array.from({ length: JACKKNIFE_PARTS }, (_, left) =>
      shortening(n - n / JACKKNIFE_PARTS, ({ whole, parts }) => whole - parts[left]),
    ),
  );
  // 1/√s is about the error for stays of a few steps, and steadier than a jackknife's.
  const error = Math.max(spread, Math.min(MOST_COUNTED, levels[0].exceedances.whole) ** -0.5);
  // Higher levels that are passed in one part only have no error, and give no evidence.
  return shortening(n, ({ whole }) => whole) / error || 0;
}

/** The chance that an exceedance of the lowest level is followed by another, beyond what chance explains. */
export function neighbourTie([lowest]: StayCounts[], n: number): number {
  return Math.max(0, 1 - staysPerExceedance(lowest, n, ({ whole }) => whole));
}
