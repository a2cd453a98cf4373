import { integersFrom } from "../../core/level";
import { Problem } from "../../core/problem";
import { DAY, MINUTE, SECOND } from "../../core/time";
import { listed, quoted } from "../../core/wording";
import { dateText, midnight } from "../../input/cells/calendar";
import { parseDate } from "../../input/cells/date";
import { numberIn } from "../../input/cells/number";
import { Stamp } from "../../input/cells/plain-date";
import type { LabelColumn } from "../../input/columns/labels";
import type { Columns } from "../../input/formats/columns";
import { tidyName } from "../../input/layout/names";
import { pastLimit } from "../../input/limits";
import type { TimeColumn } from "../../input/time/times";
import type { Selection } from "../types";

/** Compacts the rows in place. */
export function keepRows(rows: Int32Array, test: (row: number) => boolean): Int32Array {
  let kept = 0;
  for (let i = 0; i < rows.length; i++) if (test(rows[i])) rows[kept++] = rows[i];
  return rows.subarray(0, kept);
}

export function whereColumns(table: Columns, { where = [] }: Selection): number[] {
  return where.map(({ column }) => table.find(column, "--where"));
}

export function labelsOf(table: Columns, column: number): LabelColumn {
  const labels = table.labels(column);
  if (!labels) throw pastLimit("labels", quoted(table.layout.names[column]));
  return labels;
}

/** The 0-based data rows that pass the filters, in the order of the file. */
export function selectRows(table: Columns, selection: Selection): Int32Array {
  const columns = whereColumns(table, selection);
  const { lines, time } = table.read({ labels: columns });
  let rows = integersFrom(0, lines.length);
  const narrow = (test: (row: number) => boolean, explain: () => string, flags: string[]): void => {
    rows = keepRows(rows, test);
    if (rows.length === 0) throw new Problem("data", "no-rows-selected", explain(), flags);
  };
  if (selection.lines) {
    const [first, last] = selection.lines;
    const explain = (): string =>
      `Lines ${first} to ${last} hold no data. Choose among lines ${lines[0]} to ${lines[lines.length - 1]}.`;
    narrow((row) => lines[row] >= first && lines[row] <= last, explain, []);
  }
  for (const column of new Set(columns)) {
    const { codes, labels } = labelsOf(table, column);
    const values = (selection.where ?? []).filter((_, i) => columns[i] === column).map(({ value }) => value);
    const wanted = new Set(values.flatMap((value) => matchingLabels(labels, value)));
    const explain = (): string =>
      `No selected row has ${values.map(quoted).join(" or ")} in ${quoted(table.layout.names[column])}. Its values are ${listed(labels.map(quoted))}.`;
    narrow((row) => wanted.has(codes[row]), explain, ["--where"]);
  }
  const { from, to, months } = selection;
  if (from !== undefined || to !== undefined) {
    const flags = ["--from", "--to"];
    const axis = requireTime(time, ["calendar", "number"], flags);
    const [start, end] = [
      from === undefined ? undefined : period(from, axis, "--from"),
      to === undefined ? undefined : period(to, axis, "--to"),
    ];
    if (start && end && start.first > end.last) {
      throw new Problem(
        "usage",
        "bad-option",
        `The range starts (${from}) after it ends (${to}). Swap the two.`,
        flags,
      );
    }
    const explain = (): string => `No selected row lies in that range. The file runs ${extent(axis)}.`;
    narrow(
      (row) => (!start || start.times[row] >= start.first) && (!end || end.times[row] <= end.last),
      explain,
      flags,
    );
  }
  if (months?.length) {
    if (!months.every((month) => Number.isInteger(month) && month >= 1 && month <= 12)) {
      throw new Problem("usage", "bad-option", `Months are numbers from 1 to 12, not ${months.join(", ")}.`, [
        "--months",
      ]);
    }
    const axis = requireTime(time, ["calendar"], ["--months"]);
    const monthOf = monthCounter();
    const explain = (): string => `No selected row lies in those months. The file runs ${extent(axis)}.`;
    narrow((row) => months.includes((monthOf(axis.written[row]) % 12) + 1), explain, ["--months"]);
  }
  return rows;
}

/** Gives the months since the year 0, and remembers the last day because rows come in order. */
export function monthCounter(): (time: number) => number {
  let lastDay = NaN;
  let months = NaN;
  return (time) => {
    const day = Math.floor(time / DAY);
    if (day !== lastDay) {
      const date = new Date(day * DAY);
      [lastDay, months] = [day, date.getUTCFullYear() * 12 + date.getUTCMonth()];
    }
    return months;
  };
}

/** The exact label; failing that, any letter case; failing that, the same number ("007" for 7). */
function matchingLabels(labels: readonly string[], value: string): number[] {
  const wanted = tidyName(value);
  const tests = [
    (label: string) => label === wanted,
    (label: string) => label.toLowerCase() === wanted.toLowerCase(),
    (label: string) => numberIn(label) === numberIn(wanted),
  ];
  const test = tests.find((candidate) => labels.some(candidate));
  return labels.flatMap((label, code) => (test?.(label) ? [code] : []));
}

function requireTime(time: TimeColumn | null, scales: TimeColumn["scale"][], flags: string[]): TimeColumn {
  if (time && scales.includes(time.scale)) return time;
  const message = "The rows have no dates to filter by. Choose the time column, or remove the filter.";
  throw new Problem("data", "no-time-column", message, ["--time-column", ...flags]);
}

function extent({ written, scale }: TimeColumn): string {
  const show = scale === "number" ? String : dateText;
  const first = written.reduce((least, time) => (time < least ? time : least), Infinity);
  const last = written.reduce((most, time) => (time > most ? time : most), -Infinity);
  return first > last ? "without readable times" : `from ${show(first)} to ${show(last)}`;
}

/** The first and last moment of a year, month, day or time, and the times to compare them with. */
function period(bound: string, time: TimeColumn, flag: string): { first: number; last: number; times: Float64Array } {
  const text = bound.trim();
  const times = time.written;
  if (time.scale === "number") {
    if (!Number.isNaN(numberIn(text))) return { first: numberIn(text), last: numberIn(text), times };
    const message = `The time column holds plain numbers, so the range needs a number, not ${quoted(bound)}.`;
    throw new Problem("data", "no-time-column", message, [flag, "--date-format"]);
  }
  const until = (first: number, next: number): ReturnType<typeof period> => ({ first, last: next - 0.001, times });
  const [, year, month] = /^(\d{4})(?:-(0?[1-9]|1[0-2]))?$/.exec(text) ?? [];
  if (year) return until(midnight(Number(year), Number(month ?? 1), 1), Date.UTC(Number(year), Number(month ?? 12)));
  const stamp = new Stamp();
  if (!parseDate(text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3"), stamp) || stamp.layout !== "known") {
    const remedy = "Write it year first: 2012, 2012-06, 2012-06-29 or 2012-06-29T17:30.";
    throw new Problem("usage", "bad-option", `${quoted(bound)} is not a date. ${remedy}`, [flag]);
  }
  const first = stamp.date + stamp.clock;
  if (Number.isNaN(stamp.offset)) return until(first, first + (text.includes(":") ? SECOND : DAY));
  const instant = first - stamp.offset * MINUTE;
  return { ...until(instant, instant + SECOND), times: time.instants };
}
