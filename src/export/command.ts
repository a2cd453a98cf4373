import type { Request } from "../analysis/session/request";
import { DECLARED } from "../options";
import { takes, usesFor, wordsOf } from "../options/flags";
import { shellLine, type Shell } from "./shell";

/** The arguments that make the command line repeat a request. */
export function argumentsFor(command: "estimate" | "report", file: string, request: Request): string[] {
  const uses = DECLARED.filter((option) => takes(command, option)).flatMap((option) => usesFor(request, option));
  return [
    command,
    /^-./.test(file) ? `./${file}` : file,
    ...wordsOf(uses),
    ...(command === "report" ? ["--as-given", "--output", "report.html"] : []),
  ];
}

export function commandLine(command: "estimate" | "report", file: string, request: Request, shell?: Shell): string {
  return shellLine(argumentsFor(command, file, request), shell);
}
