import type { Timeline } from "../timeline";
import type { Cycle } from "./cycle";

/** A curve is a table with a value for each slot. This many put a day of hours, or a year of days, in slots of their own. */
export const SLOTS = 4096;

/** A family of ever more flexible curves over a cycle or over the whole record. */
export interface Term {
  slotAt: (position: number) => number;
  /** The first column is 1, and each further order adds `columnsPerOrder` columns. */
  column: (index: number, slot: number) => number;
  columnsPerOrder: number;
  /** The orders that are fitted even if they do not stand out from the noise. */
  leastOrders: number;
  mostOrders: number;
}

/** A week of hours holds seven days, each with its rush hours. A year needs no detail finer than a month or two. */
const MOST_HARMONICS: Record<string, number> = { year: 6, week: 28 };
const USUAL_HARMONICS = 12;
/** With few repeats, fine detail is the weather of those years and not the cycle. */
const HARMONICS_PER_REPEAT = 1.5;
/** A curve that bends more often would follow the slow swings that are true clustering. */
const HIGHEST_DEGREE = 4;

let cosines: Float64Array | undefined;

/** cos(2π·slot/SLOTS) for each slot. */
export function cosineTable(): Float64Array {
  if (cosines) return cosines;
  cosines = new Float64Array(SLOTS);
  for (let slot = 0; slot < SLOTS; slot++) cosines[slot] = Math.cos((2 * Math.PI * slot) / SLOTS);
  return cosines;
}

export function slotOfPhase(phase: number): number {
  return ((phase - Math.floor(phase)) * SLOTS + 0.5) & (SLOTS - 1);
}

/** Harmonics. A cycle that is only noise would part equal neighbours, so none is certain unless the cycle was seen. */
export function cycleTerm({ name, steps, repeats, phaseAt }: Cycle, isSeen: boolean): Term {
  const table = cosineTable();
  const most = Math.min(MOST_HARMONICS[name] ?? USUAL_HARMONICS, HARMONICS_PER_REPEAT * repeats, steps / 2);
  return {
    slotAt: (position) => slotOfPhase(phaseAt(position)),
    column: (index, slot) => table[(((index + 1) >> 1) * slot + ((index & 1) * SLOTS) / 4) & (SLOTS - 1)],
    columnsPerOrder: 2,
    leastOrders: +isSeen,
    mostOrders: Math.round(most),
  };
}

/** Chebyshev polynomials in time. */
export function trendTerm({ places }: Timeline): Term {
  const length = places[places.length - 1] - places[0];
  const slotsPerUnit = length > 0 ? (SLOTS - 1) / length : 0;
  return {
    slotAt: (position) => Math.round((places[position] - places[0]) * slotsPerUnit),
    column: (index, slot) => Math.cos(index * Math.acos((2 * slot) / (SLOTS - 1) - 1)),
    columnsPerOrder: 1,
    leastOrders: 1,
    mostOrders: HIGHEST_DEGREE,
  };
}
