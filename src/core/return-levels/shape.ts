/** Below −1 the likelihood has no maximum, and for yearly maxima it has none at a large shape either. */
export const LEAST_SHAPE = -1;
export const GREATEST_SHAPE = 2;
/** A shape this near a limit is at it: the search is no more exact. */
export const AT_LIMIT = 1e-6;
/** Moments allow a shape below −1. At this one, half of a sample already lies at the model's end. */
export const STEEPEST_END = -5;

/** Under `gpd` the location is the threshold. */
export interface Parameters {
  location: number;
  scale: number;
  shape: number;
}

/** g(w) = ln(1 + ξw)/ξ. It is infinite beyond an end of the model. */
export function straighten(w: number, shape: number): number {
  return shape === 0 ? w : Math.log1p(Math.max(-1, shape * w)) / shape;
}

/** h(L) = (exp(ξL) − 1)/ξ, the inverse of `straighten`. */
export function bend(reduced: number, shape: number): number {
  return shape === 0 ? reduced : Math.expm1(shape * reduced) / shape;
}

export function standardLaw(shape: number): Record<"level" | "reduced", (x: number) => number> {
  return { level: (reduced) => bend(reduced, shape), reduced: (w) => straighten(w, shape) };
}

export function levelOf({ location, scale, shape }: Parameters, reduced: number): number {
  return location + scale * bend(reduced, shape);
}

export function reducedOf({ location, scale, shape }: Parameters, value: number): number {
  return straighten((value - location) / scale, shape);
}

/** Converts between a period in years and the reduced level L, which has a standard exponential or Gumbel law. */
export interface PeriodScale {
  /** Only a longer period has a level. */
  shortest: number;
  reduced(period: number): number;
  period(reduced: number): number;
}

/** The mean time between episodes that pass a level, when `rate` episodes a year pass the threshold. */
export function episodePeriods(rate: number): PeriodScale {
  return {
    shortest: 1 / rate,
    reduced: (period) => Math.log(rate * period),
    period: (reduced) => Math.exp(reduced) / rate,
  };
}

/** One over the chance that a year passes a level. */
export const YEARLY_PERIODS: PeriodScale = {
  shortest: 1,
  reduced: (period) => -Math.log(-Math.log1p(-1 / period)),
  period: (reduced) => -1 / Math.expm1(-Math.exp(-reduced)),
};
