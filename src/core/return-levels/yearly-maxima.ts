/** A year with a smaller share of its values may well have missed its maximum. */
export const LEAST_SHARE = 0.8;

export interface YearlyMaxima {
  /** In time order, and the year of each. */
  maxima: Float64Array;
  numbers: number[];
  /** The years from the first to the last that hold too few values, ascending. */
  leftOut: number[];
}

/** Gives the year of each position. It is called for every position in turn. */
export type YearOf = (position: number) => number;

/** `weightOf` says for how many of a year's values each one stands. */
export function yearlyMaxima(
  values: Float64Array,
  yearOf: YearOf,
  perYear: number,
  weightOf: (position: number) => number = () => 1,
): YearlyMaxima {
  const maxima: number[] = [];
  const numbers: number[] = [];
  const leftOut: number[] = [];
  let year = yearOf(0);
  for (let p = 0; p < values.length;) {
    let held = 0;
    let maximum = -Infinity;
    let next = year;
    while (next === year) {
      held += weightOf(p);
      if (values[p] > maximum) maximum = values[p];
      next = ++p < values.length ? yearOf(p) : year + 1;
    }
    // The product is nudged down, so that 0.8 × 365 = 292.00000000000006 counts as 292.
    if (held >= LEAST_SHARE * perYear * (1 - 4 * Number.EPSILON)) {
      maxima.push(maximum);
      numbers.push(year);
    } else leftOut.push(year);
    while (++year < next) leftOut.push(year);
  }
  return { maxima: Float64Array.from(maxima), numbers, leftOut };
}

/** Years of ascending times. Each begins on the first of `firstMonth` (1 to 12), and has the number of that day's year. */
export function calendarYears(times: Float64Array, firstMonth: number): YearOf {
  let year = 0;
  let end = -Infinity;
  return (position) => {
    if (times[position] >= end) {
      const date = new Date(times[position]);
      year = date.getUTCFullYear() - +(date.getUTCMonth() + 1 < firstMonth);
      end = new Date(0).setUTCFullYear(year + 1, firstMonth - 1, 1);
    }
    return year;
  };
}

/** The month in which years begin, moved back where it would cut a season of the kept months in two. */
export function firstMonthOfYear(wanted: number, kept: readonly number[] = []): number {
  const before = (month: number): number => ((month + 10) % 12) + 1;
  if (new Set(kept).size === 12) return wanted;
  let month = wanted;
  while (kept.includes(month) && kept.includes(before(month))) month = before(month);
  return month;
}
