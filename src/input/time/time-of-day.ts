import { DAY, HOUR } from "../../core/time";
import { changes, nearlyAll, type Profile, runsOneWay } from "../columns/profile";
import { hasHourWord, namesDate, namesInterval, namesPart, namesSeries, namesTime } from "../vocabulary";
import { clockNumber, digits, DOTTED, HOURS, INTERVALS, periods, POINTED, SHARES, WRITTEN } from "./clock-format";
import type { TimeFormat } from "./format";
import { canBe, isCycling, isPositional, type Parts } from "./parts";

export interface TimeOfDay {
  clock?: { column: number; format: TimeFormat };
  /** The numbered part of the hour, from 1. */
  slot?: { column: number; length: number };
  /** A column of AM and PM. */
  half?: number;
  parts?: Parts;
}

/** The time of day for dates that repeat. `used` are the columns of the date. */
export function findTimeOfDay(used: readonly number[], profiles: readonly Profile[], isChosen: boolean): TimeOfDay {
  const free = profiles.filter(({ index }) => !used.includes(index));
  const lastUsed = profiles.find(({ index }) => index === used.at(-1));
  const isClockName = (name: string): boolean => namesPart(name, "hour") || (namesTime(name) && !namesDate(name));
  const follows = (profile: Profile, previous: Profile | undefined): boolean => profile.index - 1 === previous?.index;
  // A time of day further left may be that of another table.
  const written = [...free.filter((p) => follows(p, lastUsed) && isClockName(p.name)), ...free].find(
    (p) => writtenFormat(p) && (isChosen || follows(p, lastUsed) || isClockName(p.name) || hasHourWord(p.name)),
  );
  if (written) return { clock: { column: written.index, format: writtenFormat(written) ?? WRITTEN } };

  const isNext = (profile: Profile, previous: Profile | undefined): boolean =>
    isChosen ||
    (isPositional(profile) && previous !== undefined && follows(profile, previous) && isCycling(profile, previous));
  const after = (previous: Profile | undefined, part: "minute" | "second"): Profile | undefined => {
    const isPart = (p: Profile): boolean =>
      isNext(p, previous) || (follows(p, previous) && (namesPart(p.name, part) || fillsHour(p)));
    return previous && free.slice(free.indexOf(previous) + 1).find((p) => canBe(p, part) && isPart(p));
  };
  const named = free.filter(
    (p) => isClockName(p.name) || (p.kind === "number" && isNext(p, lastUsed) && canBe(p, "hour")),
  );
  for (const hour of new Set([...named, ...free.filter(({ name }) => !namesSeries(name))])) {
    const format = countedFormat(hour, named.includes(hour));
    if (!format) continue;
    if (format !== HOURS) return { clock: { column: hour.index, format } };
    const slot = slotIn(free.find((p) => follows(p, hour)));
    if (slot) return { clock: { column: hour.index, format }, slot };
    // A fraction holds the minutes already.
    if (!hour.numbers.every(Number.isInteger)) return { parts: { hour: hour.index } };
    const minute = after(hour, "minute") ?? free.find((p) => /^minute/i.test(p.name) && canBe(p, "minute"));
    if (!minute) return { clock: { column: hour.index, format } };
    return { parts: { hour: hour.index, minute: minute.index, second: after(minute, "second")?.index } };
  }
  return {};
}

function slotIn(profile: Profile | undefined): TimeOfDay["slot"] {
  if (!profile || !namesInterval(profile.name)) return undefined;
  const most = Math.max(...profile.numbers);
  const isCounted = [2, 4, 6, 12].includes(most) && new Set(profile.numbers).size === most;
  return isCounted ? { column: profile.index, length: HOUR / most } : undefined;
}

function writtenFormat({ kind, cells }: Profile): TimeFormat | undefined {
  if (kind === "word" && nearlyAll(cells, (cell) => DOTTED.read(cell) >= 0)) return DOTTED;
  if (kind !== "clock" && !(kind === "word" && cells[0].includes(":"))) return undefined;
  const ends = cells.slice(0, 100).map((cell) => /\d\s*[-–~]\s*(\d\d?:\d\d)/.exec(cell)?.[1]);
  // A zone stays the same, where the end of an interval moves.
  if (nearlyAll(ends, Boolean) && (kind === "word" || new Set(ends).size > 2)) return INTERVALS;
  return kind === "clock" ? WRITTEN : undefined;
}

/** Hours, HHMM or numbered periods. Without a telling name they must fill the day, which depths or stations do not. */
function countedFormat(profile: Profile, isNamed: boolean): TimeFormat | undefined {
  const { kind, name, cells } = profile;
  if (kind !== "number" && kind !== "word") return undefined;
  if (isNamed && nearlyAll(profile.numbers, (share) => share <= 1, 1) && fillsDay(clocksIn(cells, SHARES), false))
    return SHARES;
  if (hasMinutesAfterPoint(profile)) return POINTED;
  if (isNamed && canBe(profile, "hour") && !/^\d{4,6}$/.test(cells[0])) return HOURS;
  if (!nearlyAll(cells.slice(0, 20), (cell) => clockNumber(cell) >= 0)) return undefined;
  const numbers = cells.map(clockNumber).filter((number) => number >= 0);
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  const perDay = [48, 96, 144, 288].find(
    (count) => most >= count - 1 && most <= count + count / 24 && new Set(numbers).size >= count,
  );
  const formats = [
    ...(most <= 25 && !/^\d{4}/.test(cells[0]) ? [HOURS] : []),
    ...(perDay && least <= 1 ? [periods(perDay, least)] : []),
    digits(most > 2400 || cells.some((cell) => /^\d{5}/.test(cell)) ? 6 : 4),
  ];
  const format = formats.find((one) => nearlyAll(cells, (cell) => one.read(cell) >= 0));
  if (!format || isNamed) return format;
  // The hour of a day's peak is named like a time too, but jumps about.
  if (!runsOneWay(numbers, 0.6)) return undefined;
  return hasHourWord(name) || fillsDay(clocksIn(cells, format), format !== HOURS) ? format : undefined;
}

/** Read as minutes, the fractions of an hour would be uneven, and a measurement would not run round the clock. */
function hasMinutesAfterPoint(profile: Profile): boolean {
  const { cells, numbers } = profile;
  if (numbers.every(Number.isInteger) || !canBe(profile, "hour")) return false;
  const clocks = clocksIn(cells, POINTED);
  const steps = changes(numbers).map(Math.abs);
  return clocks[1] - clocks[0] < HOUR && fillsDay(clocks, true) && nearlyAll(steps, (step) => step < 1, 0.8);
}

/** The different times of day, ascending. */
function clocksIn(cells: readonly string[], format: TimeFormat): number[] {
  return [...new Set(cells.map((cell) => format.read(cell)))].filter((clock) => clock >= 0).sort((a, b) => a - b);
}

/** Evenly spaced around the clock. HHMM is telling enough to count over the daylight hours alone. */
function fillsDay(clocks: readonly number[], isTelling: boolean): boolean {
  const steps = changes(clocks);
  const [step] = steps;
  const span = step * clocks.length;
  const isLong = (span >= DAY && span <= DAY + HOUR) || (isTelling && span >= DAY / 3 && clocks.length >= 8);
  return clocks.length >= 4 && isLong && steps.every((other) => other === step);
}

function fillsHour({ numbers }: Profile): boolean {
  const minutes = [...new Set(numbers)].sort((a, b) => a - b);
  const steps = changes(minutes);
  const repeats = changes(numbers).filter((step) => Math.abs(step) === steps[0]).length * 2 >= numbers.length - 2;
  return repeats && steps.every((step) => step * minutes.length === 60);
}
