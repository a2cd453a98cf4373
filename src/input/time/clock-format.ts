import { DAY, HOUR, MINUTE } from "../../core/time";
import { timeOfDay } from "../cells/calendar";
import { elapsedIn, parseClock } from "../cells/date";
import { numberIn } from "../cells/number";
import { Stamp } from "../cells/plain-date";
import type { TimeFormat } from "./format";

const scratch = new Stamp();

/** A time with colons, once `respelt` has given it those. */
function withColons(label: string, respelt: (cell: string) => string): TimeFormat {
  return { label, read: (cell, stamp = scratch) => (parseClock(respelt(cell), stamp) ? stamp.clock : NaN) };
}

/** The hour that the clocks repeat may be 2A and 2B, or the 25th, which then shares midnight. */
export const WRITTEN = withColons("time of day", (cell) =>
  cell.replace(/(?<=^\d\d?)[AB]:/, ":").replace(/^25:00/, "24:00"),
);
export const DOTTED = withColons("time of day", (cell) => cell.replace(/^\s*(\d\d?)\.(\d\d)\./, "$1:$2:"));

const INTERVAL_END = /\s*[-–~]\s*\d{1,2}(?:[:.h]\d\d){0,2}\s*$/;
/** An interval stands for its start. "07:00-08:00" would be a time with a zone. */
export const INTERVALS = withColons("interval of the day", (cell) => cell.replace(INTERVAL_END, ""));

/** Without dates, the hours may run on past 24. */
export const ELAPSED: TimeFormat = {
  label: "time of day",
  read: (cell, stamp = scratch) => (parseClock(cell, stamp) ? stamp.clock : elapsedIn(cell)),
};

/** 7.30 or 7,3 as half past seven. */
export const POINTED: TimeFormat = {
  label: "hours and minutes",
  read(cell) {
    const hundredths = Math.round(numberIn(cell) * 100);
    return timeOfDay(Math.floor(hundredths / 100), hundredths % 100, 0);
  },
};

/** A spreadsheet's time of day, saved without its format. */
export const SHARES: TimeFormat = {
  label: "share of the day",
  read: (cell) => Math.round((numberIn(cell) * DAY) / MINUTE) * MINUTE,
};

const DRESSED =
  /^(?:h|he|hr|hour|hora|pt?)?[ _]?(\d{1,6})(?:[.,]0+)?\s*(?:utc|gmt|z|lst|h|hrs?|uhr|時|时|시|[abx*])?$/i;

/** The number in "7", "0700 UTC", "H07", "7 PM" or "07-08". */
export function clockNumber(cell: string): number {
  const text = cell.trim();
  const plain = Number(text);
  if (Number.isInteger(plain) && text !== "") return plain < 0 ? NaN : plain;
  const half = /^(\d\d?) ?([ap])\.?m\.?$/i.exec(text);
  if (half) return (Number(half[1]) % 12) + (/p/i.test(half[2]) ? 12 : 0);
  return Number(DRESSED.exec(text.replace(/(?<=^\d\d?)h?\s*[-–]\s*\d\d?(?=\D*$)/, ""))?.[1]);
}

/** The night on which the clocks go back has a 25th hour. */
export const HOURS: TimeFormat = {
  label: "hour",
  read: (cell) => (clockNumber(cell) <= 25 ? clockNumber(cell) * HOUR : NaN),
};

export function digits(count: 4 | 6): TimeFormat {
  return {
    label: "time of day",
    read(cell) {
      const number = clockNumber(cell) * (count === 4 ? 100 : 1);
      return timeOfDay(Math.floor(number / 10_000), Math.floor(number / 100) % 100, number % 100);
    },
  };
}

/** The numbered half or quarter hours of a power market. Those of a 25th hour share midnight, and so keep their order. */
export function periods(perDay: number, first: number): TimeFormat {
  const length = DAY / perDay;
  return {
    label: `period of ${length / MINUTE} minutes`,
    read(cell) {
      const clock = (clockNumber(cell) - first) * length;
      return clock >= 0 && clock < DAY + HOUR ? Math.min(clock, DAY) : NaN;
    },
  };
}
