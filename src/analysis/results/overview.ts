import { advisedBlockLengths } from "../../core/estimators/blocks";
import type { Note } from "../../core/problem";
import { timeText } from "../../core/wording";
import type { SeriesSummary, Subject } from "../session/subject";

export interface Overview {
  series: SeriesSummary;
  /** The first and last date; null without a time column. */
  period: [string, string] | null;
  advisedBlockLengths: [number, number];
  notes: Note[];
}

export function overviewOf({ summary, n, loaded: { time, notes } }: Subject): Overview {
  return {
    series: summary,
    period: time && [timeText(time.times[0], false), timeText(time.times[n - 1], false)],
    advisedBlockLengths: advisedBlockLengths(n),
    notes,
  };
}
