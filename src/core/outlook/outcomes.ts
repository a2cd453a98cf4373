import type { Crossings } from "../crossings";

/** The outcome of a step whose horizon runs past the end of its segment. */
export const UNKNOWN = -1;

/** A fifth of the mean time between crossings, so that the usual chance is near 1 in 6 at any level. */
export function automaticHorizon({ n, upcrossings }: Crossings): number {
  return Math.max(2, Math.round(n / (5 * Math.max(1, upcrossings.positions.length))));
}

/** For each step t: 1 if the level is crossed upward at one of t+1 … t+horizon, else 0, or UNKNOWN. */
export function outcomesOf({ n, bounds, upcrossings }: Crossings, horizon: number): Int8Array {
  const outcomes = new Int8Array(n);
  for (let segment = 0; segment + 1 < bounds.length; segment++) {
    let filled = bounds[segment];
    for (let i = upcrossings.offsets[segment]; i < upcrossings.offsets[segment + 1]; i++) {
      const arrival = upcrossings.positions[i] + 1;
      outcomes.fill(1, Math.max(filled, arrival - horizon), arrival);
      filled = arrival;
    }
    outcomes.fill(UNKNOWN, Math.max(bounds[segment], bounds[segment + 1] - horizon), bounds[segment + 1]);
  }
  return outcomes;
}
