import { extremesOf } from "../../core/level";
import { Problem } from "../../core/problem";
import { counted, rounded } from "../../core/wording";
import type { LoadedSeries } from "../../series/types";

const FEWEST_VALUES = 10;

export interface SeriesSummary {
  column: string;
  group: string | null;
  rows: number;
  missing: number;
  n: number;
  segments: number;
  min: number;
  max: number;
  first: number;
  last: number;
}

/** Refuses a series that has no extremes to analyse. */
export function summaryOf(loaded: LoadedSeries, group: string | null): SeriesSummary {
  const { column, rows, missing, series } = loaded;
  const { values, bounds } = series;
  const n = values.length;
  if (n < FEWEST_VALUES) {
    const message = `"${column}" leaves ${counted(n, "value")}, and an estimate needs at least ${FEWEST_VALUES}, ideally thousands. Use a longer series or widen the filters.`;
    throw new Problem("data", "too-few-values", message);
  }
  const { min, max } = extremesOf(values);
  if (min === max) {
    const message = `Every analysed value of "${column}" is ${rounded(min, 6)}, so it has no extremes. Choose another column or transform.`;
    throw new Problem("data", "constant", message, ["--column", "--transform"]);
  }
  const segments = bounds.length - 1;
  return { column, group, rows, missing, n, segments, min, max, first: values[0], last: values[n - 1] };
}
