import { crossingsAt } from "../crossings";
import type { Note } from "../problem";
import type { Series } from "../series";
import { grouped } from "../wording";
import { cycleOf } from "./seasons";
import { trendIn } from "../explain/trend";

/** Ties are heavy when they are at least this many, and this share of s. Moving maxima tie in small groups. */
const FEWEST_TIES = 10;
const LEAST_TIE_SHARE = 0.25;

/** Warnings for a series that plainly is not stationary, or too coarse, at the level u with rank s. */
export function assumptionNotes(
  series: Series,
  u: number,
  s: number,
  times: Float64Array | null,
  crossings = crossingsAt(series, u),
): Note[] {
  const { values } = series;
  const { n, upcrossings } = crossings;
  const notes: Note[] = [];
  const warn = (code: string, message: string): void => void notes.push({ code, message, warning: true });

  const trend = trendIn(values);
  if (trend?.of === "middle") {
    warn(
      "trend",
      "The series trends or wanders, so its high values gather in a few periods and η means little. " +
        "Analyse its differences or, for prices, its log-returns.",
    );
  } else if (trend) {
    warn(
      "trend",
      "Extremes become steadily more or less frequent over the series, and such a trend looks like clustering. " +
        "Analyse a shorter period, or rescale the series first.",
    );
  }

  const cycle = cycleOf(upcrossings.positions, n, times);
  if (cycle !== null) {
    warn(
      "seasons",
      `The upcrossings follow ${cycle}, and a busy season looks like clustering. ` +
        "Analyse one season at a time, or remove the cycle first.",
    );
  }

  const ties = countEqual(values, u);
  if (ties >= Math.max(FEWEST_TIES, LEAST_TIE_SHARE * s)) {
    warn(
      "ties",
      `${grouped(ties)} values equal the level and do not count as exceeding it, so the estimates jump between levels. ` +
        "Compare the neighbouring levels, or use less coarsely rounded data.",
    );
  }
  return notes;
}

function countEqual(values: Float64Array, u: number): number {
  let count = 0;
  for (let p = 0; p < values.length; p++) count += +(values[p] === u);
  return count;
}
