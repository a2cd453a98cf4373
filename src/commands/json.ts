import { estimateResult } from "../analysis/results/estimates";
import { summary } from "../answers/summary";
import { Problem, type Note } from "../core/problem";
import { SECTIONS } from "../sections";
import { entryOf } from "../sections/blocks-of";
import type { Input, Section } from "../sections/section";
import type { Rules } from "./call";
import { Job, type Skipped } from "./job";
import { callFrom, optionsOf } from "./named-options";
import type { Opened } from "./open-file";

/** Fields are only ever added, so it stays 1. */
export const FORMAT = 1;

export interface Results<Entry> {
  format: typeof FORMAT;
  /** One for each series: each column, or each group. */
  results: Entry[];
  /** The series under `allColumns` or `groupBy` that could not be analysed. */
  skipped?: Skipped[];
}

interface JsonCommand {
  rules?: Rules;
  json(job: Job): object;
}

/** Each of these has a command of the same form: its blocks as text, or its entry as JSON. */
export const COMMAND_SECTIONS: Section[] = [summary, ...SECTIONS.filter(({ command }) => command)];

/** The commands that give JSON on a file: in the terminal, to a program and to the editor's agents. */
export const JSON_COMMANDS = new Map<string, JsonCommand>([
  ["estimate", { json: (job) => resultsOf(job, ({ subject, request }) => estimateResult(subject, request)) }],
  ["columns", { json: (job) => ({ format: FORMAT, ...job.columns() }) }],
  ...COMMAND_SECTIONS.map((section): [string, JsonCommand] => [
    section.command!.name,
    { rules: section.command, json: (job) => resultsOf(job, (input) => entryOf(section, input)) },
  ]),
]);

export function jsonCommand(name: string): JsonCommand {
  const command = JSON_COMMANDS.get(name);
  if (command) return command;
  const known = [...JSON_COMMANDS.keys()].join(", ");
  throw new Problem("usage", "unknown-command", `No command "${String(name)}" gives JSON on a file. Use ${known}.`);
}

/** A command's JSON, for options that are named in camel case. */
export function jsonFor(name: string, opened: Opened, options: unknown): object {
  const command = jsonCommand(name);
  return command.json(new Job(opened, callFrom(optionsOf(name), options), command.rules));
}

function resultsOf<Entry extends { notes: Note[] }>(job: Job, compute: (input: Input) => Entry): Results<Entry> {
  const results = Array.from(job.outcomes(compute), ({ result, about }) => {
    job.listener?.tellNotes(result.notes, about);
    return result;
  });
  return { format: FORMAT, results, ...(job.skipped.length > 0 && { skipped: job.skipped }) };
}
