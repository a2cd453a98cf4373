import { DAY, HOUR, YEAR } from "../time";
import type { Timeline } from "../timeline";
import type { Inputs } from "./inputs";

/** A cycle counts when the record holds it `fewest` times, in steps short enough to tell its two harmonics apart. */
const CYCLES = [
  { name: "year", period: YEAR, fewest: 4, stepsBelow: YEAR / 5 },
  { name: "day", period: DAY, fewest: 8, stepsBelow: 6 * HOUR },
] as const;
const RIDGE = 4;
/** Four years of dates can be a day short of four mean years. */
const SLACK = DAY / (4 * YEAR);

export interface Calendar extends Inputs {
  cycles: ("year" | "day")[];
}

/** Two harmonics of each cycle that the record can show. */
export function calendarOf({ places, step, isDated }: Timeline): Calendar {
  const span = places[places.length - 1] - places[0] + step;
  const cycles = CYCLES.filter(
    ({ period, fewest, stepsBelow }) => isDated && step < stepsBelow && span >= (1 - SLACK) * fewest * period,
  );
  return {
    cycles: cycles.map(({ name }) => name),
    ridges: Array<number>(4 * cycles.length).fill(RIDGE),
    write(position, row, at) {
      for (let i = 0; i < cycles.length; i++, at += 4) {
        const turns = places[position] / cycles[i].period;
        const angle = 2 * Math.PI * (turns - Math.floor(turns));
        const sin = Math.sin(angle);
        const cos = Math.cos(angle);
        row[at] = sin;
        row[at + 1] = cos;
        row[at + 2] = 2 * sin * cos;
        row[at + 3] = cos * cos - sin * sin;
      }
    },
  };
}
