import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** Draws from the uniform law on [0, 1). */
export type Random = () => number;

export const MAX_SEED = 2 ** 32 - 1;

/** One of many streams for a seed, each 2⁶⁴ draws from the next. Its cost grows with `stream`. */
export function randomStream(seed: number, stream = 0): Random {
  const generator = xoroshiro128plus(seed | 0);
  // The first jump leaves the seeded state, whose early draws resemble those of neighbouring seeds.
  for (let jump = 0; jump <= stream; jump++) generator.jump();
  return () => uniformFloat64(generator);
}

export function unitFrechet(random: Random): number {
  return -1 / Math.log(random());
}

/** A standard normal draw, by Box and Muller's method. */
export function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** Student's t by Bailey's polar method. */
export function student(random: Random, degrees: number): number {
  for (;;) {
    const x = 2 * random() - 1;
    const squaredRadius = x * x + (2 * random() - 1) ** 2;
    if (squaredRadius > 0 && squaredRadius < 1) {
      return x * Math.sqrt((degrees * (squaredRadius ** (-2 / degrees) - 1)) / squaredRadius);
    }
  }
}
