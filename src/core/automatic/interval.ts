import { fadingEvidence, fallBetween, type Extrapolation } from "./extrapolation";
import type { SpanEstimate } from "./types";

/**
 * The number of standard errors at which half of a drift is believed. Where clusters avoid each other, correcting for
 * chance meetings overshoots and the line falls toward s = 0, so a fall is believed sooner than a rise.
 */
const FALL_DOUBT = 0.5;
const RISE_DOUBT = 2.5;
/** The same for a shortfall from 1, the value for any series whose upcrossings do not cluster. */
const SHORTFALL_DOUBT = 0.55;
/** An overshoot too small to see is of the order of the upcrossing rate. This share of it joins the error below. */
const HIDDEN_OVERSHOOT = 0.25;
/** The fall from span k to 2k is taken to be this share of the fall to an endless span. */
const SEEN_FALL = 0.5;

/**
 * The estimate at s = 0, and its interval for the critical value z. The upper end allows for higher levels, and the
 * lower end for longer spans, of which `doubled` is the first.
 */
export function intervalOf(line: Extrapolation, doubled: Extrapolation | null, z: number): Omit<SpanEstimate, "k"> {
  const { flat, drift, slowDrift, slowLimit, rate } = line;
  const fallBelief = believedShare(Math.min(0, drift.value), FALL_DOUBT * drift.error);
  const base = Math.min(1, flat.value * Math.exp((fallBelief * drift.value) / flat.value));
  const error = Math.sqrt(flat.error ** 2 + fallBelief * drift.error ** 2);
  const rise = believedShare(fadingEvidence(line), RISE_DOUBT) * Math.max(0, slowDrift.value);
  const shortfall = Math.max(0, 1 - base - rise);
  const value = 1 - shortfall * believedShare(shortfall, SHORTFALL_DOUBT * flat.error);
  const unseenFall = doubled === null ? 0 : Math.max(0, fallBetween(line, doubled).value) / SEEN_FALL;
  return {
    value,
    // On a log scale, so that it stays above 0.
    lower: base * Math.exp(-(z * error + unseenFall) / flat.value - z * HIDDEN_OVERSHOOT * rate),
    upper: Math.min(1, Math.max(value, base + z * error, slowLimit.value + z * slowLimit.error)),
  };
}

/** Rises smoothly from 0 to 1 with the size of an effect, and is 1/2 at `doubt`. */
function believedShare(effect: number, doubt: number): number {
  return effect ** 4 / (effect ** 4 + doubt ** 4);
}
