import { advisedBlockLengths } from "../../core/estimators/blocks";
import type { Note } from "../../core/problem";
import { timeText } from "../../core/wording";
import type { Quantity } from "../../input/types";
import type { SeriesSummary, Subject } from "../session/subject";

export interface Overview {
  series: SeriesSummary;
  /** The first and last date; null without a time column. */
  period: [string, string] | null;
  /** Of the column, before any transform. */
  quantity: Quantity;
  /** It has return levels, but no episodes. */
  isPeakList: boolean;
  advisedBlockLengths: [number, number];
  notes: Note[];
}

export function overviewOf({ summary, n, loaded: { time, notes, quantity, peaks } }: Subject): Overview {
  return {
    series: summary,
    period: time && [timeText(time.times[0], false), timeText(time.times[n - 1], false)],
    quantity,
    isPeakList: peaks !== undefined,
    advisedBlockLengths: advisedBlockLengths(n),
    notes,
  };
}
