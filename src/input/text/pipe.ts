import { Problem } from "../../core/problem";
import { binaryFormatOf } from "./formats";

const MOST_BYTES = 2 ** 30;
/** Far beyond the reader's longest line: it refuses what has come so far, without waiting for an end. */
const ENDLESS_LINE_BYTES = 2 ** 26;

/** A pipe can be read only once, so what comes through it is held in memory. */
export class Piped {
  private readonly chunks: Buffer[] = [];
  private size = 0;
  private lineBytes = 0;

  /** Whether to go on reading. */
  add(chunk: Buffer): boolean {
    this.size += chunk.length;
    if (this.size > MOST_BYTES) {
      throw new Problem("data", "too-large", "More than 1 GB came through the pipe. Save it to a file and name that.");
    }
    // A short chunk would keep the whole buffer that it was read into.
    this.chunks.push(chunk.length < chunk.buffer.byteLength ? Buffer.from(chunk) : chunk);
    this.lineBytes = chunk.includes("\n") || chunk.includes("\r") ? 0 : this.lineBytes + chunk.length;
    // JSON may stand on one line, and a binary format has no lines.
    const [head] = this.chunks;
    return (
      this.lineBytes <= ENDLESS_LINE_BYTES || /^\s*[[{]/.test(head.toString("latin1", 0, 64)) || !!binaryFormatOf(head)
    );
  }

  bytes(): Buffer {
    return Buffer.concat(this.chunks);
  }
}
