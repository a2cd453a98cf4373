import { Problem } from "../../core/problem";
import { DAY } from "../../core/time";
import { monthNamed } from "../cells/calendar";
import { parseDate } from "../cells/date";
import { Stamp } from "../cells/plain-date";
import { changes, nearlyAll, type Profile } from "../columns/profile";
import { findColumn } from "../columns/roles";
import type { Layout } from "../layout/layout";
import { listed, quoted } from "../phrases";
import type { ReadingOptions } from "../types";
import { DATE_PARTS, type DatePart, namesDate, namesPart, namesSeries, namesTime } from "../vocabulary";
import {
  type ChosenFormat,
  chosenFormat,
  type DateOrder,
  type NumericFormat,
  numericFormatOf,
  PLAIN_NUMBERS,
} from "./format";

/** Which 0-based columns hold the time of a row, and how. */
export interface TimePlan {
  /** A whole date, perhaps with its time of day. */
  date?: number;
  numeric?: NumericFormat;
  order?: DateOrder;
  /** The first cell of the date column. */
  example?: string;
  /** A time of day, written with colons or as this many digits. */
  clock?: { column: number; digits?: 4 | 6 };
  parts: Partial<Record<DatePart, number>>;
}

export function columnsOf(plan: TimePlan | null): number[] {
  if (!plan) return [];
  const columns = [plan.date, ...DATE_PARTS.map((part) => plan.parts[part]), plan.clock?.column];
  return columns.filter((column) => column !== undefined);
}

/** Null when the rows are to be taken in the order of the file. */
export function planTime(profiles: readonly Profile[], layout: Layout, options: ReadingOptions): TimePlan | null {
  const format = chosenFormat(options.dateFormat);
  const { timeColumn } = options;
  if (timeColumn === undefined) return profiles.length > 1 ? detectPlan(profiles, format, false) : null;
  if (timeColumn.trim().toLowerCase() === "none") return null;
  const wanted = layout.names.includes(timeColumn.trim()) ? [timeColumn] : timeColumn.split(",");
  const chosen = wanted.map((name) => profiles[findColumn(name, layout.names, layout.otherNames, "--time-column")]);
  const plan = detectPlan(chosen, format, true);
  if (plan && columnsOf(plan).length === chosen.length) return plan;
  const examples = listed(chosen.map(({ name, cells }) => `${quoted(name)} (${quoted(cells[0] ?? "")})`));
  const remedy = "Choose a column of dates, a date and a time of day, or the year, month and day in that order.";
  throw new Problem("data", "unreadable-time", `No time can be read from ${examples}. ${remedy}`, ["--time-column"]);
}

function detectPlan(
  profiles: readonly Profile[],
  { order, numeric }: ChosenFormat,
  isChosen: boolean,
): TimePlan | null {
  const isOnlyChoice = isChosen && profiles.length === 1;
  const candidates = profiles.flatMap((profile): { profile: Profile; numeric?: NumericFormat }[] => {
    if (profile.kind === "date") return [{ profile }];
    if (profile.kind !== "number") return [];
    const detected = numericFormatOf(profile, isOnlyChoice);
    const format = numeric && (detected ?? namesDate(profile.name)) ? numeric : detected;
    return format ? [{ profile, numeric: format }] : [];
  });
  const parts = dateParts(profiles, isChosen);
  const dated = finest(candidates.filter((candidate) => candidate.numeric !== PLAIN_NUMBERS));
  // A column of months or of the day of export is coarser than a date spread over columns.
  if (
    dated &&
    !(parts.day !== undefined && distinct(dated.profile) < distinct(profiles.find(({ index }) => index === parts.day)))
  ) {
    const plan = {
      date: dated.profile.index,
      numeric: dated.numeric,
      order,
      example: dated.profile.cells[0],
      parts: {},
    };
    const { cells } = dated.profile;
    const stamp = new Stamp();
    const hasClock = cells.some((cell) =>
      dated.numeric ? dated.numeric.read(cell) % DAY : parseDate(cell, stamp) && stamp.clock,
    );
    const repeats = distinct(dated.profile) <= 0.8 * cells.length;
    return isChosen || (repeats && !hasClock) ? withTimeOfDay(plan, profiles, isChosen) : plan;
  }
  if (parts.year !== undefined && !(isOnlyChoice && numeric)) {
    const hasDays = parts.day !== undefined || parts.dayOfYear !== undefined;
    if (hasDays) return withTimeOfDay({ parts }, profiles, isChosen);
    const years = profiles.find(({ index }) => index === parts.year)?.numbers ?? [];
    const steps = changes(years);
    const isYearly = steps.length >= years.length / 2 || profiles.some(({ name }) => namesSeries(name));
    // Years cannot space quarters or weeks, but they still show a file that runs backward.
    const runsBackward = nearlyAll(steps, (step) => step < 0);
    if (parts.month !== undefined || isYearly || runsBackward || isChosen) return { parts };
  }
  const clock = profiles.find(
    ({ kind, name, index }) => kind === "clock" && (isChosen || index === 0 || namesTime(name)),
  );
  const hasUnreadDates = profiles.some(({ name, kind }) => namesDate(name) && kind === "word");
  if (clock && !hasUnreadDates) return { clock: { column: clock.index }, parts: {} };
  const [elapsed] = candidates;
  const hasOtherNumbers =
    isChosen || profiles.some((profile) => profile !== elapsed?.profile && profile.kind !== "word");
  return elapsed && hasOtherNumbers ? { date: elapsed.profile.index, numeric: PLAIN_NUMBERS, parts: {} } : null;
}

function distinct(profile: Profile | undefined): number {
  return new Set(profile?.cells).size;
}

/** The first of the columns that tell the rows apart about as well as any. */
function finest<T extends { profile: Profile }>(candidates: readonly T[]): T | undefined {
  const most = Math.max(...candidates.map(({ profile }) => distinct(profile)));
  return candidates.find(({ profile }) => distinct(profile) >= 0.9 * most);
}

const RANGES: Record<DatePart, [number, number]> = {
  year: [0, 3000],
  month: [1, 12],
  day: [1, 31],
  dayOfYear: [1, 366],
  hour: [0, 24],
  minute: [0, 59],
  second: [0, 60],
};

function canBe({ kind, cells, numbers }: Profile, part: DatePart): boolean {
  if (part === "month" && kind === "word") return nearlyAll(cells, (cell) => monthNamed(cell) > 0);
  const [least, most] = RANGES[part];
  const mayHaveFraction = part === "second" || part === "hour" || part === "dayOfYear";
  return nearlyAll(
    numbers,
    (value) => value >= least && value < most + 1 && (mayHaveFraction || Number.isInteger(value)),
  );
}

/** By name; or by position, where the user lists the columns or there is no header. */
function dateParts(profiles: readonly Profile[], isChosen: boolean): TimePlan["parts"] {
  const named = (part: DatePart, as = part): Profile | undefined =>
    profiles.find((profile) => namesPart(profile.name, part) && canBe(profile, as));
  const isYear = (profile: Profile): boolean =>
    canBe(profile, "year") && nearlyAll(profile.numbers, (year) => year >= 1700 && year <= 2200);
  const year =
    named("year") ?? profiles.slice(0, 2).find((profile) => (isChosen || !profile.isNamed) && isYear(profile));
  if (!year) return {};
  const following = (previous: Profile | undefined, part: DatePart): Profile | undefined => {
    const next = previous && profiles[profiles.indexOf(previous) + 1];
    if (!next || !canBe(next, part)) return undefined;
    return isChosen || (isPositional(next) && isCycling(next, previous)) ? next : undefined;
  };
  const month = named("month") ?? following(year, "month");
  const day = month && (named("day") ?? following(month, "day"));
  if (day) return { year: year.index, month: month.index, day: day.index };
  const ordinal =
    named("dayOfYear") ?? (month ? undefined : (named("day", "dayOfYear") ?? following(year, "dayOfYear")));
  return ordinal ? { year: year.index, dayOfYear: ordinal.index } : { year: year.index, month: month?.index };
}

function isPositional({ name, isNamed }: Profile): boolean {
  return !isNamed || /^[mdh]$/i.test(name);
}

/** A part of a date moves one way for as long as the part above it stands still. */
function isCycling({ numbers }: Profile, above: Profile): boolean {
  const steps = numbers
    .slice(1)
    .map((value, i) => (above.numbers[i + 1] === above.numbers[i] ? value - numbers[i] : NaN));
  const within = steps.filter((step) => !Number.isNaN(step));
  const isOneWay = nearlyAll(within, (step) => step >= 0, 0.98) || nearlyAll(within, (step) => step <= 0, 0.98);
  return isOneWay && within.length >= steps.length / 2;
}

function withTimeOfDay(plan: TimePlan, profiles: readonly Profile[], isChosen: boolean): TimePlan {
  const used = columnsOf(plan);
  const free = profiles.filter(({ index }) => !used.includes(index));
  const lastUsed = profiles.find(({ index }) => index === used.at(-1));
  const isClockName = (name: string): boolean => namesPart(name, "hour") || (namesTime(name) && !namesDate(name));
  const follows = (profile: Profile, previous: Profile | undefined): boolean =>
    previous !== undefined && profile.index === previous.index + 1;
  const written = free.find((p) => p.kind === "clock" && (isChosen || follows(p, lastUsed) || isClockName(p.name)));
  if (written) return { ...plan, clock: { column: written.index } };
  const isNext = (profile: Profile, previous: Profile | undefined): boolean =>
    isChosen ||
    (isPositional(profile) && previous !== undefined && follows(profile, previous) && isCycling(profile, previous));
  const hour = free.find(
    (p) => p.kind === "number" && (isClockName(p.name) || (isNext(p, lastUsed) && canBe(p, "hour"))),
  );
  if (!hour) return plan;
  if (!canBe(hour, "hour") || /^\d{4,6}$/.test(hour.cells[0])) {
    const digits = hour.cells.some((cell) => cell.length > 4) ? 6 : 4;
    const isClock = nearlyAll(hour.numbers, (value) => Number.isInteger(value) && value % 100 < 60 && value <= 240_000);
    if (isClock) return { ...plan, clock: { column: hour.index, digits } };
    if (!canBe(hour, "hour")) return plan;
  }
  const after = (previous: Profile | undefined, part: DatePart): Profile | undefined =>
    previous &&
    free
      .slice(free.indexOf(previous) + 1)
      .find((p) => canBe(p, part) && (isNext(p, previous) || (namesPart(p.name, part) && follows(p, previous))));
  const minute = after(hour, "minute") ?? free.find((p) => /^minute/i.test(p.name) && canBe(p, "minute"));
  return {
    ...plan,
    parts: { ...plan.parts, hour: hour.index, minute: minute?.index, second: after(minute, "second")?.index },
  };
}
