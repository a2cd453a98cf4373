import { countChains } from "../counts/chains";
import { OpeningTracker, StepCount, tallyOpenings, type OpeningCounts } from "../counts/openings";
import { JACKKNIFE_PARTS, jackknifeCritical, jackknifeSpread } from "../jackknife";
import { wilsonInterval } from "../wilson";
import type { Method } from "./method";

/** ln(1 − hᵣ)/ln(1 − h₁), not yet capped. In a part of a series hᵣ can be 0 or 1, and then the ratio is the same. */
export function episodeRatio<Count>(
  { openings, upcrossings, calmOpenings, starts }: OpeningCounts<Count>,
  of: (count: Count) => number,
): number {
  if (of(starts) === 0) return 0;
  if (of(starts) === of(calmOpenings)) return 1;
  return Math.log1p(-of(starts) / of(calmOpenings)) / Math.log1p(-of(upcrossings) / of(openings));
}

/**
 * How many trials would give a share this spread. η̂(1 − η̂) vanishes at 1 and the uncapped spread does not, so an η̂
 * nearer to 1 than half a standard error is taken to lie that far away. Else 0.999 would count for less than one trial.
 */
function effectiveTrials(eta: number, se: number, upcrossings: number): number {
  return eta === 1 ? upcrossings : Math.min(upcrossings, (eta * Math.max(1 - eta, se / 2)) / (se * se));
}

/**
 * η at one level: the rate at which episodes start after r quiet values, over the rate of upcrossings after one.
 * Rates, unlike counts, are not lowered when separate episodes meet by chance.
 */
export const episodes: Method<OpeningCounts> = {
  index: "eta",
  description: "Episodes: one ends after r values at or below the level. Allows for episodes that meet by chance.",
  parameter: { symbol: "r", least: 1, usual: 5 },
  count: (crossings, r) => tallyOpenings(crossings, r, () => new StepCount(crossings.n, true)),
  track: (ranking, r, withErrors) => new OpeningTracker(ranking, r, withErrors),
  whyUndefined({ calmOpenings, upcrossings, starts }) {
    if (calmOpenings.whole === starts.whole) return "no-quiet-time";
    if (starts.whole > 0) return null;
    return upcrossings.whole === 0 ? "no-counted-upcrossing" : "no-episode-start";
  },
  value: (counts) =>
    Math.min(
      1,
      episodeRatio(counts, ({ whole }) => whole),
    ),
  // A cap at 1 would hide the spread, just where a long quiet time makes it large.
  standardError: (counts) =>
    jackknifeSpread(
      Array.from({ length: JACKKNIFE_PARTS }, (_, left) =>
        episodeRatio(counts, ({ whole, parts }) => whole - parts[left]),
      ),
    ),
  // η̂ ± t·se alone has no width when no episode returns, and Wilson's alone often misses a true 1.
  interval({ upcrossings }, eta, z, se) {
    const t = jackknifeCritical(z);
    const [lower, upper] = wilsonInterval(eta, effectiveTrials(eta, se, upcrossings.whole), t);
    return [Math.max(0, Math.min(lower, eta - t * se)), Math.min(1, Math.max(upper, eta + t * se))];
  },
  lostAtEdges: Math.min,
  clusters: (_counts, crossings, r) => ({
    clusters: countChains(crossings, "exceedances", r + 1).clusters,
    marks: crossings.upcrossings.positions.length,
  }),
};
