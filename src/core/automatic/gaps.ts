import type { Series } from "../series";

/** A longer run of made-up values could hide, or invent, a whole cluster. */
const LONGEST_BRIDGE = 10;
/** Nor is a bridge longer than this share of the mean segment. Regular gaps would otherwise pass for an echo. */
const LARGEST_SHARE = 0.25;

/**
 * The series with its short gaps filled by the smaller neighbour, which keeps every lag and adds no upcrossing of its
 * own. It is the same series if no gap is short.
 */
export function bridged(series: Series, gapLengths: ArrayLike<number>): Series {
  const { values, bounds } = series;
  const segments = bounds.length - 1;
  const longest = Math.min(LONGEST_BRIDGE, (LARGEST_SHARE * values.length) / segments);
  const isShort = (segment: number): boolean => segment < segments - 1 && gapLengths[segment] <= longest;
  let added = 0;
  for (let segment = 0; segment < segments; segment++) if (isShort(segment)) added += gapLengths[segment];
  if (added === 0) return series;

  const filled = new Float64Array(values.length + added);
  const kept = [0];
  for (let segment = 0, at = 0; segment < segments; segment++) {
    const end = bounds[segment + 1];
    for (let p = bounds[segment]; p < end; p++) filled[at++] = values[p];
    if (isShort(segment)) filled.fill(Math.min(values[end - 1], values[end]), at, (at += gapLengths[segment]));
    else kept.push(at);
  }
  return { values: filled, bounds: Int32Array.from(kept) };
}

/** The steps that have k − 1 steps before them in their segment, which are all that a span of k can count. */
export function countableSteps({ bounds }: Series, k: number): number {
  let steps = 0;
  for (let i = 1; i < bounds.length; i++) steps += Math.max(0, bounds[i] - bounds[i - 1] - k + 1);
  return steps;
}
