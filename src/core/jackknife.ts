/** A series is cut into this many equal parts, which the jackknife leaves out one at a time. */
export const JACKKNIFE_PARTS = 25;

export function partAt(position: number, n: number): number {
  return Math.floor((position * JACKKNIFE_PARTS) / n);
}

/** The first position of a part. */
export function partStart(part: number, n: number): number {
  return Math.ceil((part * n) / JACKKNIFE_PARTS);
}

/** The standard error from estimates that each leave out one part. Equal estimates give exactly 0. */
export function jackknifeSpread(estimates: readonly number[]): number {
  if (estimates.every((value) => value === estimates[0])) return 0;
  const parts = estimates.length;
  const mean = estimates.reduce((sum, value) => sum + value, 0) / parts;
  return Math.sqrt(((parts - 1) / parts) * estimates.reduce((sum, value) => sum + (value - mean) ** 2, 0));
}

/**
 * The critical value of Student's t, with one degree fewer than there are parts, at the confidence of the normal z.
 * The series is Abramowitz and Stegun's 26.7.5: good to six digits here, where a library adds 186 kB to every start.
 */
export function jackknifeCritical(z: number): number {
  const [v, x] = [JACKKNIFE_PARTS - 1, z * z];
  const terms = [
    (x + 1) / 4,
    ((5 * x + 16) * x + 3) / 96,
    (((3 * x + 19) * x + 17) * x - 15) / 384,
    ((((79 * x + 776) * x + 1482) * x - 1920) * x - 945) / 92160,
  ];
  return z * (1 + terms.reduceRight((later, term) => (term + later) / v, 0));
}
