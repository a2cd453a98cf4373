import { selectionOf, type Request } from "../../analysis/session/request";
import type { Session } from "../../analysis/session/session";
import { extremesOf } from "../../core/level";
import { orProblem, Problem } from "../../core/problem";
import { EFFECTS } from "../../core/return-levels/effects";
import type { Covariate } from "../../core/return-levels/moving-fit";
import { LEAST_SHARE } from "../../core/return-levels/yearly-maxima";
import { counted, listed, measured, quoted, rounded } from "../../core/wording";
import { withUnit } from "../../display/quantity";
import type { Quantity } from "../../input/types";
import { TIME } from "../../options/return-levels";
import type { LoadedSeries } from "../../series/types";
import type { DataRecord } from "./record";
import { isRanked, yearFinder, yearRanges, type Years } from "./years";

export interface YearlyCovariate extends Covariate {
  /** As it is given in a request. */
  name: string;
  /** Null for time. */
  quantity: Quantity | null;
  /** "1981", "1981/82", "year 51" or "AO = 1.3". */
  textOf(value: number): string;
}

/** Yearly means that differ by less than this share of their size differ by arithmetic alone. */
const BLUR = 1e-12;

/** The covariate of each year that has an extreme. */
export function covariateOf(
  wanted: string,
  record: DataRecord,
  years: Years,
  request: Request,
  session: Session | undefined,
): YearlyCovariate {
  const column = wanted.toLowerCase() === TIME ? null : columnOf(wanted, record, request, session);
  if (!column && isRanked(record))
    throw refusal("The values have no dates and are sorted by size, so they show no trend. Give each its year.");
  const values = column ? yearlyMeans(column, record, years, request) : Float64Array.from(years.numbers);
  if (column && values.length > 1 && values.every((value) => Math.abs(value - values[0]) <= BLUR * Math.abs(value))) {
    throw refusal(
      `The covariate ${quoted(column.column)} is constant: it is ${measured(values[0], 6)} in every year, so it can explain no change. Choose another column, or time.`,
    );
  }
  const { min, max } = extremesOf(years.maxima);
  if (request.effect === "scale" && min < 0 && max > 0) {
    const message =
      "The yearly extremes lie on both sides of zero, so they cannot grow in proportion. Choose the effect shift.";
    throw new Problem("data", "bad-effect", message, ["--effect"]);
  }
  return {
    name: column?.column ?? TIME,
    quantity: column?.quantity ?? null,
    textOf: (value) =>
      column ? `${column.quantity.name} = ${withUnit(rounded(value), column.quantity)}` : yearText(value, years),
    values,
    at: request.at ?? values.at(-1)!,
    effect: EFFECTS[request.effect],
  };
}

/** A lower number is a count of years, and no date. */
const FIRST_DATED = 1000;

function yearText(year: number, { nameOf }: Years): string {
  const name = Number.isInteger(year) ? nameOf(year) : String(year);
  return year < FIRST_DATED ? `year ${name}` : name;
}

function columnOf(
  wanted: string,
  { loaded }: DataRecord,
  request: Request,
  session: Session | undefined,
): LoadedSeries {
  if (!session) throw refusal(`Bare values have no column ${quoted(wanted)}. The covariate can only be time.`);
  const { where, from, to, months, lines } = selectionOf(request);
  const selection = { column: wanted, where, from, to, months, lines, peaks: "none" as const };
  const column = orProblem(() => session.dataset(request).load(selection));
  if (column instanceof Problem) {
    // The reader's flags would send the user to the option of the main column.
    const message = `The covariate must be time or a column of numbers. ${column.message}`;
    throw new Problem(column.kind, column.code, message, ["--covariate"]);
  }
  if (loaded.peaks && column.column === loaded.column) {
    throw refusal(
      `${quoted(column.column)} holds the extremes, so it cannot explain them. Choose another column, or time.`,
    );
  }
  return column;
}

function yearlyMeans(column: LoadedSeries, record: DataRecord, years: Years, request: Request): Float64Array {
  const { loaded, perYear } = record;
  const yearOf = loaded.peaks ? yearOfSameRow(column, record, request) : yearFinder(column, perYear, request);
  const tallies = new Map(years.numbers.map((year) => [year, { total: 0, count: 0 }]));
  column.series.values.forEach((value, position) => {
    const tally = tallies.get(yearOf(position));
    if (!tally) return;
    tally.total += value;
    tally.count++;
  });
  const fewest = loaded.peaks ? 1 : Math.max(1, Math.floor(LEAST_SHARE * perYear));
  const holes = years.numbers.filter((year) => tallies.get(year)!.count < fewest);
  if (holes.length > 0) {
    throw refusal(
      `The covariate ${quoted(column.column)} has holes: ${fewest === 1 ? "it is" : "over a fifth of its values are"} missing in ${counted(holes.length, "year")} (${listed(yearRanges(holes, years.nameOf))}). Fill them in, keep to the dates that it covers, or choose another covariate.`,
    );
  }
  return Float64Array.from(tallies.values(), ({ total, count }) => total / count);
}

function yearOfSameRow(column: LoadedSeries, { loaded, perYear }: DataRecord, request: Request): (p: number) => number {
  const yearOf = yearFinder(loaded, perYear, request);
  const byLine = new Map(Array.from(loaded.lines, (line, position) => [line, yearOf(position)]));
  return (position) => byLine.get(column.lines[position]) ?? NaN;
}

function refusal(message: string): Problem {
  return new Problem("data", "bad-covariate", message, ["--covariate"]);
}
