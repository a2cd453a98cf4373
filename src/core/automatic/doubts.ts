import { clarity, fadingEvidence } from "./extrapolation";
import type { Reading } from "./readings";

/** A reason why the levels and spans in the record may not show the limit. */
export type Doubt = "cycle" | "lingering" | "few-clusters" | "few-levels" | "fading" | "shortening" | "growing";

/** With fewer distinct levels, a drift with the level could not be seen. */
const FEWEST_LEVELS = 3;
/** With fewer clusters, the tests of the span have too little power to vouch for it. */
const FEWEST_CLUSTERS = 20;
/** In standard errors. Noise alone reaches it, in η or in θ, in about one sample in thirty. */
const CLEAR_DRIFT = 2.1;
/** For the shortening of stays and the drift of θ together. Noise alone reaches it in about one sample in twenty. */
const CLEAR_SHORTENING = 3;
/** A fall of more than this many upcrossing rates is no overshoot of the correction for chance. */
const LARGEST_OVERSHOOT = 2;

/** `z` is the critical value at which the verdict is judged. */
export function doubtAboutLevels({ line, shortening, interval }: Reading, z: number): Doubt | null {
  if (line.clusters < FEWEST_CLUSTERS) return "few-clusters";
  if (line.levels.length < FEWEST_LEVELS) return "few-levels";
  if (fadingEvidence(line) > CLEAR_DRIFT) return "fading";
  // Short stays speak of η only by analogy, so they matter only where the interval would rule out 1.
  if (shortening + clarity(line.thetaDrift) > CLEAR_SHORTENING && interval(z).upper < 1) return "shortening";
  return -clarity(line.drift) > CLEAR_DRIFT && -line.drift.value > LARGEST_OVERSHOOT * line.rate ? "growing" : null;
}
