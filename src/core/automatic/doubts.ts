import { clarity, fadingEvidence, type Extrapolation } from "./extrapolation";
import type { Ladder } from "./ladder";
import type { Reading } from "./readings";
import { neighbourTie, shorteningEvidence } from "./stays";

/** A reason why the levels and spans in the record may not show the limit. */
export type Doubt = "cycle" | "lingering" | "few-clusters" | "few-levels" | "fading" | "shortening" | "growing";

/** With fewer distinct levels, a drift with the level could not be seen. */
const FEWEST_LEVELS = 3;
/** With fewer clusters, the tests of the span have too little power to vouch for it. */
const FEWEST_CLUSTERS = 20;
/** In standard errors. Noise alone reaches it, in η or in θ, in about one sample in thirty. */
const CLEAR_DRIFT = 2.1;
/** For the shortening of stays, alone or with the drift of θ. Noise adds a doubt by it in about one sample in thirty. */
const CLEAR_SHORTENING = 3;
/** A fall of more than this many upcrossing rates is no overshoot of the correction for chance. */
const LARGEST_OVERSHOOT = 2;

/** `z` is the critical value at which the verdict is judged. */
export function doubtAboutLevels({ line, ladder, interval }: Reading, z: number): Doubt | null {
  if (line.clusters < FEWEST_CLUSTERS) return "few-clusters";
  if (line.levels.length < FEWEST_LEVELS) return "few-levels";
  if (fadingEvidence(line) > CLEAR_DRIFT) return "fading";
  // Short stays speak of η only by analogy, so they matter only where the interval would rule out 1.
  if (interval(z).upper < 1 && staysShorten(ladder, line)) return "shortening";
  return -clarity(line.drift) > CLEAR_DRIFT && -line.drift.value > LARGEST_OVERSHOOT * line.rate ? "growing" : null;
}

function staysShorten({ stays, n }: Ladder, { flat, thetaDrift }: Extrapolation): boolean {
  const evidence = shorteningEvidence(stays, n);
  // Neighbours that are tied less strongly than the echoes say less about those, unless the evidence is clear by itself.
  const [tie, echoes] = [neighbourTie(stays, n), 1 - flat.value];
  const bearing = tie < echoes ? tie / echoes : 1;
  return Math.max(evidence, bearing * evidence + clarity(thetaDrift)) > CLEAR_SHORTENING;
}
