import { estimatorNamed } from "../../core/estimators";
import { spanText } from "../../series/time/steps";
import type { LoadedSeries } from "../../series/types";

/** The words before the span, for the estimators whose number is one. */
const OPENINGS: Partial<Record<string, string>> = {
  episodes: "Episodes ended by",
  blocks: "Blocks of",
  runs: "Runs of",
  disjoint: "Disjoint blocks of",
  sliding: "Sliding blocks of",
  "theta-runs": "θ, runs of",
  "theta-blocks": "θ, blocks of",
  "theta-kgaps": "θ, K-gaps of",
  "theta-dgaps": "θ, D-gaps of",
  "theta-maxima": "θ, maxima of",
};

/** "blocks:7" on daily values is "Blocks of 7 days". */
export function estimatorLabel(loaded: LoadedSeries, name: string): string {
  const { family, parameter } = estimatorNamed(name);
  const opening = OPENINGS[family];
  return opening ? `${opening} ${spanText(loaded, parameter)}` : name;
}
