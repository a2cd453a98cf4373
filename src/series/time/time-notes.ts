import type { Note } from "../../core/problem";
import { DAY } from "../../core/time";
import { counted, rounded } from "../../core/wording";
import { dayOf } from "../../input/time/calendars";
import type { TimeColumn } from "../../input/time/times";
import type { Order, Repeats } from "../rows/order";
import type { Spacing } from "./gaps";
import { lengthText } from "./steps";

function describeDistance(distance: number, time: TimeColumn | null): string {
  if (!time) return counted(distance, "row");
  return time.scale === "number" ? rounded(distance) : lengthText(distance);
}

export function describeOrder(order: Order | undefined): string {
  if (order === undefined) return "as in the file";
  return {
    "oldest-first": "oldest first",
    "newest-first": "newest first, reversed",
    unsorted: "unsorted, sorted by time",
  }[order];
}

export function orderNotes(
  order: Order | undefined,
  repeats: Repeats,
  firstRepeatLine: number,
  values: number,
): Note[] {
  const notes: Note[] = [];
  if (order === "newest-first")
    notes.push({ code: "reversed", message: "The file runs newest first; its rows were put in time order." });
  if (order === "unsorted")
    notes.push({ code: "sorted", message: "The rows were not in time order, and were sorted." });
  if (repeats.count > 0) {
    const isCommon = repeats.unexplained > values / 100;
    const advice = isCommon ? " The file may hold several series, or finer times in another column." : "";
    const message = `An earlier time is repeated in ${counted(repeats.count, "row")}, first on line ${firstRepeatLine}. All were kept.${advice}`;
    notes.push({ code: "repeated-times", message, ...(isCommon && { warning: true }) });
  }
  return notes;
}

export function describeStep({ step, skipsWeekends, isScheduled }: Spacing, time: TimeColumn | null): string {
  if (step === 0) return "unknown";
  return describeDistance(step, time) + (skipsWeekends ? ", without weekends" : isScheduled ? " on average" : "");
}

export function describeGaps({ gaps }: Spacing, isJoined: boolean): string {
  return gaps.length === 0
    ? "none"
    : `${counted(gaps.length, "gap")}, ${isJoined ? "joined" : "each starting a new segment"}`;
}

/** A swap turns a logger's first days of March into the 3rd of each month, and leaves their order as it was. */
function fallOnOneEarlyDay({ written, scale, hasClock }: TimeColumn): boolean {
  const { year, day } = dayOf(written[0]);
  const isAlike = (time: number): boolean => dayOf(time).day === day && dayOf(time).year === year;
  // Each of the days is well filled, unlike that of a monthly visit.
  return (
    scale === "calendar" &&
    hasClock &&
    day <= 12 &&
    written.length >= 48 &&
    isAlike(written.at(-1) ?? NaN) &&
    written.every(isAlike)
  );
}

export function spacingNotes(
  spacing: Spacing,
  time: TimeColumn | null,
  lines: Int32Array,
  isJoined: boolean,
  mayBePeaks: boolean,
): Note[] {
  const notes: Note[] = [];
  const { gaps, longestGap, clockChanges } = spacing;
  const step = describeStep(spacing, time);
  if (gaps.length > 0) {
    const longest = `${describeDistance(longestGap.distance, time)}, before line ${lines[longestGap.position]}`;
    const message = `${describeGaps(spacing, isJoined)}. The usual step is ${step}; the longest gap is ${longest}.`;
    notes.push({ code: isJoined ? "gaps-joined" : "gaps", message });
  }
  if (!isJoined && time && gaps.length >= 2 && gaps.length < 12 && fallOnOneEarlyDay(time)) {
    const message =
      "All rows fall on the same day of their months. If day and month were swapped, these are days in a row: join the gaps.";
    const remedy = { remedy: ["--gaps", "join"], remedyLabel: "Join the gaps" };
    notes.push({ code: "swapped-dates", message, warning: true, ...remedy });
  }
  if (spacing.isScheduled) {
    const message = `The values come at fixed hours, ${rounded(DAY / spacing.step)} a day, so a night between them is no gap.`;
    notes.push({ code: "fixed-hours", message });
  }
  if (clockChanges > 0) {
    const message = `A skipped hour was read as the change to summer time, not as a gap (${counted(clockChanges, "time")}).`;
    notes.push({ code: "clock-change", message });
  }
  if (spacing.isIrregular) {
    const message = `The steps are irregular: many are far from the usual ${step}. The estimators count values, not time.`;
    const remedy = { remedy: ["--peaks", "over-threshold"], remedyLabel: "Take each row as the peak of an event" };
    notes.push({ code: "irregular-steps", message, warning: true, ...(mayBePeaks && remedy) });
  }
  return notes;
}
