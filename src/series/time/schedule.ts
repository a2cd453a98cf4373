import { DAY, HOUR } from "../../core/time";

/** Readings at 9 and 15 leave a night of 18 hours. A longer one ends a session. */
const LONGEST_NIGHT = 18 * HOUR;
/** Closer readings with a night between them are sessions too. */
const SHORTEST_STEP = 2 * HOUR;
/** A distance is on the schedule when it follows the same hour on this many days within a week. */
const FEWEST_DAYS = 5;
const WITHIN = 7 * DAY;

export interface Schedule {
  /** The mean distance. */
  step: number;
  /** The longest distance off the schedule that is no gap. */
  longest: number;
  /** For each position, whether the distance from the value before it is on the schedule. */
  isKept: Uint8Array;
}

/** Readings at fixed but uneven hours, such as 7, 14 and 21. The hours may change over the years. */
export function findSchedule(places: Float64Array, usualStep: number): Schedule | undefined {
  if (usualStep < SHORTEST_STEP || usualStep > LONGEST_NIGHT) return undefined;
  const latest = new Map<number, number[]>();
  const isKept = new Uint8Array(places.length);
  for (let p = 1; p < places.length; p++) {
    const distance = places[p] - places[p - 1];
    if (distance < SHORTEST_STEP || distance > LONGEST_NIGHT) continue;
    const key = (places[p] - Math.floor(places[p] / DAY) * DAY) * DAY + distance;
    const alike = [...(latest.get(key) ?? []), p].slice(-FEWEST_DAYS);
    latest.set(key, alike);
    if (alike.length === FEWEST_DAYS && places[p] - places[alike[0]] <= WITHIN)
      for (const position of alike) isKept[position] = 1;
  }
  let [kept, uneven, covered] = [0, 0, 0];
  for (let p = 1; p < places.length; p++) {
    if (!isKept[p]) continue;
    kept++;
    covered += places[p] - places[p - 1];
    uneven += Number(places[p] - places[p - 1] !== usualStep);
  }
  // With eight readings or fewer, one distance of each day is uneven.
  if (kept < places.length / 2 || uneven < kept / 10) return undefined;
  const step = DAY / Math.round((DAY * kept) / covered);
  // A missed reading leaves two usual steps, or with few readings a day at least 1.5 mean ones.
  return { step, longest: Math.min(1.9 * usualStep, 1.25 * step), isKept };
}
