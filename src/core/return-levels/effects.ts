/** How a covariate moves the yearly extremes. */
export interface Effect {
  /** Where a value goes when the slope times the change of the covariate is `by`. */
  moved(value: number, by: number): number;
  /** What that does to a distance between two values. */
  stretch(by: number): number;
  /** The `by` that moves a value near `middle` by about `distance`. */
  needed(distance: number, middle: number): number;
  /** Whether the slope changes sign with the values. */
  isSigned: boolean;
}

export const EFFECTS = {
  shift: { moved: (value, by) => value + by, stretch: () => 1, needed: (distance) => distance, isSigned: true },
  scale: {
    moved: (value, by) => value * Math.exp(by),
    stretch: (by) => Math.exp(by),
    needed: (distance, middle) => distance / (Math.abs(middle) + distance),
    isSigned: false,
  },
} satisfies Record<string, Effect>;

export type EffectName = keyof typeof EFFECTS;
