import { samplePositions } from "../adjust/sample";
import { together, type Inputs } from "./inputs";
import { chanceFrom, fitLogistic, type Cases } from "./logistic";
import type { Question } from "./question";
import { Signals } from "./signals";

/** The gain in log-likelihood at which the recent values are half believed. Noise alone gains about this much. */
const DOUBTFUL_GAIN = 1;
/** Of each outcome. More would change the skill in its third decimal. */
const MOST_CASES = 3000;

/** The chance of a crossing within the horizon of a position. */
export type Forecaster = (position: number) => number;

export interface Forecasters {
  /** From the calendar alone. */
  usual: Forecaster;
  /** From the recent values too. It is quickest when asked in ascending order, and told the usual chance. */
  informed: (position: number, usual?: number) => number;
}

/** The steps to learn from, in ascending order. */
interface Lessons extends Pick<Cases, "outcomes" | "weights"> {
  positions: Int32Array;
}

/** Models that have seen only the first `known` values. */
export function forecastersOf(question: Question, known: number): Forecasters {
  const { calendar, horizon } = question;
  const past = question.outcomes.subarray(0, Math.max(0, known - horizon));
  const totals = [countOf(past, 0), countOf(past, 1)];
  if (totals.includes(0)) {
    // Half a case of each outcome keeps the chance off 0 and 1.
    const usual = (): number => (totals[1] / horizon + 0.5) / ((totals[0] + totals[1]) / horizon + 1);
    return { usual, informed: usual };
  }
  const lessons = lessonsIn(past, totals, horizon);
  const plain = fitted(calendar, lessons);
  const full = fitted(together(new Signals(question, known), calendar), lessons);
  const gain = Math.max(0, full.score - plain.score);
  const belief = gain / (gain + DOUBTFUL_GAIN);
  return {
    usual: plain.chanceAt,
    informed: (position, usual = plain.chanceAt(position)) => usual + belief * (full.chanceAt(position) - usual),
  };
}

/** Each outcome is sampled by itself, so that rare crossings are all kept. A horizon of steps weighs as one case. */
function lessonsIn(past: Int8Array, totals: number[], horizon: number): Lessons {
  const picks = totals.map((total) => samplePositions(total, MOST_CASES));
  const positions = new Int32Array(picks[0].length + picks[1].length);
  positions.set(placesOf(past, 0, picks[0]));
  positions.set(placesOf(past, 1, picks[1]), picks[0].length);
  const outcomes = Uint8Array.from(positions.sort(), (position) => past[position]);
  const weightOf = (outcome: number): number => totals[outcome] / picks[outcome].length / horizon;
  return { positions, outcomes, weights: [weightOf(0), weightOf(1)] };
}

function countOf(past: Int8Array, outcome: number): number {
  let count = 0;
  for (let p = 0; p < past.length; p++) count += +(past[p] === outcome);
  return count;
}

/** Where the picked ones stand, among all the steps that have this outcome. */
function placesOf(past: Int8Array, outcome: number, picks: Int32Array): Int32Array {
  const places = new Int32Array(picks.length);
  for (let i = 0, p = 0, seen = 0; i < picks.length; i++) {
    for (const pick = picks[i]; seen <= pick; p++) seen += +(past[p] === outcome);
    places[i] = p - 1;
  }
  return places;
}

function fitted(source: Inputs, { positions, outcomes, weights }: Lessons): { chanceAt: Forecaster; score: number } {
  const size = source.ridges.length;
  const inputs = new Float64Array(positions.length * size);
  positions.forEach((position, i) => source.write(position, inputs, i * size));
  const model = fitLogistic({ size, inputs, outcomes, weights }, source.ridges);
  const row = new Float64Array(size);
  const chanceAt: Forecaster = (position) => {
    source.write(position, row, 0);
    return chanceFrom(model, row);
  };
  return { chanceAt, score: model.score };
}
