import type { Request } from "../../analysis/session/request";
import type { Note } from "../../core/problem";
import type { ReturnLevel } from "../../core/return-levels/levels";
import type { Tail } from "../../core/series";
import { measured } from "../../core/wording";
import type { Style } from "../../display/table";

export const BEYOND: Record<Tail, string> = { upper: "above", lower: "below", absolute: "above" };
export const MOST_EXTREME: Record<Tail, string> = { upper: "largest", lower: "lowest", absolute: "largest" };

/** An estimate is rounded in its whole digits too: 80,304 → "80,300". */
export function levelFigure(value: number, significant: number): string {
  return measured(Number(value.toPrecision(significant)), significant);
}

/** A period is seldom known to more than two digits. */
export function periodFigure(years: number): string {
  return years > 1e6 ? "over a million" : levelFigure(years, 2);
}

export function yearsText(years: number, significant = 3): string {
  const digits = measured(years, significant);
  return `${digits} year${digits === "1" ? "" : "s"}`;
}

const FEWEST_DIGITS = 3;
const MOST_DIGITS = 14;
const MOST_DECIMALS = 10;

/** The decimal place of the second digit of the distance from a level to the nearer end of its interval. */
function lastPlace({ value, lower, upper }: ReturnLevel): number {
  const nearest = Math.min(...[lower, upper].map((end) => (end === null ? Infinity : Math.abs(end - value!))));
  return 1 - Math.floor(Math.log10(nearest));
}

/** Enough significant digits to tell the ends of a narrow interval from a level that is far from zero. */
export function digitsFor(level: ReturnLevel): number {
  const needed = Math.floor(Math.log10(Math.abs(level.value!))) + 1 + lastPlace(level);
  return Number.isFinite(needed) ? Math.min(MOST_DIGITS, Math.max(FEWEST_DIGITS, needed)) : FEWEST_DIGITS;
}

/** One number of decimals for a table of levels, so that they line up. */
export function styleFor(levels: readonly ReturnLevel[]): Style {
  const decimals = Math.max(0, ...levels.map(lastPlace));
  return decimals > MOST_DECIMALS ? "measure" : decimals;
}

/** "81 to 185", or "at least 81" where one end is open. */
export function endsText(lower: number | null, upper: number | null, write: (end: number) => string): string {
  if (lower === null) return `at most ${write(upper!)}`;
  return upper === null ? `at least ${write(lower)}` : `${write(lower)} to ${write(upper)}`;
}

/** The warnings in a few words each, for a place that has no room for their messages. */
export function cautionsText(notes: readonly Note[]): string {
  return notes.flatMap(({ code, warning }) => (warning ? [code.replaceAll("-", " ")] : [])).join(", ");
}

const CHANGES = { "log-returns": "log-return", returns: "return", differences: "change" };

/** What the levels measure, such as "Flow" or "the log-return of Close", and the sign that follows a figure. */
export function quantityOf(column: string, { transform, tail }: Request): { name: string; unit: string } {
  const change = transform && transform !== "none" ? CHANGES[transform] : null;
  const kind = tail === "absolute" ? `absolute ${change ?? "value"}` : change;
  return { name: kind ? `${kind} of ${column}` : column, unit: change?.endsWith("return") ? "%" : "" };
}
