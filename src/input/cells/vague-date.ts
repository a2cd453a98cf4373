import { midnight } from "./calendar";

/** A date of which only the year, or the year and month, is known. */
export interface VagueDate {
  start: number;
  known: "year" | "month";
}

const UNKNOWN = String.raw`0?0|\?\??|xx|--|\*\*|99`;
const FIELD = String.raw`\d\d?|${UNKNOWN}`;
const YEAR = String.raw`(?<year>1\d{3}|20\d\d)`;
const SPELLINGS = [
  String.raw`${YEAR}(?:[-/.](?<month>${FIELD})(?:[-/.](?:${FIELD}))?)?`,
  String.raw`${YEAR}(?<month>\d\d)(?:00|99)`,
  // A day cannot be known without its month, so either order leaves the month.
  String.raw`(?:${UNKNOWN})[-/.](?<month>${FIELD})[-/.]${YEAR}`,
  String.raw`(?<month>${FIELD})[-/.](?:${UNKNOWN})[-/.]${YEAR}`,
].map((spelling) => new RegExp(`^${spelling}(?:[ T]00:00(?::00)?)?$`, "i"));
const HAS_UNKNOWN = new RegExp(String.raw`^\d{4}(?:\d\d(?:00|99))?$|(?:^|[-/.])(?:${UNKNOWN})(?:$|[-/. T])`, "i");

/** 1918, 1918-00-00 or 00.05.1952, as lists of floods date their oldest. */
export function vagueDate(cell: string): VagueDate | undefined {
  const text = cell.trim();
  if (!HAS_UNKNOWN.test(text)) return undefined;
  const parts = SPELLINGS.map((spelling) => spelling.exec(text)).find(Boolean)?.groups;
  return parts && dateWithin(Number(parts.year), Number(parts.month) % 99 || 0);
}

/** The month is 0 where it is not known. */
export function dateWithin(year: number, month: number): VagueDate | undefined {
  const start = midnight(year, month || 1, 1);
  return Number.isNaN(start) ? undefined : { start, known: month ? "month" : "year" };
}
