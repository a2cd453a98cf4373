import { median } from "../../core/level";
import { DAY_ZERO, elapsedIn } from "../cells/date";
import { type CellKind, kindOf, prevailingKind, spread } from "../cells/kind";
import { numberIn } from "../cells/number";
import { vagueDate } from "../cells/vague-date";
import type { Layout } from "../layout/layout";

/** A column as the first rows show it. */
export interface Profile {
  /** 0-based. */
  index: number;
  name: string;
  isNamed: boolean;
  kind: CellKind;
  /** The cells that are not blank, trimmed. */
  cells: string[];
  /** Empty unless the kind is "number". */
  numbers: number[];
}

export function profileColumns({ names, sample }: Pick<Layout, "names" | "sample">): Profile[] {
  return names.map((name, index) => {
    const cells = sample.map((row) => row[index]?.trim() ?? "").filter(Boolean);
    const judged = spread(cells, 100);
    const hasClocks = judged.some((cell) => /^\d\d?:/.test(cell));
    const areClocks = judged.every((cell) => DAY_ZERO.test(cell) || (hasClocks && elapsedIn(cell) >= 0));
    const kinds = judged.map((cell) => (areClocks ? "clock" : kindOf(cell)));
    // Among dates, a bare year is a date too.
    const hasDates = kinds.includes("date");
    const kind = prevailingKind(kinds.map((own, i) => (hasDates && vagueDate(judged[i]) ? "date" : own)));
    const numbers = kind === "number" ? cells.map(numberIn).filter((value) => !Number.isNaN(value)) : [];
    return { index, name, isNamed: name !== `Column ${index + 1}`, kind, cells, numbers };
  });
}

/** Whether nearly all items pass: the first rows may include a footer or a slip. */
export function nearlyAll<T>(items: readonly T[], test: (item: T) => unknown, share = 0.9): boolean {
  return items.length > 0 && items.filter(test).length >= share * items.length;
}

/** The changes from row to row, where there is one. */
export function changes(numbers: readonly number[]): number[] {
  return numbers
    .slice(1)
    .map((value, i) => value - numbers[i])
    .filter((change) => change !== 0);
}

export function runsOneWay(numbers: readonly number[], share?: number): boolean {
  const steps = changes(numbers);
  return nearlyAll(steps, (step) => step > 0, share) || nearlyAll(steps, (step) => step < 0, share);
}

export function countsRows(numbers: readonly number[]): boolean {
  const steps = changes(numbers);
  const isSteady = steps.length >= 2 && steps.length >= 0.9 * (numbers.length - 1);
  return isSteady && runsOneWay(numbers) && nearlyAll(steps, (step) => Math.abs(step) === 1);
}

export function isSteady(numbers: readonly number[]): boolean {
  const steps = changes(numbers);
  const usual = steps.toSorted((a, b) => a - b)[steps.length >> 1];
  return runsOneWay(numbers) && nearlyAll(steps, (step) => Math.abs(step / usual - 1) < 0.15, 0.7);
}

/** The usual step, and the number of steps that are far from it or go against the rest. */
export function spacingOf(times: Float64Array): { usual: number; roughness: number } {
  const steps = times
    .subarray(1)
    .map((time, row) => time - times[row])
    .filter((step) => Math.abs(step) > 0);
  const usual = steps.length > 0 ? median(steps) : 0;
  return { usual, roughness: steps.filter((step) => !(step / usual > 0.2 && step / usual < 5)).length };
}
