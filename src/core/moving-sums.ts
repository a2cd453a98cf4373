/** Readings have fewer decimals than this. More are the result of some computation. */
const MOST_DECIMALS = 6;

/**
 * For each position p, the sum of values[firsts[p]..p], divided by their number for a mean. `firsts` must not fall.
 * Nothing is ever subtracted, so a dry spell sums to exactly 0, and one huge value leaves no error behind it.
 */
export function movingSums(values: Float64Array, firsts: Int32Array, isMean: boolean): Float64Array {
  const scale = decimalScale(values);
  const term = (p: number): number => (scale === 1 ? values[p] : Math.round(values[p] * scale));
  const sums = new Float64Array(values.length);
  // A window is cut at `pivot`: `tails` holds the sums up to it, and `head` the sum from it on.
  const tails = new Float64Array(values.length + 1);
  let [pivot, head] = [0, 0];
  for (let p = 0; p < values.length; p++) {
    head += term(p);
    if (firsts[p] >= pivot) {
      [pivot, head] = [p + 1, 0];
      for (let q = p; q >= firsts[p]; q--) tails[q] = tails[q + 1] + term(q);
    }
    sums[p] = (tails[firsts[p]] + head) / (isMean ? scale * (p + 1 - firsts[p]) : scale);
  }
  return sums;
}

/** The power of ten that makes every value whole, or 1. Then 0.1 + 0.2 ties with 0.3, as it does on paper. */
function decimalScale(values: Float64Array): number {
  let scale = 1;
  for (let p = 0; p < values.length; p++) {
    while (Math.round(values[p] * scale) / scale !== values[p]) {
      if ((scale *= 10) > 10 ** MOST_DECIMALS) return 1;
    }
  }
  return scale;
}
