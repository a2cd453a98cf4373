const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;
/** Below this length an insertion sort beats clearing the radix tables. */
const SHORT_RUN = 96;
const HIGH_WORD = new Uint8Array(Uint16Array.of(1).buffer)[0];

export interface Order {
  /** Positions from the largest value to the smallest. */
  positions: Int32Array;
  /** How many values are strictly greater than the one at each rank. */
  greater: Int32Array;
}

/**
 * Ranks finite values by a radix sort on their bits, which takes linear time on any input. It sorts on the high
 * 32 bits, and looks at the low 32 only where those tie.
 */
export function descendingOrder(values: Float64Array): Order {
  const n = values.length;
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * n);
  const positions = new Int32Array(n);
  const keys = new Int32Array(n);
  const spareKeys = new Int32Array(n);
  const sparePositions = new Int32Array(n);
  for (let p = 0; p < n; p++) {
    const high = values[p] === 0 ? 0 : words[2 * p + HIGH_WORD];
    // Read as unsigned, these keys rise as the values fall.
    keys[p] = high < 0 ? high : high ^ 0x7fffffff;
    positions[p] = p;
  }
  radixSort(keys, positions, spareKeys, sparePositions, 0, n);

  const sortByLowWord = (from: number, to: number): void => {
    const flip = keys[from] < 0 ? 0 : -1;
    for (let i = from; i < to; i++) keys[i] = words[2 * positions[i] + 1 - HIGH_WORD] ^ flip;
    if (to - from < SHORT_RUN) insertionSort(keys, positions, from, to);
    else radixSort(keys, positions, spareKeys, sparePositions, from, to);
  };
  // A run needs its stretch of the spare array only until it is sorted, and fresh memory is slow to touch.
  const greater = spareKeys;
  for (let from = 0, to = 1; from < n; from = to++) {
    while (to < n && keys[to] === keys[from]) to++;
    if (to - from > 1) sortByLowWord(from, to);
    greater[from] = from;
    for (let i = from + 1; i < to; i++) greater[i] = keys[i] === keys[i - 1] ? greater[i - 1] : i;
  }
  return { positions, greater };
}

function insertionSort(keys: Int32Array, positions: Int32Array, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const key = keys[i];
    const position = positions[i];
    let j = i;
    for (; j > from && keys[j - 1] >>> 0 > key >>> 0; j--) {
      keys[j] = keys[j - 1];
      positions[j] = positions[j - 1];
    }
    keys[j] = key;
    positions[j] = position;
  }
}

const slots = new Int32Array(DIGIT_MASK + 1);

function radixSort(
  keys: Int32Array,
  positions: Int32Array,
  spareKeys: Int32Array,
  sparePositions: Int32Array,
  from: number,
  to: number,
): void {
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    slots.fill(0);
    for (let i = from; i < to; i++) slots[(keys[i] >>> shift) & DIGIT_MASK]++;
    if (slots[(keys[from] >>> shift) & DIGIT_MASK] === to - from) continue;
    for (let digit = 0, next = from; digit <= DIGIT_MASK; digit++) {
      const size = slots[digit];
      slots[digit] = next;
      next += size;
    }
    for (let i = from; i < to; i++) {
      const slot = slots[(keys[i] >>> shift) & DIGIT_MASK]++;
      spareKeys[slot] = keys[i];
      sparePositions[slot] = positions[i];
    }
    keys.set(spareKeys.subarray(from, to), from);
    positions.set(sparePositions.subarray(from, to), from);
  }
}

/** The first index whose value is at least the target, in an ascending array. */
export function firstAtLeast(sorted: ArrayLike<number>, target: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}
