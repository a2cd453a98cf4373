import quickselect from "quickselect";
import { valuesAt } from "./adjust/sample";

/** s = n − ⌈nq⌉. The product is nudged down, so that 100 × 0.07 = 7.000000000000001 counts as 7. */
export function topAtQuantile(n: number, quantile: number): number {
  return n - Math.ceil(n * quantile * (1 - 4 * Number.EPSILON));
}

/** The level at each s, which is the (s+1)-th largest value. Selection makes this linear in n. */
export function levelsAt(values: Float64Array, tops: readonly number[]): number[] {
  const scratch = copyOfHighest(values, Math.max(0, ...tops) + 1);
  const last = scratch.length - 1;
  const levels = new Map<number, number>();
  let from = 0;
  // Each selection leaves the larger values to its right, so the next one has less to search.
  for (const s of [...new Set(tops)].sort((a, b) => b - a)) {
    quickselect(scratch as unknown as number[], last - s, from, last);
    from = last - s;
    levels.set(s, scratch[from]);
  }
  return tops.map((s) => levels.get(s)!);
}

/** The lower median, which is always one of the values. */
export function median(values: Float64Array): number {
  return levelsAt(values, [values.length >> 1])[0];
}

const SAMPLE_SIZE = 16_384;

/** A copy that holds at least the `count` highest values. On a long series, a sample tells which can be left out. */
function copyOfHighest(values: Float64Array, count: number): Float64Array {
  const stride = values.length / SAMPLE_SIZE;
  // The margin is many standard errors of the sample's own level.
  const sampleTop = Math.ceil((1.25 * count) / stride) + 100;
  if (stride < 4 || sampleTop > SAMPLE_SIZE / 2) return values.slice();
  const sample = new Float64Array(SAMPLE_SIZE);
  for (let i = 0; i < SAMPLE_SIZE; i++) sample[i] = values[Math.floor(i * stride)];
  const [floor] = levelsAt(sample, [sampleTop]);
  // Just below the floor, so that the values equal to it are kept.
  const kept = positionsAbove(values, floor - Math.abs(floor) * Number.EPSILON - Number.MIN_VALUE);
  // A cycle in step with the sample can put the floor too high.
  return kept.length >= count ? valuesAt(values, kept) : values.slice();
}

/** V8 compiles a function that is called often sooner than one long loop, and keeps it for the next caller. */
const VALUES_PER_CALL = 2048;

/** In ascending order. */
export function positionsAbove(values: Float64Array, u: number): Int32Array {
  let above = new Int32Array(Math.min(values.length, VALUES_PER_CALL));
  let count = 0;
  for (let from = 0; from < values.length; from += VALUES_PER_CALL) {
    if (from > 0 && count + VALUES_PER_CALL > above.length) {
      const longer = new Int32Array(2 * above.length);
      longer.set(above);
      above = longer;
    }
    count = addAbove(values, u, from, above, count);
  }
  return above.subarray(0, count);
}

function addAbove(values: Float64Array, u: number, from: number, above: Int32Array, count: number): number {
  const to = Math.min(values.length, from + VALUES_PER_CALL);
  for (let p = from; p < to; p++) if (values[p] > u) above[count++] = p;
  return count;
}

export function extremesOf(values: Float64Array): { min: number; max: number } {
  let min = Infinity;
  let max = -Infinity;
  for (let p = 0; p < values.length; p++) {
    if (values[p] < min) min = values[p];
    if (values[p] > max) max = values[p];
  }
  return { min, max };
}

/** Every s from first to last. */
export function everyTop(first: number, last: number): Int32Array {
  return integersFrom(first, Math.max(0, last - first + 1));
}

export function integersFrom(first: number, count: number): Int32Array {
  const integers = new Int32Array(count);
  for (let i = 0; i < count; i++) integers[i] = first + i;
  return integers;
}

/** `count` distinct values of s from first to last, as evenly spaced on a log axis as whole numbers allow. */
export function logSpacedTops(first: number, last: number, count: number): Int32Array {
  if (count > last - first) return everyTop(first, last);
  const tops = new Int32Array(count);
  tops[0] = first;
  for (let i = 1; i < count; i++) {
    const ratio = (last / tops[i - 1]) ** (1 / (count - i));
    tops[i] = Math.max(tops[i - 1] + 1, Math.round(tops[i - 1] * ratio));
  }
  return tops;
}
