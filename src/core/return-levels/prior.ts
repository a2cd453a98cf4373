/** A normal belief about the shape, which is added to the log-likelihood. */
export interface ShapePrior {
  centre: number;
  spread: number;
}

/** Wide enough for cold, tides, rain, floods and markets, and narrow enough to keep a short record from running wild. */
export const USUAL_SHAPES: ShapePrior = { centre: 0.1, spread: 0.3 };

export function penaltyOf(prior: ShapePrior | null, shape: number): number {
  return prior ? ((shape - prior.centre) / prior.spread) ** 2 / 2 : 0;
}

/** How fast the penalty grows with the shape. */
export function pullOf(prior: ShapePrior | null, shape: number): number {
  return prior ? (shape - prior.centre) / prior.spread ** 2 : 0;
}
