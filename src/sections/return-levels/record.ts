import type { Request } from "../../analysis/session/request";
import type { Subject } from "../../analysis/session/subject";
import { valuesPerYear } from "../../series/time/years";
import { Problem } from "../../core/problem";
import type { Series, Tail } from "../../core/series";
import { quoted } from "../../core/wording";
import { shownQuantity } from "../../display/quantity";
import type { Quantity } from "../../input/types";
import type { LoadedSeries } from "../../series/types";

/** The values that return levels are fitted to. They face the tail, and are never adjusted. */
export interface DataRecord {
  loaded: LoadedSeries;
  series: Series;
  tail: Tail;
  quantity: Quantity;
  perYear: number;
  /** Without the gaps. */
  years: number;
}

/** Null when neither dates nor the request tell how many values make a year. */
export function perYearOf(loaded: LoadedSeries, { perYear, months }: Request): number | null {
  if (loaded.peaks?.kind === "yearly") return 1;
  return perYear ?? valuesPerYear(loaded, months);
}

export function recordOf({ loaded, tail, raw }: Subject, request: Request): DataRecord {
  const perYear = perYearOf(loaded, request);
  if (perYear === null) {
    const cause = loaded.time ? "has no two values in a row" : "has no dates";
    const message = `${quoted(loaded.column)} ${cause}, so the length of a year is unknown. Give the values per year: 365 for daily values, 252 for trading days, 1 for yearly extremes.`;
    throw new Problem("data", "no-values-per-year", message, ["--per-year"]);
  }
  const { name, unit } = shownQuantity(loaded, request);
  const quantity = { name: tail === "absolute" ? `Size of ${name}` : name, unit };
  return { loaded, tail, quantity, series: raw.series, perYear, years: loaded.series.values.length / perYear };
}
