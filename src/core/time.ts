/** Lengths of time, in milliseconds. */
export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;
/** The mean year, leap days included. */
export const YEAR = 365.25 * DAY;

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");
