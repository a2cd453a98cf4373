import { requestOf, type Rules } from "../commands/call";
import { Job } from "../commands/job";
import { openFile } from "../commands/open-file";
import { Piped } from "../input/text/pipe";
import { callOf, type FileOptions } from "./options";
import type { Terminal } from "./terminal";

export async function openJob(terminal: Terminal, file: string, options: FileOptions, rules?: Rules): Promise<Job> {
  const call = callOf(options);
  // A wrong call is refused before a long wait on standard input.
  requestOf(call, rules);
  return new Job(await openFile(file, file === "-" ? await drained(terminal) : undefined), call, rules, terminal);
}

async function drained({ streams }: Terminal): Promise<Uint8Array> {
  const piped = new Piped();
  for await (const chunk of streams.stdin) if (!piped.add(chunk)) break;
  return piped.bytes();
}
