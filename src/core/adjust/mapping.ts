/** An increasing map of the values that may differ from one position to the next. */
export interface Mapping {
  adjusted: (value: number, position: number) => number;
  /** The level that a value at this position must pass for its adjusted value to pass the given one. */
  restored: (level: number, position: number) => number;
}

export function standardising(centreAt: (position: number) => number, spreadAt: (position: number) => number): Mapping {
  return {
    adjusted: (value, position) => (value - centreAt(position)) / spreadAt(position),
    restored: (level, position) => centreAt(position) + level * spreadAt(position),
  };
}
