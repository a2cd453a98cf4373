import type { BlockCounts } from "../counts/blocks";
import { whyNoBlocks } from "./blocks";
import type { Method } from "./method";

export interface MaximaCounts {
  upcrossings: BlockCounts;
  /** The share of windows whose maximum is at or below the level: F̂. */
  quietShare(): number;
}

type Formula = Pick<Method<MaximaCounts>, "whyUndefined" | "value" | "standardError" | "lostAtEdges">;

/** η̂ = −ln F̂ / ν̂, shared by disjoint and sliding windows. They differ in the variance factor g(a), a = −ln F̂. */
export function maximaFormula(varianceFactor: (a: number) => number): Formula {
  const exponent = (counts: MaximaCounts): number => Math.abs(Math.log(counts.quietShare()));
  return {
    whyUndefined: (counts) =>
      whyNoBlocks(counts.upcrossings, "no-upcrossing-in-block") ??
      (counts.quietShare() === 0 ? "no-quiet-block" : null),
    value: (counts) => exponent(counts) / (counts.upcrossings.marks / counts.upcrossings.blocks),
    lostAtEdges: (length, r) => length % r,
    standardError(counts, eta) {
      if (eta === 0) return "no-spread";
      const { blocks, marks, squaredSizes } = counts.upcrossings;
      const mean = marks / blocks;
      const variance = squaredSizes / blocks - mean * mean;
      const sizeVariation = Math.max(0, (eta * variance) / mean - 1);
      return Math.sqrt(((eta / mean) * (varianceFactor(exponent(counts)) - 1 + sizeVariation)) / blocks);
    },
  };
}
