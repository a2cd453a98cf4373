import { Command, Option } from "commander";
import { SEVERAL_HELP, type Call } from "../commands/call";
import type { Declared } from "../options";
import { FLAGS, takes, type FlagOfOption, type Use } from "../options/flags";
import type { Stage } from "../options/option";

/** What Commander makes of a call. A declared flag holds the text of each of its uses. */
export interface FileOptions extends Record<string, unknown> {
  allColumns?: boolean;
  groupBy?: string;
  json?: boolean;
}

export const JSON_OPTION = ["--json", "print JSON, at full precision"] as const;

const HEADINGS: Record<Stage, string> = {
  reading: "Reading the file (detected unless given):",
  series: "Choosing the series:",
  subject: "Choosing the series:",
  estimate: "Estimating:",
};
const OWN_HEADING = "This command:";

export const keyOf = (flag: string): string => new Option(flag).attributeName();

function addFlag(command: Command, { option, flag }: FlagOfOption): void {
  const added = new Option(flag.argument ? `${flag.name} <${flag.argument}>` : flag.name, flag.help);
  if (flag.argument) added.argParser((text: string, earlier: string[] = []) => [...earlier, text]);
  if (!option.flagsCombine)
    added.conflicts(option.flags.filter((other) => other !== flag).map(({ name }) => keyOf(name)));
  command.addOption(added.helpGroup(option.commands ? OWN_HEADING : HEADINGS[option.stage]));
}

/** The commands of one call. Only those that it names get their flags: making them all takes a tenth of a short call. */
export class Program extends Command {
  constructor(private readonly words: readonly string[]) {
    super("upcrossings");
  }

  readingCommand(name: string, description: string): Command {
    return this.fileCommand(name, description, ({ stage }) => stage === "reading");
  }

  /** Every command that analyses a series takes the options of `estimate`, so that one set serves a whole script. */
  analysingCommand(name: string, description: string): Command {
    return this.fileCommand(name, description, (option) => takes(name, option))
      .addOption(new Option("--all-columns", SEVERAL_HELP.allColumns).conflicts("column").helpGroup(HEADINGS.series))
      .addOption(new Option("--group-by <COL>", SEVERAL_HELP.groupBy).helpGroup(HEADINGS.series));
  }

  private fileCommand(name: string, description: string, isTaken: (option: Declared) => boolean): Command {
    const command = this.command(name).description(description);
    command.argument("<FILE>", "a table, a saved *.upcrossings.json, or - for standard input");
    if (this.words.includes(name)) for (const entry of FLAGS) if (isTaken(entry.option)) addFlag(command, entry);
    return command.optionsGroup(OWN_HEADING);
  }
}

export function callOf(options: FileOptions): Call {
  const uses = FLAGS.flatMap(({ flag: { name } }) => {
    const given = options[keyOf(name)] as string[] | true | undefined;
    return (given === true ? [""] : (given ?? [])).map((text): Use => [name, text]);
  });
  return { uses, allColumns: options.allColumns, groupBy: options.groupBy };
}
