import type { Note } from "../../core/problem";
import { DAY, MINUTE } from "../../core/time";
import { quoted } from "../../core/wording";
import { dateText, timeOfDay } from "../cells/calendar";
import { Stamp } from "../cells/plain-date";
import { type ColumnReader, withRoom } from "../columns/reader";
import { type Cells, ParsedCells } from "../csv/cells";
import { tallied, type Tally } from "../notes/tally";
import type { Calendar } from "../types";
import { DATE_PARTS, namesSummary } from "../vocabulary";
import { withCenturies } from "./centuries";
import { countDays, hasTimeOfDay } from "./clocks";
import { type CalendarClues, findCalendar } from "./find-calendar";
import { EPOCHS, nearestEpoch, PLAIN_NUMBERS, SERIAL } from "./format";
import { packDate, settleDates } from "./open-dates";
import { withoutOverruns } from "./overruns";
import { dateFromParts, part, partIn } from "./parts";
import { columnsOf, type TimePlan } from "./plan";
import { unswapped } from "./swapped-dates";
import { placeVagueRows, vagueDateOf, type VagueRows } from "./vague-dates";

export interface TimeColumn {
  /** NaN where a row has no time. */
  instants: Float64Array;
  /** The date and time as written: the same array unless a zone differs from UTC. */
  written: Float64Array;
  calendar: Calendar;
  /** The times to hand on, where the calendar's `instants` are not real ones. */
  real: Float64Array | undefined;
  /** Only a "calendar" has dates. A "clock" counts milliseconds from the first midnight. */
  scale: "calendar" | "clock" | "number";
  hasZone: boolean;
  hasClock: boolean;
  format: string;
  /** The first cell that held something other than a time. */
  unreadable: Tally | undefined;
  /** How many of those cells are labels such as "Total". */
  totals: number;
  notes: Note[];
}

export function describeFormat(
  { date, numeric, order, example = "", clock, parts }: TimePlan,
  settled = order,
): string {
  const named = DATE_PARTS.filter((part) => parts[part] !== undefined).map((part) => part.replace("OfY", " of y"));
  const whole = date === undefined ? [] : [numeric?.label ?? settled ?? `like ${quoted(example)}`];
  return [...whole, ...named, ...(clock ? [clock.format.label] : [])].join(", ");
}

export class TimeReader implements ColumnReader {
  private times: Float64Array;
  /** These two stay empty unless a row needs them. */
  private packed = new Int32Array(0);
  private offsets = new Int16Array(0);
  private hasZone: boolean;
  private openExample: string | undefined;
  private unreadable: Tally | undefined;
  private readonly late = new Map<number, number>();
  private readonly vague: VagueRows = new Map();
  private impossible: Tally | undefined;
  private totals = 0;
  private previous = NaN;
  private readonly isEpoch: boolean;
  private readonly stamp = new Stamp();
  private readonly columns: number[];

  constructor(
    private readonly plan: TimePlan,
    private readonly capacity: number,
    private readonly clues: Pick<CalendarClues, "remarks" | "chosen">,
  ) {
    this.times = new Float64Array(capacity);
    this.columns = columnsOf(plan);
    this.hasZone = this.isEpoch = EPOCHS.some((epoch) => epoch === plan.numeric);
  }

  read(cells: Cells, start: number): void {
    const { lines } = cells;
    const times = (this.times = withRoom(this.times, start + lines.length));
    const { stamp, columns } = this;
    const hasOwnClock = this.plan.clock !== undefined || this.plan.parts.hour !== undefined;
    const wholeTimes = hasOwnClock || this.plan.numeric ? undefined : this.plan.date;
    for (let i = 0; i < lines.length; i++) {
      stamp.offset = NaN;
      let time = this.dateOf(cells, i, start + i);
      if (Number.isNaN(time)) time = this.lateFebruary(cells.row(i, columns), start + i, lines[i]);
      if (hasOwnClock) time += this.clockOf(cells.row(i, columns));
      times[start + i] = time;
      if (Number.isNaN(time)) this.noteUnreadable(cells.row(i), start + i, lines[i]);
      else if (!Number.isNaN(stamp.offset)) this.setOffset(start + i, stamp.offset);
      if (wholeTimes === undefined || !cells.laterThatDay) continue;
      const last = i + cells.laterThatDay(i, wholeTimes, stamp, times, start + i);
      if (last > i && stamp.offset)
        this.offsets = withRoom(this.offsets, start + last + 1).fill(stamp.offset, start + i + 1, start + last + 1);
      i = last;
    }
  }

  finish(rows: number): TimeColumn {
    const { plan, hasZone } = this;
    let written = this.times.subarray(0, rows);
    let format = describeFormat(plan);
    let notes: Note[] = [];
    if (this.packed.length > 0) {
      const packed = withRoom(this.packed, rows).subarray(0, rows);
      const chosen = this.openExample === undefined ? "day-first" : plan.order;
      const settled = settleDates({ packed, clocks: written, example: this.openExample ?? "", chosen });
      for (const [row, days] of settled.late) this.late.set(row, days);
      ({ times: written, notes } = settled);
      if (this.openExample !== undefined) format = describeFormat(plan, settled.order);
    }
    if (plan.lacksCentury ?? plan.numeric?.lacksCentury) written = withCenturies(written);
    const mayOverrun = hasDates(plan) && plan.numeric !== PLAIN_NUMBERS && this.clues.chosen === undefined;
    const maySwap = plan.date !== undefined && !plan.order && (!plan.numeric || plan.numeric === SERIAL);
    const mended = (mayOverrun && withoutOverruns(written)) || (maySwap && unswapped(written, this.packed));
    if (mended) [written, notes] = [mended.times, [...notes, mended.note]];
    const vague = placeVagueRows(written, this.vague);
    if (!hasDates(plan)) countDays(written);
    const scale = plan.numeric === PLAIN_NUMBERS ? "number" : hasDates(plan) ? "calendar" : "clock";
    const hasClock = hasTimeOfDay(written);
    const hasYears = ((plan.numeric?.lacksYear ? undefined : plan.date) ?? plan.parts.year) !== undefined;
    const found =
      scale === "calendar"
        ? findCalendar({ ...this.clues, times: written, late: this.late, hasClock, hasYears })
        : undefined;
    const { calendar = "standard", dated } = found ?? {};
    if (dated) written = dated.written;
    // Midnight in a zone is a plain date: converted, it would fall on the day before.
    const { offsets } = this;
    const inUtc = (times: Float64Array): Float64Array =>
      offsets.length > 0 && hasClock ? lessOffsets(times, offsets) : times;
    const instants = inUtc(dated?.even ?? written);
    const real = dated && dated.real !== dated.even ? inUtc(dated.real) : undefined;
    const unreadable = this.unreadable ?? vague.unplaced ?? (calendar === "360-day" ? undefined : this.impossible);
    return {
      instants,
      written,
      real,
      calendar,
      scale,
      hasZone,
      hasClock,
      format,
      unreadable,
      totals: this.totals,
      notes: [...notes, ...vague.notes, ...(found?.notes ?? [])],
    };
  }

  /** A 29 or 30 February that does not exist is read as the 28th, until the calendar is known. */
  private lateFebruary(row: string[], index: number, line: number): number {
    const column = this.plan.date ?? this.plan.parts.day;
    const cell = row[column ?? -1] ?? "";
    for (const { 0: day, index: at } of cell.matchAll(/29|30/g)) {
      const rows = [row.with(column ?? 0, `${cell.slice(0, at)}28${cell.slice(at + 2)}`)];
      const time = this.dateOf(new ParsedCells({ rows, lines: [line] }), 0, index);
      if (!dateText(time || 0).includes("-02-28")) continue;
      this.late.set(index, Number(day) - 28);
      this.impossible = tallied(this.impossible, line, this.columns.map((one) => row[one]).join(" "));
      return time;
    }
    return NaN;
  }

  /** For a date that its column must settle, only the time of day. */
  private dateOf(cells: Cells, row: number, index: number): number {
    const { plan, stamp } = this;
    if (plan.date === undefined)
      return hasDates(plan) ? dateFromParts(cells.row(row, this.columns), plan.parts, plan.countsYears) : 0;
    if (plan.numeric && this.isEpoch) {
      const time = nearestEpoch(cells.text(row, plan.date), plan.numeric, this.previous);
      if (!Number.isNaN(time)) this.previous = time;
      return time;
    }
    const year = plan.parts.year === undefined ? undefined : partIn(cells.text(row, plan.parts.year), "year");
    if (plan.numeric) return plan.numeric.read(cells.text(row, plan.date), stamp, year);
    if (!cells.date(row, plan.date, stamp)) return NaN;
    if (stamp.layout === "known") return stamp.date + stamp.clock;
    if (stamp.first === 0 && stamp.third >= 100) return NaN;
    if (stamp.layout === "open") this.openExample ??= cells.text(row, plan.date);
    this.packed = withRoom(this.packed, Math.max(index + 1, this.capacity));
    this.packed[index] = packDate(stamp);
    return stamp.clock;
  }

  private clockOf(row: string[]): number {
    const { clock, slot, half, parts } = this.plan;
    if (!clock) return timeOfDay(part(row, parts.hour, 0), part(row, parts.minute, 0), part(row, parts.second, 0));
    const cell = row[clock.column] ?? "";
    const time = clock.format.read(half === undefined ? cell : `${cell.trim()} ${row[half]?.trim()}`, this.stamp);
    return slot && time <= DAY ? time + (part(row, slot.column, 1) - 1) * slot.length : time;
  }

  private setOffset(index: number, offset: number): void {
    this.hasZone = true;
    if (offset === 0) return;
    this.offsets = withRoom(this.offsets, Math.max(index + 1, this.capacity));
    this.offsets[index] = offset;
  }

  private noteUnreadable(row: string[], index: number, line: number): void {
    const text = this.columns.map((column) => row[column] ?? "").join(" ");
    const vague = this.plan.numeric === PLAIN_NUMBERS ? undefined : vagueDateOf(row, this.plan);
    if (vague) this.vague.set(index, { ...vague, line, text: text.trim() || row[this.plan.spareYear ?? 0] });
    else if (text.trim() !== "") this.unreadable = tallied(this.unreadable, line, text);
    if (this.columns.some((column) => namesSummary(row[column] ?? ""))) this.totals++;
  }
}

function lessOffsets(times: Float64Array, offsets: Int16Array): Float64Array {
  const shifted = times.slice();
  for (let row = 0; row < Math.min(times.length, offsets.length); row++) shifted[row] -= offsets[row] * MINUTE;
  return shifted;
}

function hasDates({ date, parts }: TimePlan): boolean {
  return (date ?? parts.year ?? parts.day ?? parts.dayOfYear) !== undefined;
}
