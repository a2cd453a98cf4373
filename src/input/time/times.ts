import { type Note, Problem } from "../../core/problem";
import { DAY, MINUTE } from "../../core/time";
import { counted, grouped } from "../../core/wording";
import { dayOfYear, fullYear, midnight, monthNamed, timeOfDay } from "../cells/calendar";
import { parseClock, parseDate } from "../cells/date";
import { Stamp } from "../cells/plain-date";
import { numberIn } from "../cells/number";
import { type ColumnReader, withRoom } from "../columns/reader";
import type { Batch } from "../layout/records";
import { quoted, tallied, type Tally } from "../phrases";
import { DATE_PARTS } from "../vocabulary";
import { EPOCHS, PLAIN_NUMBERS } from "./format";
import { packDate, settleDates } from "./open-dates";
import { columnsOf, type TimePlan } from "./plan";

export interface TimeColumn {
  /** NaN where a row has no time. */
  instants: Float64Array;
  /** The date and time as written: the same array unless a zone differs from UTC. */
  written: Float64Array;
  /** Only a "calendar" has dates. A "clock" counts milliseconds from the first midnight. */
  scale: "calendar" | "clock" | "number";
  hasZone: boolean;
  hasClock: boolean;
  format: string;
  /** The first cell that held something other than a time. */
  unreadable: Tally | undefined;
  notes: Note[];
}

export function describeFormat(
  { date, numeric, order, example = "", clock, parts }: TimePlan,
  settled = order,
): string {
  const named = DATE_PARTS.filter((part) => parts[part] !== undefined).map((part) => part.replace("OfY", " of y"));
  const whole = date === undefined ? [] : [numeric?.label ?? settled ?? `like ${quoted(example)}`];
  return [...whole, ...named, ...(clock ? ["time of day"] : [])].join(", ");
}

export class TimeReader implements ColumnReader {
  private times: Float64Array;
  /** These two stay empty unless a row needs them. */
  private packed = new Int32Array(0);
  private offsets = new Int16Array(0);
  private hasZone: boolean;
  private openExample: string | undefined;
  private unreadable: Tally | undefined;
  private readonly stamp = new Stamp();
  private readonly columns: number[];

  constructor(
    private readonly plan: TimePlan,
    private readonly capacity: number,
  ) {
    this.times = new Float64Array(capacity);
    this.columns = columnsOf(plan);
    this.hasZone = EPOCHS.some((epoch) => epoch === plan.numeric);
  }

  read({ rows, lines }: Batch, start: number): void {
    const times = (this.times = withRoom(this.times, start + rows.length));
    const { stamp } = this;
    const hasOwnClock = this.plan.clock !== undefined || this.plan.parts.hour !== undefined;
    for (let i = 0; i < rows.length; i++) {
      stamp.offset = NaN;
      let time = this.dateOf(rows[i], start + i);
      if (hasOwnClock) time += this.clockOf(rows[i]);
      times[start + i] = time;
      if (Number.isNaN(time)) this.noteUnreadable(rows[i], lines[i]);
      else if (!Number.isNaN(stamp.offset)) this.setOffset(start + i, stamp.offset);
    }
  }

  finish(rows: number): TimeColumn {
    const { plan, hasZone, unreadable } = this;
    let written = this.times.subarray(0, rows);
    let format = describeFormat(plan);
    let notes: Note[] = [];
    if (this.packed.length > 0) {
      const packed = withRoom(this.packed, rows).subarray(0, rows);
      const chosen = this.openExample === undefined ? "day-first" : plan.order;
      const settled = settleDates({ packed, clocks: written, example: this.openExample ?? "", chosen });
      ({ times: written, notes } = settled);
      if (this.openExample !== undefined) format = describeFormat(plan, settled.order);
    }
    const hasDates = plan.date !== undefined || plan.parts.year !== undefined;
    if (!hasDates) countDays(written);
    const scale = plan.numeric === PLAIN_NUMBERS ? "number" : hasDates ? "calendar" : "clock";
    const hasClock = hasTimeOfDay(written);
    // Midnight in a zone is a plain date: converted, it would fall on the day before.
    const { offsets } = this;
    const instants =
      offsets.length > 0 && hasClock ? written.map((time, row) => time - (offsets[row] ?? 0) * MINUTE) : written;
    return { instants, written, scale, hasZone, hasClock, format, unreadable, notes };
  }

  /** For a date that its column must settle, only the time of day. */
  private dateOf(row: string[], index: number): number {
    const { plan, stamp } = this;
    if (plan.date === undefined) return plan.parts.year === undefined ? 0 : this.dateFromParts(row, plan.parts.year);
    const cell = row[plan.date] ?? "";
    if (plan.numeric) return plan.numeric.read(cell);
    if (!parseDate(cell, stamp)) return NaN;
    if (stamp.layout === "known") return stamp.date + stamp.clock;
    if (stamp.layout === "open") this.openExample ??= cell;
    this.packed = withRoom(this.packed, Math.max(index + 1, this.capacity));
    this.packed[index] = packDate(stamp);
    return stamp.clock;
  }

  private dateFromParts(row: string[], yearColumn: number): number {
    const { month, day, dayOfYear: ordinal } = this.plan.parts;
    const year = fullYear(part(row, yearColumn, NaN));
    if (ordinal !== undefined) return dayOfYear(year, part(row, ordinal, 1));
    const monthNumber = part(row, month, 1) || monthNamed(row[month ?? 0]?.trim() ?? "");
    return midnight(year, monthNumber, part(row, day, 1));
  }

  private clockOf(row: string[]): number {
    const { clock, parts } = this.plan;
    if (!clock) return timeOfDay(part(row, parts.hour, 0), part(row, parts.minute, 0), part(row, parts.second, 0));
    if (!clock.digits) return parseClock(row[clock.column] ?? "", this.stamp) ? this.stamp.clock : NaN;
    const digits = part(row, clock.column, 0) * (clock.digits === 4 ? 100 : 1);
    return timeOfDay(Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, digits % 100);
  }

  private setOffset(index: number, offset: number): void {
    this.hasZone = true;
    if (offset === 0) return;
    this.offsets = withRoom(this.offsets, Math.max(index + 1, this.capacity));
    this.offsets[index] = offset;
  }

  private noteUnreadable(row: string[], line: number): void {
    const text = this.columns.map((column) => row[column] ?? "").join(" ");
    if (text.trim() !== "") this.unreadable = tallied(this.unreadable, line, text);
  }
}

function part(row: string[], column: number | undefined, otherwise: number): number {
  return column === undefined ? otherwise : numberIn(row[column] ?? "");
}

function hasTimeOfDay(times: Float64Array): boolean {
  for (let row = 0; row < times.length; row++) if (Math.abs(times[row] % DAY) > 0) return true;
  return false;
}

/** Times of day without dates pass midnight wherever they turn against their usual direction. */
function countDays(clocks: Float64Array): void {
  let trend = 0;
  for (let row = 1; row < clocks.length; row++) trend += Math.sign(clocks[row] - clocks[row - 1]) || 0;
  const direction = trend < 0 ? -1 : 1;
  let previous = NaN;
  let days = 0;
  for (let row = 0; row < clocks.length; row++) {
    if (Number.isNaN(clocks[row])) continue;
    if ((clocks[row] - previous) * direction < 0) days += direction;
    previous = clocks[row];
    clocks[row] += days * DAY;
  }
}

/** Rows with a value but no time cannot be placed. A few are left out; many mean that the times were misread. */
export function untimedNotes(time: TimeColumn, untimed: Tally | undefined, timed: number): Note[] {
  const tally = untimed ?? time.unreadable;
  if (!tally) return [];
  const example = time.unreadable?.line === tally.line ? ` (${quoted(time.unreadable.text)})` : "";
  const where = `first on line ${tally.line}${example}`;
  if (untimed && untimed.count > 2 && untimed.count > timed / 4) {
    const message = `${grouped(untimed.count)} of ${counted(untimed.count + timed, "row")} have no readable time, ${where}. Set the date format, or set the time column to none to keep the order of the file.`;
    throw new Problem("data", "unreadable-time", message, ["--date-format", "--time-column"]);
  }
  const message = `Left out ${counted(tally.count, "row")} without a readable time, ${where}.`;
  return [{ code: "untimed-rows", message, ...(untimed && { warning: true }) }];
}
