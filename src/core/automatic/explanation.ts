import { rounded } from "../wording";
import type { Doubt } from "./doubts";
import type { Interval } from "./interval";

/** An interval wider than this needs its reason, even when nothing is in doubt. */
const WIDE = 0.4;

const REASONS: Record<Doubt, string> = {
  cycle: "Extremes also return with the cycle in the series, so the record cannot say more.",
  lingering: "Extremes come in busy and calm periods with no clear end, so the record cannot say more.",
  "few-clusters": "The record holds too few separate episodes to say more.",
  "few-levels": "The highest values are too heavily tied to show how episodes change with the level.",
  fading: "Episodes keep getting shorter as the level rises, and the record ends before they stop.",
  shortening: "Extremes grow briefer as the level rises, so beyond this record they may come alone.",
  growing: "Episodes keep growing as the level rises, so they may come to hold more still.",
};

/**
 * What the limit is like, and then what keeps it from being known better. Only a bound speaks of levels beyond the
 * record, since clusters can dissolve there too slowly for any test to tell.
 */
export function explanationOf({ value, lower, upper }: Interval, doubt: Doubt | null, lowerBoundOnly: boolean): string {
  const size = `the average episode holds ${lowerBoundOnly ? sizeAtMost(lower) : `about ${crossings(1 / value)}`}`;
  if (doubt !== null) {
    return `At ${lowerBoundOnly ? "ever higher levels" : "the highest levels of this record"}, ${size}. ${REASONS[doubt]}`;
  }
  const steady = `η holds steady up to the highest levels of this record, where ${size}.`;
  return upper - lower > WIDE ? `${steady} The interval is wide because too few episodes reach high levels.` : steady;
}

/** `echo` is the longest echo in words, if there is one. */
export function whyNoEstimate(echo: string | null): string {
  return echo !== null
    ? `Extremes echo for as long as ${echo}, which leaves too few separate episodes to estimate η. ` +
        "It needs a longer series, or one with its cycle or trend removed."
    : "There are too few separate crossings of high levels to estimate η. " +
        "It needs a longer series, longer stretches between gaps, or fewer ties among the highest values.";
}

function sizeAtMost(lower: number): string {
  // Rounded up, since it is a bound.
  const most = Math.ceil(10 / lower) / 10;
  return Number.isFinite(most) ? `between 1 and ${most} crossings` : "1 crossing or more";
}

function crossings(size: number): string {
  const text = rounded(size, 2);
  return `${text} ${text === "1" ? "crossing" : "crossings"}`;
}
