import { DAY, HOUR, SECOND } from "../../core/time";
import { midnight } from "../cells/calendar";
import type { Member } from "../containers/zip";
import { elementsOf } from "./xml";

/** A workbook stores times as numbers of days. Only a cell's format tells them from measurements. */
export type CellFormat = "number" | "date" | "clock" | "elapsed";

/** The formats that ECMA-376 (part 1, 18.8.30) numbers itself, East Asian and Thai ones included. */
const BUILT_IN: [first: number, last: number, format: CellFormat][] = [
  [14, 17, "date"],
  [18, 21, "clock"],
  [22, 22, "date"],
  [27, 31, "date"],
  [32, 35, "clock"],
  [36, 36, "date"],
  [46, 46, "elapsed"],
  [45, 47, "clock"],
  [50, 58, "date"],
  [71, 81, "date"],
];

function formatOf(code: string): CellFormat {
  // Quoted and escaped text, colours and locales hold letters that stand for nothing.
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  if (/[#?]|(?<![s0]\.|\.0+)0/i.test(letters)) return "number";
  if (/[yd]|mmm/i.test(letters)) return "date";
  if (/\[[hms]/i.test(letters)) return "elapsed";
  return /[hs]/i.test(letters) ? "clock" : "number";
}

/** By the index that a cell gives as its style. */
export function cellFormats(styles: Member | undefined): CellFormat[] {
  const codes = new Map(
    elementsOf(styles, "numFmt", "numFmts").map(({ numFmtId, formatCode }) => [numFmtId, formatCode]),
  );
  return elementsOf(styles, "xf", "cellXfs").map(({ numFmtId }) => {
    const code = codes.get(numFmtId);
    if (code !== undefined) return formatOf(code);
    return BUILT_IN.find(([first, last]) => Number(numFmtId) >= first && Number(numFmtId) <= last)?.[2] ?? "number";
  });
}

/** Excel counts a 29 February 1900 that did not exist. Other programs count "evenly" from 30 December 1899. */
export type DateSystem = "1900" | "1904" | "even";
export const FALSE_LEAP_DAY = 60;
/** A time of day that was filled down past midnight has gained days, but fewer than any date after 1909. */
const MOST_DAYS_GAINED = 3650;
const YEAR_10000 = 2_958_466;
/** Filling a column by adding hours drifts by a few milliseconds. */
const DRIFT = 20;
/** More than the minutes of a day. */
const MOST_REMEMBERED = 2000;

/** A stored number as text that can be read in one way only. */
export function numberText(stored: string, format: CellFormat, system: DateSystem): string {
  const value = format === "number" ? NaN : Number(stored);
  if (!(Math.abs(value) < YEAR_10000 - 1462)) {
    // 1.234 could be a thousand and more; 1.2340 cannot.
    return stored.charAt(stored.length - 4) === "." && !/e/i.test(stored) ? `${stored}0` : stored;
  }
  const exact = Math.round(value * DAY);
  const whole = Math.round(exact / SECOND) * SECOND;
  const elapsed = Math.abs(exact - whole) < DRIFT ? whole : exact;
  if (format === "elapsed" && elapsed < 0) return stored;
  if (format === "elapsed" || (format === "clock" && elapsed === DAY))
    return String(Math.floor(elapsed / HOUR)).padStart(2, "0") + clockText(elapsed).slice(2);
  const isClock =
    format === "clock" ? value >= 0 && value < MOST_DAYS_GAINED : value > 0 && value < 1 && system === "1900";
  if (isClock) return clockText(elapsed);
  const isEarly = system === "1900" && value >= 1 && value < FALSE_LEAP_DAY;
  const dayZero = system === "1904" ? midnight(1904, 1, 1) : midnight(1899, 12, isEarly ? 31 : 30);
  const date = dayText(Math.floor((dayZero + elapsed) / DAY));
  return elapsed % DAY === 0 ? date : `${date}T${clockText(elapsed)}`;
}

/** `toISOString` is slow, and neighbouring rows share their day or their time of day. */
function remembered(textOf: (key: number) => string): (key: number) => string {
  const known = new Map<number, string>();
  return (key) => {
    if (known.size > MOST_REMEMBERED) known.clear();
    return known.get(key) ?? known.set(key, textOf(key)).get(key)!;
  };
}

const dayText = remembered((day) => new Date(day * DAY).toISOString().slice(0, 10));
const timeOfDayText = remembered((time) => new Date(time).toISOString().slice(11, time % SECOND === 0 ? 19 : 23));

function clockText(time: number): string {
  return timeOfDayText(time - Math.floor(time / DAY) * DAY);
}
