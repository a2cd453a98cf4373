// A parametric bootstrap, inverted. The plain one draws samples from the fitted model and refits them, so a sample that
// looks light-tailed by chance gets a short interval just when it needs a long one. Here each draw of random numbers
// asks which model would have turned them into a sample with the moments that were seen.
import { randomStream, type Random } from "../simulation/random";
import { edgeFrom } from "../solve/root";
import type { Model, Moments } from "./models/model";
import type { Sample } from "./sample";
import type { Parameters } from "./shape";

export type MomentsOf = (ascending: Float64Array, u: number | null) => Moments;

export interface Seen {
  momentsOf: MomentsOf;
  moments: Moments;
  /** Where each search starts. */
  shape: number;
}

const SEED = 1;
/** An end of a 95% interval then strays by about 3% of its margin. */
const USUAL_DRAWS = 2000;
/** A large sample takes fewer draws, down to the least, to stay within this many values. Its interval is narrow anyway. */
const MOST_VALUES = 400_000;
const FEWEST_DRAWS = 400;
/** A high confidence takes more, to leave this many beyond the two ends. */
const FEWEST_OUTSIDE = 20;
const MOST_DRAWS = 20_000;
/** In standard errors of the shape, which are about 1/√m. */
const TOLERANCE = 0.02;

export function matchingParameters(model: Model, sample: Sample, seen: Seen, confidence: number): Parameters[] {
  const m = sample.values.length;
  const affordable = Math.min(USUAL_DRAWS, Math.max(FEWEST_DRAWS, MOST_VALUES / m));
  const draws = Math.round(Math.min(MOST_DRAWS, Math.max(affordable, FEWEST_OUTSIDE / (1 - confidence))));
  const random = randomStream(SEED);
  const [reduced, standard] = [new Float64Array(m), new Float64Array(m)];
  const momentsAt = (shape: number): Moments => {
    const level = model.roughLevel?.(shape) ?? model.standard(shape).level;
    for (let i = 0; i < m; i++) standard[i] = level(reduced[i]);
    return seen.momentsOf(standard, sample.u === null ? null : 0);
  };
  return Array.from({ length: draws - 1 }, () => {
    drawReduced(reduced, sample.u === null, random);
    const shape = model.shapes ? matchingShape(momentsAt, seen, model.shapes, 1 / Math.sqrt(m)) : 0;
    const { centre, spread } = momentsAt(shape);
    const scale = seen.moments.spread / spread;
    return { location: seen.moments.centre - scale * centre, scale, shape };
  });
}

/** The skew of a sample grows with the shape. Where no shape reaches the one that was seen, the limit is nearest. */
function matchingShape(
  momentsAt: (shape: number) => Moments,
  seen: Seen,
  [least, greatest]: [number, number],
  error: number,
): number {
  const start = Math.min(greatest, Math.max(least, seen.shape));
  const shortBy = (shape: number): number => seen.moments.skew - momentsAt(shape).skew;
  const atStart = shortBy(start);
  const [side, limit] = atStart > 0 ? [1, greatest] : [-1, least];
  const left = (shape: number): number => side * shortBy(shape);
  return edgeFrom(left, start, 2 * side * error, limit, TOLERANCE * error, side * atStart) ?? limit;
}

/** An ascending exponential or Gumbel sample without a sort, from Rényi's independent spacings. */
function drawReduced(reduced: Float64Array, isGumbel: boolean, random: Random): void {
  const m = reduced.length;
  for (let i = 0, exponential = 0; i < m; i++) {
    exponential -= Math.log(1 - random()) / (m - i);
    if (isGumbel) reduced[m - 1 - i] = -Math.log(exponential);
    else reduced[i] = exponential;
  }
}
