import { type Note, Problem } from "../../core/problem";
import { DAY, YEAR } from "../../core/time";
import { nextChangeOfStep } from "../../core/timeline";
import { quoted } from "../../core/wording";
import { isLeap } from "../cells/calendar";
import { type Calendar, CALENDARS } from "../types";
import {
  type Dated,
  type Day,
  dayOf,
  type LateFebruaries,
  thirtyDayMonths,
  typicalYears,
  withoutLeapDays,
} from "./calendars";

export interface CalendarClues {
  /** In the order of the file. A day that the calendar lacks is made NaN. */
  times: Float64Array;
  late: LateFebruaries;
  hasClock: boolean;
  hasYears: boolean;
  /** The lines above the table, which may name the calendar. */
  remarks: readonly string[];
  chosen: string | undefined;
}

function chosenCalendar(option: string | undefined): Calendar | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, "");
  const calendar = CALENDARS.find((name) => plain(name) === plain(option ?? ""));
  if (option === undefined || calendar) return calendar;
  const message = `${quoted(option)} is not a calendar. Choose ${CALENDARS.join(", ")}.`;
  throw new Problem("usage", "bad-option", message, ["--calendar"]);
}

/** Where neighbouring rows are more than a day apart. Undefined when that is the rule, as in monthly data. */
interface Jumps {
  /** The day that is left out, where it is just one. */
  skipped: Day[];
  others: number;
  years: number;
}

function jumpsIn(times: Float64Array): Jumps | undefined {
  const jumps: Jumps = { skipped: [], others: 0, years: 0 };
  for (let row = 1; row < times.length; row++) {
    const distance = Math.abs(times[row] - times[row - 1]);
    if (!(distance > DAY)) row = nextChangeOfStep(times, row) - 1;
    else if (distance <= 2 * DAY) jumps.skipped.push(dayOf(Math.min(times[row - 1], times[row]) + DAY));
    else if (distance > YEAR - 3 * DAY) jumps.years++;
    else jumps.others++;
    if (jumps.skipped.length + jumps.others + jumps.years > 20 + times.length / 20) return undefined;
  }
  return jumps;
}

function hasDay(times: Float64Array, test: (date: Day) => boolean): boolean {
  // A day's first moment may be 24:00 of the day before.
  const isDaily = times.every((time) => !(time % DAY));
  let last = NaN;
  return times.some((time) => {
    const day = Math.floor(time / DAY);
    if (day === last || Number.isNaN(time) || (!isDaily && time % DAY === 0)) return false;
    last = day;
    return test(dayOf(time));
  });
}

/** Months taken from different years: without the years, the rows run through one year without a break. */
function isTypical(times: Float64Array, hasClock: boolean): boolean {
  const { real } = typicalYears(times, hasClock);
  const steps = real.subarray(1).map((time, row) => time - real[row]);
  const isUnbroken = (step: number, row: number): boolean =>
    Math.abs(times[row + 1] - times[row]) < YEAR / 2 || step <= 2 * DAY;
  return (
    steps.every((step, row) => !(step <= 0) && isUnbroken(step, row)) && real[real.length - 1] - real[0] <= YEAR + DAY
  );
}

/** The calendar of a climate model or of a typical year, told by which days the rows have and lack. */
export function findCalendar({ times, late, hasClock, hasYears, remarks, chosen }: CalendarClues): {
  calendar: Calendar;
  dated?: Dated;
  notes: Note[];
} {
  const wanted = chosenCalendar(chosen);
  const jumps = jumpsIn(times);
  const skips = (test: (date: Day) => boolean): number => jumps?.skipped.filter(test).length ?? 0;
  const isLeapDay = ({ month, day }: Day): boolean => month === 2 && day === 29;
  const is366th = ({ year, month, day }: Day): boolean => month === 12 && day === 31 && isLeap(year);
  const isNamed = (pattern: RegExp): boolean => remarks.some((line) => pattern.test(line));
  // One absent leap day may be chance, unless it is the only absent day.
  const lacks = (test: typeof isLeapDay): boolean =>
    skips(test) > 0 &&
    (skips(test) > 1 || skips(() => true) + (jumps?.others ?? 0) === 1 || isNamed(/no.?leap|365.day/i)) &&
    !hasDay(times, test);
  const days = new Set(late.values());
  const hasLongFebruary = (): boolean => days.has(2) && (days.has(1) || hasDay(times, isLeapDay));
  const has360Days = (): boolean =>
    (hasLongFebruary() || skips(({ day }) => day === 31) >= 3 || (isNamed(/360.day/i) && jumps !== undefined)) &&
    !hasDay(times, ({ day }) => day === 31);
  const holds = (calendar: Calendar, isShown: () => boolean): boolean =>
    wanted && (wanted !== "standard" || hasYears) ? wanted === calendar : isShown();
  if (holds("360-day", has360Days)) {
    const message =
      "The dates follow a model's calendar of twelve 30-day months, so an absent 31st is no gap. A year has 360 days. To fit real dates, February is shown a day early and March a day late.";
    return { calendar: "360-day", dated: thirtyDayMonths(times, late), notes: [{ code: "calendar", message }] };
  }
  for (const row of late.keys()) times[row] = NaN;
  if (holds("typical-year", () => !hasYears || ((jumps?.years ?? 0) >= 2 && isTypical(times, hasClock)))) {
    const dated = typicalYears(times, hasClock);
    const cause = hasYears ? "The months come from different years, as in a typical year" : "The dates have no year";
    const message = `${cause}, so the rows keep the order of the file. They are shown and filtered as if they began in ${dayOf(dated.real.find(Number.isFinite) ?? 0).year}.`;
    return { calendar: "typical-year", dated, notes: [{ code: "calendar", message }] };
  }
  if (!holds("no-leap", () => lacks(isLeapDay) || lacks(is366th))) return { calendar: "standard", notes: [] };
  const message = "Every year has 365 days, as in a model's calendar, so an absent leap day is no gap.";
  return { calendar: "no-leap", dated: withoutLeapDays(times, lacks(is366th)), notes: [{ code: "calendar", message }] };
}
