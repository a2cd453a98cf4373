import { once } from "node:events";
import type { Writable } from "node:stream";
import type { Listener } from "../commands/job";
import type { Note } from "../core/problem";
import { noteText } from "../export/blocks-text";
import { printable } from "../export/plain-text";

export interface Streams {
  /** Read only when the file is "-". */
  stdin: AsyncIterable<Buffer> | Iterable<Buffer>;
  stdout: Writable;
  stderr: Writable & { isTTY?: boolean };
}

const CLEAR_LINE = "\r\u001b[K";
/** Work that ends sooner shows no progress. */
const QUIET_MILLISECONDS = 500;

/** Where one call prints: results to standard output, notes and progress to standard error. */
export class Terminal implements Listener {
  private readonly started = Date.now();
  private progressShown = false;

  constructor(readonly streams: Streams) {}

  showProgress(activity: string, share: number): void {
    const { stderr } = this.streams;
    if (!stderr.isTTY || Date.now() - this.started < QUIET_MILLISECONDS) return;
    stderr.write(`${CLEAR_LINE}${activity} ${Math.floor(100 * share)}%`);
    this.progressShown = true;
  }

  tell(line: string): void {
    this.clearProgress();
    this.streams.stderr.write(`${printable(line)}\n`);
  }

  tellNotes(notes: readonly Note[], about = ""): void {
    for (const note of notes) this.tell(`${note.warning ? "warning" : "note"}: ${about}${noteText(note)}`);
  }

  /** Waits for a slow reader, so that long output never piles up in memory. */
  async print(chunks: Iterable<string>): Promise<void> {
    const { stdout } = this.streams;
    this.clearProgress();
    for (const chunk of chunks) {
      if (!stdout.write(chunk)) await once(stdout, "drain");
    }
  }

  printJson(json: object): Promise<void> {
    return this.print([`${JSON.stringify(json, null, 2)}\n`]);
  }

  private clearProgress(): void {
    if (this.progressShown) this.streams.stderr.write(CLEAR_LINE);
    this.progressShown = false;
  }
}
