import { DAY } from "../../core/time";

export function hasTimeOfDay(times: Float64Array): boolean {
  for (let row = 0; row < times.length; row++) if (Math.abs(times[row] % DAY) > 0) return true;
  return false;
}

/** Times of day without dates pass midnight wherever they turn against their usual direction. */
export function countDays(clocks: Float64Array): void {
  let trend = 0;
  for (let row = 1; row < clocks.length; row++) trend += Math.sign(clocks[row] - clocks[row - 1]) || 0;
  const direction = trend < 0 ? -1 : 1;
  let previous = NaN;
  let days = 0;
  for (let row = 0; row < clocks.length; row++) {
    if (Number.isNaN(clocks[row])) continue;
    if ((clocks[row] - previous) * direction < 0) days += direction;
    previous = clocks[row];
    clocks[row] += days * DAY;
  }
}
