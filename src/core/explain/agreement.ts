import { cosineTable, SLOTS } from "../adjust/term";
import type { Extremes } from "./extremes";

export interface Agreement {
  /** By chance it passes x with a probability below e⁻ˣ. */
  evidence: number;
  /** The mean resultant length: 0 when the extremes are spread evenly over the cycle, and 1 when they share one phase. */
  concentration: number;
}

/** A stretch is long enough to hold a burst, and a record of two cycles still has enough of them to show agreement. */
const STRETCHES_PER_CYCLE = 8;
const FEWEST_STRETCHES = 20;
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
  const stretches = Math.min(MOST_STRETCHES, Math.max(FEWEST_STRETCHES, Math.ceil(STRETCHES_PER_CYCLE * repeats)));
  const [xs, ys] = [new Float64Array(stretches), new Float64Array(stretches)];
  for (let stretch = 0, from = 0; stretch < stretches; stretch++) {
    const to = Math.round(((stretch + 1) * weights.length) / stretches);
    xs[stretch] = weightedCosines(weights, slots, harmonic, 0, from, to);
    ys[stretch] = weightedCosines(weights, slots, harmonic, SLOTS / 4, from, to);
    from = to;
  }
  const [x, y] = [sumsOf(xs), sumsOf(ys)];
  const [resultant, squares] = [Math.hypot(x.total, y.total), x.squares + y.squares];
  if (!(squares > 0)) return { evidence: 0, concentration: 0 };
  // A long chain of echoes keeps one phase through several stretches, which then count for less. Stretches shorter
  // than the cycle are alike through the cycle itself.
  const shared = (x.shared + y.shared) / (squares - resultant ** 2 / stretches);
  const likeness = repeats >= stretches && shared > 0 ? Math.min(1, shared) : 0;
  return { evidence: resultant ** 2 / squares / (1 + 2 * likeness), concentration: resultant / total };
}

function weightedCosines(
  weights: Float64Array,
  slots: Uint16Array,
  harmonic: number,
  shift: number,
  from: number,
  to: number,
): number {
  const cosines = cosineTable();
  let sum = 0;
  for (let i = from; i < to; i++) sum += weights[i] * cosines[(harmonic * slots[i] + shift) & (SLOTS - 1)];
  return sum;
}

/** `shared` sums the products of neighbours, about their mean. */
function sumsOf(values: Float64Array): { total: number; squares: number; shared: number } {
  const total = values.reduce((sum, value) => sum + value);
  const mean = total / values.length;
  let [squares, shared] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    squares += values[i] ** 2;
    if (i > 0) shared += (values[i] - mean) * (values[i - 1] - mean);
  }
  return { total, squares, shared };
}

/** At this concentration, the busy season has about twice the extremes of the calm one. */
export const LEAST_CONCENTRATION = 0.15;
