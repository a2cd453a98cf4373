import { Problem } from "../../core/problem";
import { DAY } from "../../core/time";
import { listed, quoted } from "../../core/wording";
import { parseDate } from "../cells/date";
import { Stamp } from "../cells/plain-date";
import { changes, countsRows, nearlyAll, type Profile, runsOneWay } from "../columns/profile";
import { findColumn } from "../columns/roles";
import type { Layout } from "../layout/layout";
import type { ReadingOptions } from "../types";
import { DATE_PARTS, namesAnyYear, namesDate, namesElapsed, namesPart, namesSeries, namesTime } from "../vocabulary";
import { ELAPSED, HOURS, WRITTEN } from "./clock-format";
import {
  type ChosenFormat,
  chosenFormat,
  type DateOrder,
  numericFormatOf,
  PLAIN_NUMBERS,
  type TimeFormat,
} from "./format";
import { canBe, countsYears, dateParts, isYear, type Parts } from "./parts";
import { findTimeOfDay, type TimeOfDay } from "./time-of-day";
import { lackYears, unusualFormatOf } from "./unusual-dates";

/** Which 0-based columns hold the time of a row, and how. */
export interface TimePlan extends TimeOfDay {
  /** A whole date, perhaps with its time of day. */
  date?: number;
  numeric?: TimeFormat;
  order?: DateOrder;
  /** The first cell of the date column. */
  example?: string;
  parts: Parts;
  /** The year of the parts is 1, 2, 3, and has lost no century. */
  countsYears?: boolean;
  /** It has two digits. */
  lacksCentury?: boolean;
  /** A column of years, for the rows that lack their date. */
  spareYear?: number;
}

export function columnsOf(plan: TimePlan | null): number[] {
  if (!plan) return [];
  const columns = [plan.date, ...DATE_PARTS.map((part) => plan.parts[part]), plan.clock?.column, plan.slot?.column];
  return [...columns, plan.half].filter((column) => column !== undefined);
}

/** Null when the rows are to be taken in the order of the file. */
export function planTime(
  profiles: readonly Profile[],
  layout: Pick<Layout, "names" | "otherNames" | "sample">,
  options: ReadingOptions,
): TimePlan | null {
  const format = chosenFormat(options.dateFormat);
  const { timeColumn } = options;
  if (timeColumn === undefined) return profiles.length > 1 ? detectPlan(profiles, layout.sample, format, false) : null;
  if (timeColumn.trim().toLowerCase() === "none") return null;
  const wanted = layout.names.includes(timeColumn.trim()) ? [timeColumn] : timeColumn.split(",");
  const chosen = wanted.map((name) => profiles[findColumn(name, layout.names, layout.otherNames, "--time-column")]);
  const plan = detectPlan(chosen, layout.sample, format, true);
  if (plan && columnsOf(plan).length === chosen.length) return plan;
  const examples = listed(chosen.map(({ name, cells }) => `${quoted(name)} (${quoted(cells[0] ?? "")})`));
  const remedy = "Choose a column of dates, a date and a time of day, or the year, month and day in that order.";
  throw new Problem("data", "unreadable-time", `No time can be read from ${examples}. ${remedy}`, ["--time-column"]);
}

/** In order of preference: a date in one column or in parts, a time of day alone, a counter. */
function detectPlan(
  profiles: readonly Profile[],
  sample: readonly string[][],
  { order, numeric }: ChosenFormat,
  isChosen: boolean,
): TimePlan | null {
  const isOnlyChoice = isChosen && profiles.length === 1;
  const hasDates = profiles.some(({ kind }) => kind === "date");
  const candidates = profiles.flatMap((profile): Candidate[] => {
    const isText = profile.kind === "date" || profile.kind === "word";
    const unusual = isText ? unusualFormatOf(profile, order) : undefined;
    if (unusual ?? profile.kind === "date") return [{ profile, numeric: unusual }];
    if (profile.kind !== "number") return [];
    const detected = numericFormatOf(profile, isOnlyChoice, hasDates);
    const format = numeric && (detected ?? namesDate(profile.name)) ? numeric : detected;
    return format ? [{ profile, numeric: format }] : [];
  });
  const dated = finest(candidates.filter((candidate) => candidate.numeric !== PLAIN_NUMBERS));
  const repeats = dated !== undefined && distinct(dated.profile) <= 0.8 * dated.profile.cells.length;
  const parts = dated && !repeats && !isChosen ? {} : dateParts(profiles, sample, isChosen);
  // A column of years, of months or of the day of export is coarser than a date spread over columns.
  const finestPart = profiles.find(
    ({ index }) => index === (parts.day ?? parts.dayOfYear ?? parts.week ?? parts.month ?? parts.quarter),
  );
  const isPart = dated?.profile.index === parts.year && finestPart !== undefined;
  // In a list of yearly peaks, a day without its year is only a remark. One with decimals is a depth of rain.
  const years = yearsAmong(profiles);
  const isAside = dated ? lackYears(dated.profile) : parts.year === undefined || finestPart?.numbers.some((n) => n % 1);
  if (years && isAside && !isChosen && distinct(years) > 0.8 * years.cells.length && runsOneWay(years.numbers))
    return planOfParts({ year: years.index }, profiles, false) ?? null;
  if (dated && !isPart && distinct(dated.profile) >= distinct(finestPart)) {
    const [index, example] = [dated.profile.index, dated.profile.cells[0]];
    const inYears = years?.numbers.map((y, i) => dated.numeric?.read(sample[i][index] ?? "", undefined, y) ?? NaN);
    const year = dated.numeric?.lacksYear && runsOneWay(inYears ?? [], 1) ? years?.index : undefined;
    const plan = { date: index, numeric: dated.numeric, order, example, spareYear: years?.index, parts: { year } };
    return isChosen || (repeats && !hasClock(dated)) ? withTimeOfDay(plan, profiles, isChosen) : plan;
  }
  const inParts = isOnlyChoice && numeric ? undefined : planOfParts(parts, profiles, isChosen);
  if (inParts) return inParts;
  const clock = profiles.find(
    ({ kind, name, index }) => kind === "clock" && (isChosen || index === 0 || namesTime(name) || namesElapsed(name)),
  );
  const hasUnreadDates = profiles.some(({ name, kind }) => namesDate(name) && kind === "word");
  if (clock && !hasUnreadDates) return { clock: { column: clock.index, format: ELAPSED }, parts: {} };
  const [elapsed] = candidates;
  const hasOtherNumbers =
    isChosen || profiles.some((profile) => profile !== elapsed?.profile && profile.kind !== "word");
  return elapsed && hasOtherNumbers ? { date: elapsed.profile.index, numeric: PLAIN_NUMBERS, parts: {} } : null;
}

interface Candidate {
  profile: Profile;
  numeric?: TimeFormat;
}

function hasClock({ profile, numeric }: Candidate): boolean {
  const stamp = new Stamp();
  return profile.cells.some((cell) => (numeric ? numeric.read(cell) % DAY : parseDate(cell, stamp) && stamp.clock));
}

function planOfParts(parts: Parts, profiles: readonly Profile[], isChosen: boolean): TimePlan | undefined {
  const year = profiles.find(({ index }) => index === parts.year);
  const isCounted = year && countsYears(year);
  const lacksCentury = year && !isCounted && nearlyAll(year.numbers, (written) => written < 100);
  const plan = { parts, countsYears: isCounted, lacksCentury };
  const day = profiles.find(({ index }) => index === (parts.day ?? parts.dayOfYear));
  // The fraction of a day of the year is its time of day already.
  if (day && parts.day === undefined && !day.numbers.every(Number.isInteger)) return plan;
  if (day) return withTimeOfDay(plan, profiles, isChosen);
  if (!year) {
    const other = yearsAmong(profiles);
    return planOfNumberedDays(profiles) ?? (other && planOfParts({ year: other.index }, profiles, isChosen));
  }
  if ((parts.month ?? parts.quarter ?? parts.week) !== undefined) return plan;
  const years = year.numbers;
  const steps = changes(years);
  const isYearly = steps.length >= years.length / 2 || profiles.some(({ name }) => namesSeries(name));
  // Years cannot space the rows within them, but they still show a file that runs backward.
  const runsBackward = nearlyAll(steps, (step) => step < 0);
  if (!isYearly && !runsBackward && !isChosen) return undefined;
  return isCounted ? { date: year.index, numeric: PLAIN_NUMBERS, parts: {} } : plan;
}

/** Years under any name, in every row: a list of floods may also say since which year each is the highest. */
function yearsAmong(profiles: readonly Profile[]): Profile | undefined {
  const rows = Math.max(...profiles.map(({ cells }) => cells.length));
  const areYears = (profile: Profile): boolean =>
    isYear(profile) || (countsRows(profile.numbers) && countsYears(profile));
  return profiles.find((one) => one.cells.length >= 0.9 * rows && namesAnyYear(one.name) && areYears(one));
}

/** Days of the year without the year are a date only beside a time of day. */
function planOfNumberedDays(profiles: readonly Profile[]): TimePlan | undefined {
  const days = profiles.find((profile) => {
    const { name, index, numbers } = profile;
    const steps = changes(numbers);
    if (!canBe(profile, "dayOfYear") || steps.length >= numbers.length / 2) return false;
    const mayBeDays = index === 0 && (numbers.some((day) => day > 31) || !/\p{L}/u.test(name));
    return namesPart(name, "dayOfYear") || (mayBeDays && nearlyAll(steps, (step) => step === 1));
  });
  const plan = days && withTimeOfDay({ parts: { dayOfYear: days.index } }, profiles, false);
  return plan && columnsOf(plan).length > 1 ? plan : undefined;
}

function distinct(profile: Profile | undefined): number {
  return new Set(profile?.cells).size;
}

/** The first of the columns that tell the rows apart about as well as any. */
function finest(candidates: readonly Candidate[]): Candidate | undefined {
  const most = Math.max(...candidates.map(({ profile }) => distinct(profile)));
  return candidates.find(({ profile }) => distinct(profile) >= 0.9 * most);
}

function withTimeOfDay(plan: TimePlan, profiles: readonly Profile[], isChosen: boolean): TimePlan {
  const { clock, slot, parts } = findTimeOfDay(columnsOf(plan), profiles, isChosen);
  const next = clock && [WRITTEN, HOURS].includes(clock.format) && profiles.find((p) => p.index === clock.column + 1);
  const half = next && nearlyAll(next.cells, (cell) => /^[ap]\.?m\.?$/i.test(cell)) ? next.index : undefined;
  return { ...plan, clock, slot, half, parts: { ...plan.parts, ...parts } };
}
