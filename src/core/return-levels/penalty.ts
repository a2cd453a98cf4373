/** A normal belief about the shape, which is added to the log-likelihood. */
export interface ShapePrior {
  centre: number;
  spread: number;
}

export function penaltyOf(prior: ShapePrior | null, shape: number): number {
  return prior ? ((shape - prior.centre) / prior.spread) ** 2 / 2 : 0;
}

/** How fast the penalty grows with the shape. */
export function pullOf(prior: ShapePrior | null, shape: number): number {
  return prior ? (shape - prior.centre) / prior.spread ** 2 : 0;
}
