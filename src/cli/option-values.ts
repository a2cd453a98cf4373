import { InvalidArgumentError } from "commander";
import { orProblem, Problem } from "../core/problem";
import { numberFrom } from "../options/spellings";

/** For a flag that belongs to one command, and is no part of a request. */
export function aNumber(text: string): number {
  const number = orProblem(() => numberFrom(text));
  if (number instanceof Problem) throw new InvalidArgumentError(number.message);
  return number;
}

export function numbers(text: string): number[] {
  return text.split(",").map(aNumber);
}
