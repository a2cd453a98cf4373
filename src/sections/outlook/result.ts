import { Latest } from "../../analysis/session/latest";
import type { Level, Subject } from "../../analysis/session/subject";
import { criticalValue } from "../../core/normal";
import { afterStay, stayEndsOf, type AfterStay } from "../../core/outlook/after";
import { backtestOf, skillOf, type Forecasts } from "../../core/outlook/backtest";
import { forecastersOf, type Forecaster } from "../../core/outlook/forecasters";
import { questionOf, type Question } from "../../core/outlook/question";
import type { Note } from "../../core/problem";
import { counted } from "../../core/wording";
import { momentOf, stepScaleOf } from "../../series/time/steps";
import type { Input } from "../section";
import { horizonNotes, horizonOf, horizonText } from "./horizon";

/** With fewer crossings in the second half, one of them would decide the skill. */
const FEWEST_TESTED = 3;
/** In standard errors: a one-sided test at 10%. A model of noise scores below 0 on average, so it passes less often. */
const CLEAR_SKILL = 1.3;
/** Less would not change a chance by anything that one could act on. */
const LEAST_SKILL = 0.01;
const ONLY_PEAKS = "A list of peaks cannot tell what follows one. Use the full series that they were taken from.";

export interface After {
  count: number;
  chance: number | null;
  lower: number | null;
  upper: number | null;
  usual: number | null;
  reason: string | null;
}

export interface Now {
  /** The last date, or without a time column the number of values. */
  time: string | number;
  /** The usual one where the backtest shows no skill. */
  chance: number | null;
  usual: number | null;
  /** The last value is past the level, so a crossing needs a return first. */
  staying: boolean;
  reason: string | null;
}

export interface Backtest {
  forecasts: number;
  skill: number | null;
  /** Whether the skill stands out from luck. */
  skilful: boolean;
  reason: string | null;
}

export interface Outlook {
  level: Level;
  /** In steps. */
  horizon: number;
  /** Words, or null without a time column. */
  horizonTime: string | null;
  after: After;
  now: Now;
  backtest: Backtest;
  /** The cycles that the usual chance follows. */
  cycles: ("year" | "day")[];
  notes: Note[];
  /** What the charts and the CSV are made from. */
  evidence: {
    subject: Subject;
    /** The stays whose horizon runs into a gap, or past the end. */
    hidden: number;
    forecasts: Forecasts;
    afterWait: (wait: number) => AfterStay | null;
    chanceAt: Forecaster;
    usualAt: Forecaster;
  };
}

const known = new WeakMap<Subject, Latest<Omit<Outlook, "notes">>>();

/** Remembered, since the card and the section both ask for it. */
export function outlookOf({ subject, request }: Pick<Input, "subject" | "request">): Outlook {
  const { level, threshold: u, crossings } = subject.cut(request.level);
  const horizon = horizonOf(subject, request);
  if (!known.has(subject)) known.set(subject, new Latest());
  const outlook = known.get(subject)!.get([level, horizon, request.confidence], () => {
    const question = questionOf({ series: subject.series, timeline: subject.timeline, u, crossings, horizon });
    return { level, ...answered(question, subject, criticalValue(request.confidence)) };
  });
  return { ...outlook, notes: [...horizonNotes(subject, request, horizon), ...adjustmentNotes(subject)] };
}

function answered(question: Question, subject: Subject, z: number): Omit<Outlook, "level" | "notes"> {
  const { series, u, horizon, crossings, outcomes } = question;
  const { loaded, n } = subject;
  const span = horizonText(loaded, horizon);
  const forecasts = backtestOf(question);
  const unanswerable = loaded.peaks ? ONLY_PEAKS : whyUnanswerable(question, span);
  const tested = crossings.upcrossings.positions.filter((p) => p >= n >> 1 && outcomes[p] === 1).length;
  const backtest = judged(forecasts, tested, unanswerable ?? whyUntested(forecasts, tested, span));
  const { usual: usualAt, informed } = forecastersOf(question, n);
  const chanceAt = backtest.skilful ? informed : usualAt;
  const stayEnds = stayEndsOf(crossings);
  const afterWait = (wait: number): AfterStay | null => afterStay(stayEnds, outcomes, usualAt, wait, z);
  const { count = 0, chance = null, lower = null, upper = null, usual = null } = (!loaded.peaks && afterWait(0)) || {};
  const noStay = `No stay past the level ends with ${span} of unbroken record after it. Choose a shorter horizon, or a less extreme level.`;
  const withoutSkill =
    backtest.skill === null
      ? "This is the usual chance: the record allows no test of whether recent values tell more."
      : "This is the usual chance: in the backtest, recent values told nothing more.";
  return {
    horizon,
    horizonTime: stepScaleOf(loaded).unit === "step" ? null : span,
    after: { count, chance, lower, upper, usual, reason: count > 0 ? null : (unanswerable ?? noStay) },
    now: {
      time: momentOf(loaded, n - 1),
      chance: unanswerable ? null : chanceAt(n - 1),
      usual: unanswerable ? null : usualAt(n - 1),
      staying: series.values[n - 1] > u,
      reason: unanswerable ?? (backtest.skilful ? null : withoutSkill),
    },
    backtest,
    cycles: question.calendar.cycles,
    evidence: { subject, hidden: stayEnds.positions.length - count, forecasts, afterWait, chanceAt, usualAt },
  };
}

function whyUnanswerable({ crossings, outcomes }: Question, span: string): string | null {
  if (crossings.upcrossings.positions.length === 0) return "The level is never crossed. Choose another level.";
  if (outcomes.includes(1)) return null;
  return `No unbroken stretch of the record lasts over ${span} and holds a crossing. Choose a shorter horizon, or join the gaps.`;
}

function whyUntested(forecasts: Forecasts, tested: number, span: string): string | null {
  if (tested < FEWEST_TESTED) {
    return `The second half of the record has ${counted(tested, "crossing")} to test on, and it takes ${FEWEST_TESTED}. Choose a less extreme level, or a shorter horizon.`;
  }
  if (forecasts.outcomes.includes(0)) return null;
  return `In the second half of the record a crossing always came within ${span}. Choose a shorter horizon.`;
}

function judged(forecasts: Forecasts, tested: number, reason: string | null): Backtest {
  const count = forecasts.positions.length;
  if (reason !== null) return { forecasts: count, skill: null, skilful: false, reason };
  const { value, se } = skillOf(forecasts);
  // One lucky crossing can make 1/tested of skill, and a jackknife of a short record may not see that.
  const skilful = value > Math.max(CLEAR_SKILL * se, 1 / tested, LEAST_SKILL);
  return { forecasts: count, skill: value, skilful, reason };
}

function adjustmentNotes({ adjusted }: Subject): Note[] {
  const message =
    "The adjustment was fitted to the whole record, so the backtest has seen that much of the future. Its crossings are those of the moving level.";
  return adjusted ? [{ code: "adjusted-backtest", message }] : [];
}
