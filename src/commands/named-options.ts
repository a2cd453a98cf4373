import { Problem } from "../core/problem";
import type { Field } from "../options";
import { FLAGS, takes, type FlagOfOption, type Use } from "../options/flags";
import { SEVERAL_HELP, type Call } from "./call";

/** By the flag's name in camel case. Null stands for an option that asks for several series. */
export type NamedOptions = Map<string, FlagOfOption | null>;

/** These pick rows and columns out of a file, or need its dates. */
const OF_A_FILE: Field[] = ["reading", "column", "where", "from", "to", "months", "lines", "peaks", "yearStart"];

export const camelCase = (flag: string): string =>
  flag.slice(2).replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

const named = (flags: FlagOfOption[]): NamedOptions =>
  new Map(flags.map((entry) => [camelCase(entry.flag.name), entry]));

/** The options of a command on a file. */
export function optionsOf(command: string): NamedOptions {
  if (command === "columns") return named(FLAGS.filter(({ option }) => option.stage === "reading"));
  const options = named(FLAGS.filter(({ option }) => takes(command, option)));
  for (const name of Object.keys(SEVERAL_HELP)) options.set(name, null);
  return options;
}

/** Those of them that apply to bare values. */
export function valueOptionsOf(command: string): NamedOptions {
  return named(FLAGS.filter(({ option }) => takes(command, option) && !OF_A_FILE.includes(option.field)));
}

/** Whether the option may be given as an array. A request holds one column, but a call may name several. */
export function takesList({ flag, option }: FlagOfOption): boolean {
  return flag.repeats === true || flag.argument === "LIST" || option.field === "column";
}

/** The call of the command line that an object of options stands for. */
export function callFrom(known: NamedOptions, options: unknown): Call {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw refusal("The options must be an object, such as { quantile: 0.9 }.");
  }
  const given: [string, unknown][] = Object.entries(options).filter(([, value]) => value !== undefined);
  const call: Call = { uses: [] };
  for (const [name, value] of given) {
    const entry = known.get(name);
    if (entry === undefined) {
      const message = `There is no option "${name}". Use ${[...known.keys()].join(", ")}.`;
      throw new Problem("usage", "unknown-option", message);
    }
    if (entry) {
      const rival = given.find(([other]) => other !== name && known.get(other)?.option === entry.option);
      if (rival && !entry.option.flagsCombine) throw exclusion(name, rival[0]);
      call.uses.push(...textsOf(name, entry, value).map((text): Use => [entry.flag.name, text]));
    } else if (name === "allColumns") call.allColumns = switchFrom(name, value);
    else call.groupBy = textFrom(name, value);
  }
  if (call.allColumns && call.uses.some(([flag]) => flag === "--column")) throw exclusion("allColumns", "column");
  return call;
}

function textsOf(name: string, entry: FlagOfOption, value: unknown): string[] {
  if (entry.flag.argument === undefined) return switchFrom(name, value) ? [""] : [];
  if (!takesList(entry)) return [textFrom(name, value)];
  const texts = [value].flat().map((item) => textFrom(name, item, "an array of numbers or strings"));
  return entry.flag.argument === "LIST" && !entry.flag.repeats && !entry.option.addsUp ? [texts.join()] : texts;
}

function switchFrom(name: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw refusal(`"${name}" must be true or false.`);
}

function textFrom(name: string, value: unknown, expected = "a number or a string"): string {
  if (typeof value === "number" || typeof value === "string") return String(value);
  throw refusal(`"${name}" must be ${expected}.`);
}

function exclusion(one: string, other: string): Problem {
  return refusal(`"${one}" and "${other}" exclude each other. Give one.`);
}

function refusal(message: string): Problem {
  return new Problem("usage", "bad-request", message);
}
