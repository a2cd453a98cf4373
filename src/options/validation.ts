import * as v from "valibot";
import { Problem } from "../core/problem";
import { grouped } from "../core/wording";

export const MAX_POSITION = 2 ** 31 - 1;

type NumberSchema = v.GenericSchema<number>;

export function wholeNumber(name: string, least: number, most: number): NumberSchema {
  const message = `${name} must be a whole number from ${grouped(least)} to ${grouped(most)}`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(most, message));
}

export function share(name: string, example: number): NumberSchema {
  const message = `${name} must lie between 0 and 1, such as ${example}`;
  return v.pipe(v.number(message), v.gtValue(0, message), v.ltValue(1, message));
}

export function listOf<Item>(name: string, item: v.GenericSchema<Item>, most: number): v.GenericSchema<Item[]> {
  const message = `The list of ${name} must hold from 1 to ${most} entries`;
  return v.pipe(v.array(item, message), v.minLength(1, message), v.maxLength(most, message));
}

export function oneOf<const Options extends readonly string[]>(
  name: string,
  options: Options,
): v.GenericSchema<Options[number]> {
  return v.picklist(options, `${name} must be one of ${options.join(", ")}`);
}

/** Parses a value that came from outside, or refuses it with the first fault. */
export function validated<Output>(schema: v.GenericSchema<unknown, Output>, value: unknown): Output {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue) ?? "the top level";
  // Our own messages name their field; the library's begin with "Invalid" and do not.
  const message = issue.message.startsWith("Invalid")
    ? `The field "${field}" is not as expected (${issue.message}). Correct or remove it.`
    : `${issue.message}${issue.received === "NaN" || issue.input === undefined ? "" : `, not ${issue.received}`}.`;
  throw new Problem("usage", "bad-request", message);
}
