/** Finite values in time order. Segment i covers positions bounds[i] ≤ p < bounds[i + 1], and none is empty. */
export interface Series {
  values: Float64Array;
  bounds: Int32Array;
}

export const TAILS = ["upper", "lower", "absolute"] as const;
export type Tail = (typeof TAILS)[number];

export function unbrokenSeries(values: Float64Array): Series {
  return { values, bounds: Int32Array.of(0, values.length) };
}

/** The series whose upper tail is the wanted tail of the given one. */
export function facingTail(series: Series, tail: Tail): Series {
  if (tail === "upper") return series;
  const source = series.values;
  const values = new Float64Array(source.length);
  for (let p = 0; p < values.length; p++) values[p] = tail === "lower" ? 0 - source[p] : Math.abs(source[p]);
  return { values, bounds: series.bounds };
}

/** Converts a level between the analysed series and the user's units; it is its own inverse. */
export function signedForTail(value: number, tail: Tail): number {
  return tail === "lower" ? 0 - value : value;
}
