import { fullYear, midnight } from "../cells/calendar";
import { mapDays, ofDays } from "./calendars";

/** Two-digit years are taken to end before their longest unused stretch, and no later than 2040. */
export function lastYear(shortYears: ReadonlySet<number>): number {
  const used = [...shortYears].sort((a, b) => a - b);
  const stretches = used.map((year, i) => (used[i + 1] ?? used[0] + 100) - year);
  return fullYear(used[stretches.indexOf(Math.max(...stretches))] ?? 40);
}

/** For times whose years of two digits were each given a century alone. */
export function withCenturies(times: Float64Array): Float64Array {
  const last = lastYear(new Set(ofDays(times, ({ year }) => year % 100).filter(Number.isFinite)));
  return mapDays(times, ({ year, month, day }) => midnight(year > last ? year - 100 : year, month, day));
}
