import { DAY, YEAR } from "../core/time";
import { timeText } from "../core/wording";
import type { LoadedSeries } from "../input/types";

/** Each unit suits steps shorter than its bound. */
const UNITS = [
  { name: "second", length: 1000, stepsBelow: 60_000 },
  { name: "minute", length: 60_000, stepsBelow: 3_600_000 },
  { name: "hour", length: 3_600_000, stepsBelow: DAY },
  { name: "day", length: DAY, stepsBelow: 28 * DAY },
  { name: "month", length: YEAR / 12, stepsBelow: 360 * DAY },
  { name: "year", length: YEAR, stepsBelow: Infinity },
];

export interface Pace {
  unit: string;
  /** The mean length of a step inside segments, in the unit. A trading day is about 1.45 days. */
  stepLength: number;
}

export function paceOf({ time, series: { bounds, values } }: LoadedSeries): Pace {
  let covered = 0;
  for (let i = 0; time && i + 1 < bounds.length; i++) covered += time.times[bounds[i + 1] - 1] - time.times[bounds[i]];
  if (!time || covered === 0) return { unit: "step", stepLength: 1 };
  const unit = UNITS.find(({ stepsBelow }) => time.step < stepsBelow)!;
  return { unit: unit.name, stepLength: covered / (values.length - (bounds.length - 1)) / unit.length };
}

/** When a value occurred: its date or time, or without a time column its 1-based place in the series. */
export function momentOf({ time }: LoadedSeries, position: number): string | number {
  return time ? timeText(time.times[position], time.hasClock) : position + 1;
}
