import { DAY } from "../../core/time";
import { midnight } from "../cells/calendar";
import { parseDate } from "../cells/date";
import { Stamp } from "../cells/plain-date";
import { cleaned } from "../cells/words";
import { changes, nearlyAll, type Profile } from "../columns/profile";
import { type DateOrder, seasonIn, type TimeFormat } from "./format";
import { ANY_YEAR } from "./parts";

const stamp = new Stamp();

/** `common` rewrites a date year first, with the year of the common era. */
function rewritten(label: string, pattern: RegExp, common: (parts: string[], year: number) => string): TimeFormat {
  return {
    label,
    read(cell, _, year = ANY_YEAR) {
      const parts = pattern.exec(cleaned(cell));
      return parts && parseDate(common(parts, year), stamp) ? stamp.date + stamp.clock : NaN;
    },
  };
}

const MINGUO = rewritten(
  "years of the Republic of China",
  /^(?:民國)?(1[0-4]\d|[4-9]\d)([/.年]\d\d?[/.月]\d.*)$/,
  ([, year, rest]) => `${Number(year) + 1911}${rest}`,
);
/** The year before the first of each reign, by the first character of its name or by its initial. */
const REIGNS: Record<string, number> = { 昭: 1925, S: 1925, 平: 1988, H: 1988, 令: 2018, R: 2018 };
const JAPANESE = rewritten(
  "Japanese eras",
  /^(昭和|平成|令和|[SHR])(\d\d?|元)([/.年]\d\d?[/.月]\d.*)$/,
  ([, reign, year, rest]) => `${REIGNS[reign[0]] + (Number(year) || 1)}${rest}`,
);
/** A model may run to such years too, but does not write them day first with slashes. */
const BUDDHIST = rewritten(
  "Buddhist years",
  /^(\d\d?)\/(\d\d?)\/(2[45]\d\d)( .*)?$/,
  ([, day, month, year, clock = ""]) => `${Number(year) - 543}-${month}-${day}${clock}`,
);

/** New Year is the one day that every such year holds, whenever it begins. */
const SEASONS: TimeFormat = {
  label: "years such as 1990/91, dated by their New Year",
  read: (cell) => midnight(seasonIn(cell) + 1, 1, 1),
};

const DAY_AND_MONTH = /^(\d\d?|\p{L}{3,}\.?)[-/. ]+(\d\d?|\p{L}{3,})\.?( +\d\d?:.*)?$/u;
const YEARLESS = [
  rewritten("month and day, without a year", DAY_AND_MONTH, ([, m, d, clock = ""], y) => `${y}-${m}-${d}${clock}`),
  rewritten("day and month, without a year", DAY_AND_MONTH, ([, d, m, clock = ""], y) => `${y}-${m}-${d}${clock}`),
].map((format) => ({ ...format, lacksYear: true }));

function fits(format: TimeFormat, cells: readonly string[]): boolean {
  const isRead = (cell = ""): boolean => Number.isFinite(format.read(cell));
  return isRead(cells[0]) && nearlyAll(cells, isRead);
}

/** Dates such as 1-Jan or 01/31 13:00. They advance day by day, which Jan-10 as a month of 2010 does not. */
export function yearlessFormatOf({ kind, cells }: Profile): TimeFormat | undefined {
  return YEARLESS.find((format) => {
    const steps = fits(format, cells) ? changes(cells.map((cell) => format.read(cell))) : [];
    // More rows than a month has days are not one month of many years.
    const isLong = steps.length > 31;
    // Without its year a weekend is a gap, which is the lesser evil only where the cells would pass for other dates.
    const most = isLong && kind === "date" ? 4 * DAY : DAY;
    return steps.length >= 6 && nearlyAll(steps, (step) => (isLong || step > 0) && Math.abs(step) <= most, 0.95);
  });
}

/** Whether days such as "Dec-05" have no year, or all the one in which a spreadsheet took them for dates. */
export const lackYears = ({ cells }: Profile): boolean =>
  nearlyAll(cells, (cell) => DAY_AND_MONTH.test(cell) || cell.startsWith(/^\d{4}-/.exec(cells[0])?.[0] ?? "\n"));

/** Dates that lack their year, span two, or count from an era. Read as common years, those have their leap days wrong. */
export function unusualFormatOf(profile: Profile, chosen: DateOrder | undefined): TimeFormat | undefined {
  const { cells } = profile;
  // Two digits alone are a common year without its century.
  const hasLongYears = (): boolean => cells.some((cell) => /^(民國|\d{3})/.test(cell));
  const formats = chosen ? [SEASONS] : [SEASONS, JAPANESE, BUDDHIST, MINGUO];
  return (
    yearlessFormatOf(profile) ?? formats.find((format) => fits(format, cells) && (format !== MINGUO || hasLongYears()))
  );
}
