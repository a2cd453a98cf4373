import { Problem } from "../../core/problem";
import { listed, quoted } from "../../core/wording";
import { tidyName } from "../layout/names";
import { canBe, isYear } from "../time/parts";
import type { ColumnInfo } from "../types";
import {
  nameMerit,
  namesAnyYear,
  namesCalendar,
  namesFlag,
  namesCode,
  namesPlace,
  namesPart,
  namesRowNumber,
  namesSeries,
} from "../vocabulary";
import { countsRows, type Profile, runsOneWay } from "./profile";

export function roleOf(profile: Profile, timeColumns: readonly number[], width: number): ColumnInfo["role"] {
  const { index, name, isNamed, kind, numbers } = profile;
  if (timeColumns.includes(index) || kind === "date" || kind === "clock") return "time";
  if (kind !== "number") return kind === "word" ? "text" : "empty";
  if (width === 1) return "value";
  const isWhole = numbers.every(Number.isInteger);
  const isCalendar =
    namesCalendar(name) ||
    (["year", "month", "day", "dayOfYear", "hour"] as const).some(
      (part) => namesPart(name, part) && (part === "hour" || part === "year" || canBe(profile, part)),
    );
  if (namesAnyYear(name) && nameMerit(name) !== 1 && isYear(profile)) return "time";
  if (isCalendar && isWhole && nameMerit(name) <= 0) return "time";
  if (namesPlace(name) || (isWhole && (namesCode(name) || namesFlag(name) || namesSeries(name)))) return "index";
  const isRowName = isWhole && runsOneWay(numbers) && (namesRowNumber(name) || (!isNamed && index === 0));
  return isRowName || (countsRows(numbers) && index === 0 && nameMerit(name) <= 0) ? "index" : "value";
}

/** The 0-based column with this name or 1-based position. The exact spelling decides between "MM" and "mm". */
export function findColumn(
  wanted: string,
  names: readonly string[],
  otherNames: readonly string[][],
  flag: string,
): number {
  const name = tidyName(wanted);
  if (names.includes(name)) return names.indexOf(name);
  const loose = (text: string): string => text.normalize("NFKC").toLowerCase();
  const isAlike = (other: string): boolean => loose(other) === loose(name);
  const position = /^\d+$/.test(name) && Number(name) <= names.length ? Number(name) - 1 : -1;
  const onlyIn = (row: string[]): number => (name && row.filter(isAlike).length === 1 ? row.findIndex(isAlike) : -1);
  const matches = [names.findIndex(isAlike), position, ...otherNames.map(onlyIn)];
  const found = matches.find((index) => index >= 0 && index < names.length);
  if (found !== undefined) return found;
  const message = `There is no column ${quoted(wanted)}. The columns are ${listed(names.map(quoted), 40)}.`;
  throw new Problem("usage", "unknown-column", message, [flag]);
}
