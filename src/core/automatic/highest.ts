import { levelsAt } from "../level";

const SAMPLE_SIZE = 16_384;
/** The guess aims this much lower than needed, which is many standard errors of a sample of that size. */
const MARGIN = 1.5;

/** The level at s, and the positions of its exceedances. A long series is neither copied nor passed over twice. */
export function highestValues(values: Float64Array, s: number): { u: number; positions: number[] } {
  const candidates = positionsAbove(values, guessBelow(values, s));
  // Ties, or a cycle in step with the sample, can put the guess too high.
  const [u] = levelsAt(candidates.length > s ? valuesAt(values, candidates) : values, [s]);
  return { u, positions: candidates.length > s ? candidates.filter((p) => values[p] > u) : positionsAbove(values, u) };
}

export function valuesAt(values: Float64Array, positions: number[]): Float64Array {
  const picked = new Float64Array(positions.length);
  for (let i = 0; i < picked.length; i++) picked[i] = values[positions[i]];
  return picked;
}

/** Infinity where a sample would save nothing. */
function guessBelow(values: Float64Array, s: number): number {
  const stride = values.length / SAMPLE_SIZE;
  const sampleTop = Math.ceil((MARGIN * s) / stride);
  if (stride < 4 || sampleTop >= SAMPLE_SIZE) return Infinity;
  const sample = new Float64Array(SAMPLE_SIZE);
  for (let i = 0; i < SAMPLE_SIZE; i++) sample[i] = values[Math.floor(i * stride)];
  return levelsAt(sample, [sampleTop])[0];
}

function positionsAbove(values: Float64Array, u: number): number[] {
  const positions: number[] = [];
  for (let p = 0; p < values.length; p++) if (values[p] > u) positions.push(p);
  return positions;
}
