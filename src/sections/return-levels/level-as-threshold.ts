import type { Use } from "../../options/flags";
import { AT_THE_LEVEL } from "../../options/return-levels";

/** In a call for return levels alone, a level is the threshold, unless that is given too. */
export function withLevelAsThreshold(uses: Use[]): Use[] {
  const has = (...names: string[]): boolean => uses.some(([name]) => names.includes(name));
  return has("--quantile", "--top", "--level") && !has("--threshold") ? [...uses, ["--threshold", AT_THE_LEVEL]] : uses;
}
