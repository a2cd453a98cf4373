import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { asProblem } from "../core/problem";
import { addFileCommands } from "./file-commands";
import { addSectionCommands } from "./section-commands";
import { addSimulationCommands } from "./simulation-commands";
import { endQuietlyOnClosedPipe, tell } from "./terminal";

const WRONG_CALL = 2;
const BAD_DATA = 1;

async function main(): Promise<number> {
  const program = new Command("upcrossings")
    .description("How the extremes of a time series cluster: the upcrossings index η, and the extremal index θ.")
    .version(version)
    .showHelpAfterError("Add --help to see the commands and options.")
    .exitOverride();
  addFileCommands(program);
  addSectionCommands(program);
  addSimulationCommands(program);
  try {
    await program.parseAsync();
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_CALL;
    const { kind, message, flags } = asProblem(error);
    tell(`error: ${message}${flags.length > 0 ? ` (See ${flags.join(", ")}.)` : ""}`);
    return kind === "usage" ? WRONG_CALL : BAD_DATA;
  }
}

endQuietlyOnClosedPipe();
void main().then((code) => (process.exitCode = code));
