import { levelsAt } from "../level";
import { meanBetween } from "./cells";
import { scaleCurve } from "./centre-spread";
import type { Mapping } from "./mapping";
import { shareEqual } from "./sample";
import type { Term } from "./term";

/** With this share of the values tied near the bottom, the middle half tells nothing of where the series lies. */
const LEAST_DRY_SHARE = 0.25;
const CELL = 20;
/** Even in a desert, a drizzle is not the rarest event of the record. */
const LEAST_WET_CHANCE = 0.02;

/** The value of a dry day, if the series is like rain. A code for a trace may lie below it. */
export function dryValueOf(sample: Float64Array): number | null {
  const [low] = levelsAt(sample, [Math.floor((1 - LEAST_DRY_SHARE) * sample.length)]);
  return shareEqual(sample, low) >= LEAST_DRY_SHARE ? low : null;
}

/**
 * −ln of the chance of passing the value at its position, which is 0 on a dry day. The chance of rain and the scale of
 * the amounts each follow the terms. A scale alone would blow up the few showers of a dry season.
 */
export function rarity(sample: Float64Array, positions: Int32Array, terms: readonly Term[], dry: number): Mapping {
  const isWet = sample.map((value) => +(value > dry));
  const wetShareAt = scaleCurve(isWet, positions, terms, CELL, (values) => meanBetween(values, 0, 1));
  const wetRarityAt = (position: number): number =>
    -Math.log(Math.min(1, Math.max(LEAST_WET_CHANCE, wetShareAt(position))));

  const wet = positions.filter((_, i) => isWet[i]);
  const amounts = sample.filter((value) => value > dry).map((value) => value - dry);
  const scaleAt = scaleCurve(amounts, wet, terms, CELL, (values) => meanBetween(values, 0.6, 0.95));
  const { sizes, rarities } = knotsOf(amounts.map((amount, i) => amount / scaleAt(wet[i])));
  return {
    adjusted: (value, position) =>
      value > dry ? wetRarityAt(position) + along(sizes, rarities, (value - dry) / scaleAt(position)) : 0,
    restored: (level, position) =>
      dry + scaleAt(position) * along(rarities, sizes, Math.max(0, level - wetRarityAt(position))),
  };
}

/** Each knot has this many times fewer amounts above it than the one before. */
const KNOT_RATIO = 1.5;
/** The line through the last knots goes on without end, so they must not rest on one or two values. */
const FEWEST_ABOVE = 4;

/** Both lists rise strictly from 0. */
function knotsOf(amounts: Float64Array): { sizes: number[]; rarities: number[] } {
  const tops: number[] = [];
  for (let top = amounts.length / KNOT_RATIO; top >= FEWEST_ABOVE; top /= KNOT_RATIO) tops.push(Math.floor(top));
  const [sizes, rarities] = [[0], [0]];
  levelsAt(amounts, tops).forEach((size, i) => {
    const rarity = Math.log(amounts.length / tops[i]);
    if (size <= sizes[sizes.length - 1] || rarity <= rarities[rarities.length - 1]) return;
    sizes.push(size);
    rarities.push(rarity);
  });
  return sizes.length > 1 ? { sizes, rarities } : { sizes: [0, 1], rarities: [0, 1] };
}

/** The broken line through the knots. */
function along(xs: number[], ys: number[], x: number): number {
  let i = 1;
  while (i + 1 < xs.length && xs[i] < x) i++;
  return ys[i - 1] + ((ys[i] - ys[i - 1]) * (x - xs[i - 1])) / (xs[i] - xs[i - 1]);
}
