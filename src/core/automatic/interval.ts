import { clarity, fadingEvidence, fallBetween, type Extrapolation } from "./extrapolation";

/** The number of standard errors, in η or in θ, at which half of a drift with the level is believed. */
const DRIFT_DOUBT = 2;
/** The same for a shortfall from 1, the value for any series whose upcrossings do not cluster. */
const SHORTFALL_DOUBT = 0.55;
/**
 * Where clusters avoid each other, correcting for chance meetings overshoots by about the upcrossing rate. That can be
 * too small to see, so this share of it joins the error below.
 */
const HIDDEN_OVERSHOOT = 0.2;
/** The fall from span k to 2k is taken to be this share of the fall to an endless span. */
const SEEN_FALL = 0.5;

export interface Interval {
  value: number;
  lower: number;
  upper: number;
}

/**
 * The estimate at s = 0, and its interval for the critical value z. The upper end allows for higher levels, and the
 * lower end for longer spans, of which `doubled` is the first.
 */
export function intervalOf(line: Extrapolation, doubled: Extrapolation | null, z: number): Interval {
  const { flat, drift, slowDrift, slowLimit, thetaDrift, rate } = line;
  const riseBelief = believedShare(fadingEvidence(line), DRIFT_DOUBT);
  const fall = Math.min(0, drift.value);
  const fallBelief = fall < 0 ? believedShare(Math.min(clarity(drift), clarity(thetaDrift)), DRIFT_DOUBT) : 0;
  const base = Math.min(1, flat.value * Math.exp((fallBelief * fall) / flat.value));
  const error = Math.sqrt(flat.error ** 2 + fallBelief * drift.error ** 2);
  const rise = riseBelief * Math.max(0, slowDrift.value);
  const shortfall = Math.max(0, 1 - base - rise);
  const value = 1 - shortfall * believedShare(shortfall, SHORTFALL_DOUBT * flat.error);
  const withSpan = doubled === null ? { value: 0, error: 0 } : fallBetween(line, doubled);
  const unseenFall = Math.max(0, withSpan.value) / SEEN_FALL;
  // A ratio that is seen to rise lies below the limit, so what may be hidden in it no longer threatens the lower end.
  const hidden = 1 - riseBelief;
  const errorBelow = Math.hypot(error, hidden * withSpan.error) / flat.value + hidden * HIDDEN_OVERSHOOT * rate;
  return {
    value,
    // On a log scale, so that it stays above 0.
    lower: Math.min(1, flat.value * Math.exp((fall - unseenFall) / flat.value)) * Math.exp(-z * errorBelow),
    upper: Math.min(1, Math.max(value, base + z * error, slowLimit.value + z * slowLimit.error)),
  };
}

/** Rises smoothly from 0 to 1 with the size of an effect, and is 1/2 at `doubt`. */
function believedShare(effect: number, doubt: number): number {
  return effect ** 4 / (effect ** 4 + doubt ** 4);
}
