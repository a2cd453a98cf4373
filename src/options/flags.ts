import * as v from "valibot";
import { Problem } from "../core/problem";
import { DECLARED, valueIn, withValue, type Declared, type Request } from "./index";
import type { Flag } from "./option";

export interface FlagOfOption {
  option: Declared;
  flag: Flag<unknown>;
}

/** One use of a flag. A switch has the empty text. */
export type Use = [flag: string, text: string];

export const FLAGS: FlagOfOption[] = DECLARED.flatMap((option) => option.flags.map((flag) => ({ option, flag })));

export function flagNamed(name: string): FlagOfOption {
  const found = FLAGS.find(({ flag }) => flag.name === name);
  if (!found) throw new Error(`No option has the flag ${name}.`);
  return found;
}

/** Whether a command of the command line takes an option. */
export function takes(command: string, { commands }: Declared): boolean {
  if (command === "summary" && commands?.includes("levels")) return true;
  return command === "report" || command === "show" || commands === undefined || commands.includes(command);
}

function read({ option, flag }: FlagOfOption, text: string, earlier: unknown): unknown {
  try {
    return flag.read(text, earlier);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw new Problem("usage", error.code, `${option.label} cannot be "${text}". ${error.message}`, [flag.name]);
  }
}

/** The request after these flags are added to the call that made it. It still has to be checked. */
export function withFlags(request: Partial<Request>, uses: readonly Use[]): Partial<Request> {
  return uses.reduce((changed, [name, text]) => {
    const found = flagNamed(name);
    return withValue(changed, found.option, read(found, text, valueIn(changed, found.option)));
  }, request);
}

/** The same, but each option that is named starts afresh, as when a call overrides a saved analysis. */
export function overridden(request: Partial<Request>, uses: readonly Use[]): Partial<Request> {
  const named = uses.map(([name]) => flagNamed(name).option).filter(({ addsUp }) => !addsUp);
  return withFlags(
    named.reduce((cleared, option) => withValue(cleared, option, undefined), request),
    uses,
  );
}

function spelt({ flags }: Declared, value: unknown): Use[] {
  if (value === undefined) return [];
  return flags.flatMap((flag) => flag.write(value as never).map((text): Use => [flag.name, text]));
}

/** The flags that set an option to its value in a request. The default needs none. */
export function usesFor(request: Partial<Request>, option: Declared): Use[] {
  const uses = spelt(option, valueIn(request, option));
  return JSON.stringify(uses) === JSON.stringify(spelt(option, v.getDefault(option.schema))) ? [] : uses;
}

/** An option's value for a table of settings. Empty where it is the default. */
export function settingText(request: Partial<Request>, option: Declared): string {
  const named = option.flags.length > 1;
  return usesFor(request, option)
    .map(([name, text]) => (named ? `${name.slice(2)} ${text}` : (option.choices?.[text] ?? (text || "Yes"))))
    .join("; ");
}

export function wordsOf(uses: readonly Use[]): string[] {
  return uses.flatMap(([name, text]) => (flagNamed(name).flag.argument === undefined ? [name] : [name, text]));
}

/** Reads the words of a note's remedy. */
export function usesIn([name, ...rest]: readonly string[]): Use[] {
  if (name === undefined) return [];
  const isSwitch = flagNamed(name).flag.argument === undefined;
  return isSwitch ? [[name, ""], ...usesIn(rest)] : [[name, rest[0]], ...usesIn(rest.slice(1))];
}

/** What a field of the panel shows for a flag. */
export function fieldText(request: Partial<Request>, name: string): string {
  const { option, flag } = flagNamed(name);
  const value = valueIn(request, option);
  return value === undefined ? "" : flag.write(value).join(" ");
}

/** The request after text is typed into the field of a flag. No text gives the default. */
export function withFieldText(request: Partial<Request>, name: string, text: string): Partial<Request> {
  const { option, flag } = flagNamed(name);
  const texts = (flag.repeats ? text.split(/[\s;]+|,\s+/) : [text]).filter(Boolean);
  return withFlags(
    withValue(request, option, undefined),
    texts.map((one): Use => [name, one]),
  );
}
