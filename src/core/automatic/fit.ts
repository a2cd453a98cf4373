import type { Extrapolation } from "./extrapolation";
import type { Automatic } from "./types";

/** The ratio at each level, and a curve from the estimate at s = 0 through the middle of those points. */
export function fitOf({ levels, flat }: Extrapolation, value: number): Automatic["fit"] {
  // The paces at which the estimate follows a rise and a fall.
  const power = value > flat.value ? 1 / 2 : 1;
  let [weight, sumX, sumRatio] = [0, 0, 0];
  for (const { s, ratio } of levels) {
    weight += s;
    sumX += s * s ** power;
    sumRatio += s * ratio;
  }
  const slope = (sumRatio - value * weight) / sumX;
  return levels.map(({ s, ratio }) => ({
    s,
    observed: Math.min(1, ratio),
    fitted: Math.max(0, Math.min(1, value + slope * s ** power)),
  }));
}
