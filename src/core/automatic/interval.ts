import type { Extrapolation } from "./extrapolation";
import type { SpanEstimate } from "./types";

/** A jackknife sees no noise in a sample without a cluster. These floors are counted in upcrossings. */
const FLAT_ERROR_FLOOR = 1.25;
const DRIFT_ERROR_FLOOR = 6;

/**
 * The number of standard errors at which half of a drift is believed. Where clusters avoid each other, correcting for
 * chance meetings overshoots and the line falls toward s = 0, so a fall is believed sooner than a rise.
 */
const FALL_DOUBT = 0.5;
const RISE_DOUBT = 2.5;
/** The same for a shortfall from 1, the value for any series whose upcrossings do not cluster. */
const SHORTFALL_DOUBT = 0.55;
/** An overshoot too small to see is of the order of the upcrossing rate. This share of it joins the error below. */
const HIDDEN_OVERSHOOT = 0.3;
/** A fall of more than this many upcrossing rates is no overshoot. */
const LARGEST_OVERSHOOT = 2;
/** In standard errors. */
const CLEAR_DRIFT = 2.5;

/** The estimate at s = 0, and its interval for the critical value z. The interval is built on a log scale. */
export function intervalOf(line: Extrapolation, z: number): Omit<SpanEstimate, "k"> {
  const { flat, drift, upcrossings, rate } = line;
  const flatError = Math.hypot(line.flatError, (FLAT_ERROR_FLOOR * flat) / upcrossings);
  const driftError = driftErrorOf(line);
  const belief = believedShare(drift, (drift < 0 ? FALL_DOUBT : RISE_DOUBT) * driftError);
  const centre = Math.min(1, flat * Math.exp((belief * drift) / flat));
  const relativeError = Math.sqrt(flatError ** 2 + belief * driftError ** 2) / flat;

  const value = 1 - (1 - centre) * believedShare(1 - centre, SHORTFALL_DOUBT * flatError);
  return {
    value,
    lower: centre * Math.exp(-z * (relativeError + HIDDEN_OVERSHOOT * rate)),
    upper: Math.min(1, Math.max(value, centre * Math.exp(z * relativeError))),
  };
}

/** Whether the estimate moves so far with the level that a straight line cannot be trusted to follow it. */
export function driftsFar(line: Extrapolation): boolean {
  const errors = Math.abs(line.drift) / driftErrorOf(line);
  return line.drift > 0 ? errors > CLEAR_DRIFT : errors > CLEAR_DRIFT && -line.drift > LARGEST_OVERSHOOT * line.rate;
}

function driftErrorOf({ driftError, flat, upcrossings }: Extrapolation): number {
  return Math.hypot(driftError, (DRIFT_ERROR_FLOOR * flat) / upcrossings);
}

/** Rises smoothly from 0 to 1 with the size of an effect, and is 1/2 at `doubt`. */
function believedShare(effect: number, doubt: number): number {
  return effect ** 4 / (effect ** 4 + doubt ** 4);
}
