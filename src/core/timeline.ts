/** Where the values of a series lie in time, so that a cycle keeps its phase across gaps. */
export interface Timeline {
  /** Ascending, one for each value: milliseconds since 1970 if dated, and otherwise a counter. */
  places: Float64Array;
  /** The usual distance between neighbours. */
  step: number;
  isDated: boolean;
  /** Trading days: a weekend or a holiday is no gap. */
  skipsWeekends: boolean;
}

/** Values one step apart, without dates. */
export function evenTimeline(n: number): Timeline {
  const places = new Float64Array(n);
  for (let p = 0; p < n; p++) places[p] = p;
  return { places, step: 1, isDated: false, skipsWeekends: false };
}

/**
 * The first later position whose distance from the one before differs from that of `position`. A record has few such
 * changes, so a pass that jumps from one to the next leaves its long loop to this function, which is compiled only once.
 */
export function nextChangeOfStep(places: Float64Array, position: number): number {
  const step = places[position] - places[position - 1];
  let next = position + 1;
  while (next < places.length && places[next] - places[next - 1] === step) next++;
  return next;
}
