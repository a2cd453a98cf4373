import type { NoFit, Sample } from "./sample";
import type { Parameters } from "./shape";

/** +1 seeks the greatest value, and −1 the least. */
export type Side = 1 | -1;

/** Converts between a value and its reduced level L, which is infinite beyond an end of the law. */
export interface Law {
  level: (reduced: number) => number;
  reduced: (value: number) => number;
}

export interface Fit extends Sample, Law {
  parameters: Parameters;
  /** Without the penalty of a prior. Null for a fit by moments. */
  logLikelihood: number | null;
  bounds(confidence: number): Bounds;
}

/** The ends of a fit's intervals. */
export interface Bounds {
  readonly fit: Fit;
  /** The data allow the heaviest tail that the model has, and so set no outer limit to any level. */
  readonly isOpen: boolean;
  level(reduced: number, side: Side): number;
  reduced(value: number, side: Side): number;
}

export function isFit<Fitted extends Fit>(attempt: Fitted | NoFit): attempt is Fitted {
  return "parameters" in attempt;
}
