import { countChains } from "./counts/chains";
import type { Crossings } from "./crossings";

export interface Diagnostic {
  /** p⁽ᵏ⁾(u, r); null without upcrossings. */
  p: number | null;
  /** What independent clusters would give: 1 − (1 − λ)^(r − k), with λ the clusters per step. */
  chance: number | null;
}

/** The D̃⁽ᵏ⁾ diagnostic for each r: the share of upcrossings at t ≤ length − r + 1 whose next one is k to r − 1 later. */
export function diagnosticAt(crossings: Crossings, k: number, windows: readonly number[]): Diagnostic[] {
  const { n, bounds } = crossings;
  const { positions, offsets } = crossings.upcrossings;
  if (positions.length === 0) return windows.map(() => ({ p: null, chance: null }));
  const clusterRate = countChains(crossings, "upcrossings", k).clusters / n;
  return windows.map((r) => {
    let returns = 0;
    for (let segment = 0; segment + 1 < bounds.length; segment++) {
      const lastStart = bounds[segment + 1] - r;
      for (let i = offsets[segment]; i + 1 < offsets[segment + 1] && positions[i] <= lastStart; i++) {
        const distance = positions[i + 1] - positions[i];
        returns += +(distance >= k) & +(distance < r);
      }
    }
    return { p: returns / positions.length, chance: 1 - (1 - clusterRate) ** Math.max(0, r - k) };
  });
}
