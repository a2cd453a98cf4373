/** Lengths of time, in milliseconds. */
export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;
/** The mean year, leap days included. */
export const YEAR = 365.25 * DAY;

/** Shortest first, each with the ways in which it may be written after a number. */
export const UNITS = {
  second: { length: SECOND, written: "s|secs?|seconds?" },
  minute: { length: MINUTE, written: "mins?|minutes?" },
  hour: { length: HOUR, written: "h|hrs?|hours?" },
  day: { length: DAY, written: "d|days?|trading days?" },
  week: { length: WEEK, written: "w|weeks?" },
  month: { length: YEAR / 12, written: "mo|months?" },
  year: { length: YEAR, written: "y|years?" },
};
export type Unit = keyof typeof UNITS;

/** A number of steps, or a length of time as it was written, such as "13d". */
export type Span = number | string;

export const WHOLE_NUMBER = String.raw`\d{1,3}(?:,\d{3})+|\d+`;
const WRITTEN = Object.values(UNITS).map(({ written }) => written);

/** It takes whatever the product prints, such as "about 1,200 hours". */
export const TIME_PATTERN = new RegExp(String.raw`^(?:about )?(${WHOLE_NUMBER}|\d*\.\d+) *(${WRITTEN.join("|")})$`);

export function timeIn(span: string): { count: number; length: number } {
  const [, digits, name] = TIME_PATTERN.exec(span)!;
  const { length } = Object.values(UNITS).find(({ written }) => name.match(`^(${written})$`))!;
  return { count: Number(digits.replaceAll(",", "")), length };
}

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");
