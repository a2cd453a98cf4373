import { Problem } from "../core/problem";
import type { Field } from "../options";
import { FLAGS, takes, type FlagOfOption, type Use } from "../options/flags";

/** These pick rows and columns out of a file, or need its dates. */
const OF_A_FILE: Field[] = ["reading", "column", "where", "from", "to", "months", "lines", "yearStart"];

const camelCase = (flag: string): string =>
  flag.slice(2).replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** The flags of a command that apply to bare values, by their names in camel case. */
export function optionsOf(command: string): Map<string, FlagOfOption> {
  const taken = FLAGS.filter(({ option }) => takes(command, option) && !OF_A_FILE.includes(option.field));
  return new Map(taken.map((entry) => [camelCase(entry.flag.name), entry]));
}

/** The call of the command line that an object of options stands for. */
export function usesFrom(command: string, options: unknown): Use[] {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw refusal("The options must be an object, such as { quantile: 0.9 }.");
  }
  const known = optionsOf(command);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return given.flatMap(([name, value]): Use[] => {
    const entry = known.get(name);
    if (!entry) {
      throw new Problem(
        "usage",
        "unknown-option",
        `There is no option "${name}". Use ${[...known.keys()].join(", ")}.`,
      );
    }
    const rival = given.find(([other]) => other !== name && known.get(other)?.option === entry.option);
    if (rival && !entry.option.flagsCombine) throw refusal(`"${name}" and "${rival[0]}" exclude each other. Give one.`);
    return textsOf(name, entry, value).map((text) => [entry.flag.name, text]);
  });
}

function textsOf(name: string, { flag, option }: FlagOfOption, value: unknown): string[] {
  if (flag.argument === undefined) {
    if (typeof value !== "boolean") throw refusal(`"${name}" must be true or false.`);
    return value ? [""] : [];
  }
  const takesList = flag.repeats === true || flag.argument === "LIST";
  const items: unknown[] = takesList && Array.isArray(value) ? value : [value];
  const texts = items.map((item) => {
    if (typeof item === "number" || typeof item === "string") return String(item);
    throw refusal(`"${name}" must be ${takesList ? "an array of numbers or strings" : "a number or a string"}.`);
  });
  return flag.repeats || option.addsUp ? texts : [texts.join()];
}

function refusal(message: string): Problem {
  return new Problem("usage", "bad-request", message);
}
