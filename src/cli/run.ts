import { CommanderError } from "commander";
import { version } from "../../package.json";
import { asProblem } from "../core/problem";
import { addFileCommands } from "./file-commands";
import { Program } from "./options";
import { addSectionCommands } from "./section-commands";
import { addSimulationCommands } from "./simulation-commands";
import { Terminal, type Streams } from "./terminal";

const WRONG_CALL = 2;
const BAD_DATA = 1;

/** One call of the command line. Resolves to its exit code, and leaves nothing behind for the next. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  const terminal = new Terminal(streams);
  const program = new Program(args)
    .description("How the extremes of a time series cluster: the upcrossings index η, and the extremal index θ.")
    .version(version)
    .configureOutput({ writeOut: (text) => streams.stdout.write(text), writeErr: (text) => streams.stderr.write(text) })
    .showHelpAfterError("Add --help to see the commands and options.")
    .exitOverride();
  addSectionCommands(program, terminal);
  addFileCommands(program, terminal);
  addSimulationCommands(program, terminal);
  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_CALL;
    const { kind, message, flags } = asProblem(error);
    terminal.tell(`error: ${message}${flags.length > 0 ? ` (See ${flags.join(", ")}.)` : ""}`);
    return kind === "usage" ? WRONG_CALL : BAD_DATA;
  }
}
