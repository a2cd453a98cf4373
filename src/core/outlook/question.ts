import type { Crossings } from "../crossings";
import type { Series } from "../series";
import type { Timeline } from "../timeline";
import { calendarOf, type Calendar } from "./calendar";
import { outcomesOf } from "./outcomes";
import { scorerOf, type ScoresAmong } from "./scores";

interface Asked {
  series: Series;
  timeline: Timeline;
  u: number;
  crossings: Crossings;
  horizon: number;
}

/** Will the series cross u within the horizon? */
export interface Question extends Asked {
  outcomes: Int8Array;
  calendar: Calendar;
  scoresAmong: ScoresAmong;
}

export function questionOf(asked: Asked): Question {
  return {
    ...asked,
    outcomes: outcomesOf(asked.crossings, asked.horizon),
    calendar: calendarOf(asked.timeline),
    scoresAmong: scorerOf(asked.crossings),
  };
}
