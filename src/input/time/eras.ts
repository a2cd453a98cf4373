import { parseDate } from "../cells/date";
import { Stamp } from "../cells/plain-date";
import { cleaned } from "../cells/words";
import { nearlyAll, type Profile } from "../columns/profile";
import type { TimeFormat } from "./format";

const stamp = new Stamp();

/** `common` rewrites a date year first, with the year of the common era. */
function era(label: string, pattern: RegExp, common: (parts: string[]) => string): TimeFormat {
  return {
    label,
    read(cell) {
      const parts = pattern.exec(cleaned(cell));
      return parts && parseDate(common(parts), stamp) ? stamp.date + stamp.clock : NaN;
    },
  };
}

const MINGUO = era(
  "years of the Republic of China",
  /^(?:民國)?(1[0-4]\d|[4-9]\d)([/.年]\d\d?[/.月]\d.*)$/,
  ([, year, rest]) => `${Number(year) + 1911}${rest}`,
);
/** The year before the first of each reign, by the first character of its name or by its initial. */
const REIGNS: Record<string, number> = { 昭: 1925, S: 1925, 平: 1988, H: 1988, 令: 2018, R: 2018 };
const JAPANESE = era(
  "Japanese eras",
  /^(昭和|平成|令和|[SHR])(\d\d?|元)([/.年]\d\d?[/.月]\d.*)$/,
  ([, reign, year, rest]) => `${REIGNS[reign[0]] + (Number(year) || 1)}${rest}`,
);
/** A model may run to such years too, but does not write them day first with slashes. */
const BUDDHIST = era(
  "Buddhist years",
  /^(\d\d?)\/(\d\d?)\/(2[45]\d\d)( .*)?$/,
  ([, day, month, year, clock = ""]) => `${Number(year) - 543}-${month}-${day}${clock}`,
);

/** Dates whose years count from another start. Read as common years, they would have their leap days wrong. */
export function eraFormatOf({ cells }: Profile): TimeFormat | undefined {
  const fits = (format: TimeFormat): boolean =>
    Number.isFinite(format.read(cells[0] ?? "")) && nearlyAll(cells, (cell) => Number.isFinite(format.read(cell)));
  // Two digits alone are a common year without its century.
  const hasLongYears = (): boolean => cells.some((cell) => /^(民國|\d{3})/.test(cell));
  return [JAPANESE, BUDDHIST, MINGUO].find((format) => fits(format) && (format !== MINGUO || hasLongYears()));
}
