import { cosineTable, SLOTS } from "../adjust/term";
import type { Extremes } from "./extremes";

export interface Agreement {
  /** By chance it passes x with a probability below e⁻ˣ. */
  evidence: number;
  /** The mean resultant length: 0 when the extremes are spread evenly over the cycle, and 1 when they share one phase. */
  concentration: number;
}

/** A stretch is long enough to hold a burst, and a record of two cycles still has enough of them to show agreement. */
const STRETCHES_PER_CYCLE = 6;
const FEWEST_STRETCHES = 16;
const MOST_STRETCHES = 64;

/**
 * Rayleigh's test that the extremes keep to one phase of a harmonic. Its units are stretches of the record, so that one
 * burst counts once. Phases that were observed more often are allowed for, since the weights add up to 0.
 */
export function agreementOf(
  { weights, total }: Extremes,
  slots: Uint16Array,
  harmonic: number,
  repeats: number,
): Agreement {
  const cosines = cosineTable();
  const stretches = Math.min(MOST_STRETCHES, Math.max(FEWEST_STRETCHES, Math.ceil(STRETCHES_PER_CYCLE * repeats)));
  let [sumX, sumY, squares] = [0, 0, 0];
  for (let stretch = 1, i = 0; stretch <= stretches; stretch++) {
    let x = 0;
    let y = 0;
    for (const stop = Math.round((stretch * weights.length) / stretches); i < stop; i++) {
      const slot = harmonic * slots[i];
      x += weights[i] * cosines[slot & (SLOTS - 1)];
      y += weights[i] * cosines[(slot + SLOTS / 4) & (SLOTS - 1)];
    }
    sumX += x;
    sumY += y;
    squares += x * x + y * y;
  }
  const resultant = Math.hypot(sumX, sumY);
  if (!(squares > 0)) return { evidence: 0, concentration: 0 };
  return { evidence: resultant ** 2 / squares, concentration: resultant / total };
}

/** At this concentration, the busy season has about twice the extremes of the calm one. */
export const LEAST_CONCENTRATION = 0.15;
