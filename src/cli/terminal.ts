import { once } from "node:events";
import type { Note } from "../core/problem";
import { noteText } from "../export/blocks-text";
import { printable } from "../export/plain-text";
import { writeProblem } from "../export/write";

const CLEAR_LINE = "\r\u001b[K";
/** Work that ends sooner shows no progress. */
const QUIET_MILLISECONDS = 500;
let progressShown = false;

export function endQuietlyOnClosedPipe(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit(0);
    tell(`error: ${writeProblem("the output", error).message}`);
    process.exit(1);
  });
  // Notes that nobody reads are no reason to stop.
  process.stderr.on("error", () => {});
}

function clearProgress(): void {
  if (progressShown) process.stderr.write(CLEAR_LINE);
  progressShown = false;
}

export function showProgress(activity: string, share: number): void {
  if (!process.stderr.isTTY || performance.now() < QUIET_MILLISECONDS) return;
  process.stderr.write(`${CLEAR_LINE}${activity} ${Math.floor(100 * share)}%`);
  progressShown = true;
}

export function tell(line: string): void {
  clearProgress();
  process.stderr.write(`${printable(line)}\n`);
}

export function tellNotes(notes: readonly Note[], about = ""): void {
  for (const note of notes) tell(`${note.warning ? "warning" : "note"}: ${about}${noteText(note)}`);
}

/** Waits for a slow reader, so that long output never piles up in memory. */
export async function print(chunks: Iterable<string>): Promise<void> {
  clearProgress();
  for (const chunk of chunks) {
    if (!process.stdout.write(chunk)) await once(process.stdout, "drain");
  }
}

export function printJson(content: object): Promise<void> {
  return print([`${JSON.stringify({ format: 1, ...content }, null, 2)}\n`]);
}
