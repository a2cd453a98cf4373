import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";

/** The z for which a standard normal lies within ±z with the given probability. */
export function criticalValue(confidence: number): number {
  return Math.SQRT2 * erfcinv(1 - confidence);
}

/** The chance that a standard normal is at least this far from 0. */
export function twoSidedP(z: number): number {
  return erfc(Math.abs(z) / Math.SQRT2);
}
