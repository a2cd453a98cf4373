const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Every position, or `most` of them: one in each stride, placed unevenly so that they cannot keep step with a cycle. */
export function samplePositions(n: number, most: number): Int32Array {
  const positions = new Int32Array(Math.min(n, most));
  const stride = n / positions.length;
  for (let i = 0; i < positions.length; i++) {
    const jitter = i * i * GOLDEN_RATIO;
    const start = Math.floor(i * stride);
    const stop = Math.min(n, Math.floor((i + 1) * stride));
    positions[i] = start + Math.floor((jitter - Math.floor(jitter)) * (stop - start));
  }
  return positions;
}

export function valuesAt(values: Float64Array, positions: Int32Array): Float64Array {
  const picked = new Float64Array(positions.length);
  for (let i = 0; i < picked.length; i++) picked[i] = values[positions[i]];
  return picked;
}

export function shareEqual(values: Float64Array, value: number): number {
  let count = 0;
  for (let p = 0; p < values.length; p++) count += +(values[p] === value);
  return count / values.length;
}
