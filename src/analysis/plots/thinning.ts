/** The width, in pixel columns, that a chart is assumed to have. */
export const COLUMNS = 1000;

/**
 * The indices of a line worth drawing: the minimum and the maximum of each column, in order.
 * A column with nothing defined keeps one NaN, so that the line breaks there.
 */
export function thinned(values: Float64Array, columnEdges: ArrayLike<number>): number[] {
  const kept: number[] = [];
  for (let column = 0; column + 1 < columnEdges.length; column++) {
    const from = columnEdges[column];
    const to = columnEdges[column + 1];
    if (from === to) continue;
    let [lowest, highest, min, max] = [from, from, Infinity, -Infinity];
    for (let i = from; i < to; i++) {
      const value = values[i];
      if (value < min) {
        min = value;
        lowest = i;
      }
      if (value > max) {
        max = value;
        highest = i;
      }
    }
    kept.push(Math.min(lowest, highest));
    if (lowest !== highest) kept.push(Math.max(lowest, highest));
  }
  return kept;
}
