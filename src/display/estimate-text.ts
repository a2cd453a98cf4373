import { measured } from "../core/wording";
import type { Interval } from "./charts";

export type EstimateTexts = Record<keyof Interval, string>;

/**
 * An estimate and the ends of its interval, each to the second digit of its margin, as further digits are noise:
 * 80,304 (35,120 to 301,877) reads 80,000 (35,000 to 300,000). Sentences and tables both take their digits from here.
 */
export function estimateTexts({ value, lower, upper }: Interval): EstimateTexts {
  const placeOf = (end: number | null): number =>
    value === null || end === null || end === value ? Infinity : leadingPlace(end - value) - 1;
  const nearest = Math.min(placeOf(lower), placeOf(upper));
  // Decimals line up, where a far end in the thousands may be rounder than the estimate.
  const endPlace = (end: number | null): number => (nearest < 0 ? nearest : placeOf(end));
  return {
    value: toPlace(value, nearest),
    lower: toPlace(lower, endPlace(lower)),
    upper: toPlace(upper, endPlace(upper)),
  };
}

function leadingPlace(value: number): number {
  return Math.floor(Math.log10(Math.abs(value)));
}

/** `place` is a power of ten. Two digits are always kept, and three where there is no margin to go by. */
function toPlace(value: number | null, place: number): string {
  if (value === null) return "–";
  if (value === 0 || !Number.isFinite(value)) return String(value).replace("Infinity", "∞");
  const digits = Number.isFinite(place) ? Math.min(15, Math.max(2, leadingPlace(value) - place + 1)) : 3;
  const kept = Number(value.toPrecision(digits));
  const decimals = Math.max(0, digits - 1 - leadingPlace(value));
  const [whole, fraction = ""] = measured(kept, digits).split(".");
  return decimals === 0 || /e/.test(whole + fraction)
    ? measured(kept, digits)
    : `${whole}.${fraction.padEnd(decimals, "0")}`;
}
