import { type BigIntStats, closeSync, openSync, readSync, statSync } from "node:fs";
import { Problem } from "../../core/problem";
import { LIMITS, pastLimit } from "../limits";
import { Piped } from "./pipe";

/** Small enough that the rows of one chunk are collected while they are young, which is the cheap way. */
export const CHUNK_SIZE = 1 << 16;

/** Larger strings leave the young heap. */
const LARGEST_PASSING_CHUNK = 120_000;

export interface ByteSource {
  /** For packed content it may be an estimate. */
  size: number;
  chunks(): Iterable<Buffer>;
  /** The same for a reader that keeps none. They share one buffer, because fresh memory is slow to touch. */
  passingChunks?(): Iterable<Buffer>;
}

/** Bytes that can be read from any place. */
export interface StoredBytes extends ByteSource {
  chunks(start?: number, end?: number): Iterable<Buffer>;
  /** Opens the bytes for many small reads. `read` fills `target` from `position`, and gives the count. */
  withReader<T>(action: (read: (target: Uint8Array, position: number) => number) => T): T;
}

export function firstChunk(bytes: ByteSource): Buffer {
  const [head = Buffer.alloc(0)] = bytes.chunks();
  return head;
}

export function memoryBytes(bytes: Uint8Array): StoredBytes {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    size: buffer.length,
    *chunks(start = 0, end = buffer.length) {
      const range = buffer.subarray(start, end);
      for (let at = 0; at < range.length; at += CHUNK_SIZE) yield range.subarray(at, at + CHUNK_SIZE);
    },
    withReader: (action) =>
      action((target, position) => (position < buffer.length ? buffer.copy(target, 0, position) : 0)),
  };
}

/** Every chunk comes from the file as it was when opened; any change since then is a Problem. */
export function fileBytes(path: string): StoredBytes {
  const opened = onFile(path, () => statSync(path, { bigint: true }));
  if (opened.isDirectory()) {
    throw new Problem("data", "unreadable-file", `"${path}" is a folder. Choose a file inside it.`);
  }
  if (!opened.isFile()) return drained(path);
  if (opened.size > LIMITS.bytes) throw pastLimit("bytes");
  const assertUnchanged = (): void => {
    const now = onFile(path, () => statSync(path, { bigint: true, throwIfNoEntry: false }));
    if (now && fingerprint(now) === fingerprint(opened)) return;
    const what = now ? "changed" : "was deleted or moved";
    throw new Problem("data", "file-changed", `"${path}" ${what} while it was being read. Try again when it is saved.`);
  };
  function* checked(reads: Iterable<Buffer>): Generator<Buffer> {
    assertUnchanged();
    for (const read of reads) {
      assertUnchanged();
      yield read;
    }
    assertUnchanged();
  }
  return {
    size: Number(opened.size),
    chunks: (start = 0, end = Infinity) => checked(readChunks(path, start, end)),
    passingChunks: () => checked(readChunks(path, 0, Infinity, Buffer.allocUnsafe(LARGEST_PASSING_CHUNK))),
    withReader(action) {
      assertUnchanged();
      const descriptor = onFile(path, () => openSync(path, "r"));
      try {
        return action((target, position) =>
          onFile(path, () => readSync(descriptor, target, 0, target.length, position)),
        );
      } finally {
        closeSync(descriptor);
        assertUnchanged();
      }
    },
  };
}

/** Without the time of the last change of status, which new permissions or a new link move too. */
function fingerprint({ ino, size, mtimeNs }: BigIntStats): string {
  return `${ino} ${size} ${mtimeNs}`;
}

function drained(path: string): StoredBytes {
  const piped = new Piped();
  for (const chunk of readChunks(path, null, Infinity)) if (!piped.add(chunk)) break;
  return memoryBytes(piped.bytes());
}

/** A pipe has no places to `start` from. */
function* readChunks(path: string, start: number | null, end: number, reused?: Buffer): Generator<Buffer> {
  const descriptor = onFile(path, () => openSync(path, "r"));
  try {
    for (let at = start ?? 0; at < end;) {
      const buffer = reused ?? Buffer.allocUnsafe(CHUNK_SIZE);
      const length = onFile(path, () =>
        readSync(descriptor, buffer, 0, Math.min(buffer.length, end - at), start === null ? null : at),
      );
      if (length === 0) return;
      // A line that two chunks shared would have the whole of the second copied.
      const kept = length === reused?.length ? reused.lastIndexOf("\n") + 1 || length : length;
      at += kept;
      yield buffer.subarray(0, kept);
    }
  } finally {
    closeSync(descriptor);
  }
}

function onFile<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code = "unknown cause" } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") {
      throw new Problem("data", "missing-file", `The file "${path}" does not exist. Check its name and folder.`);
    }
    const remedy = "Check that you may read it and that no other program locks it.";
    throw new Problem("data", "unreadable-file", `The file "${path}" cannot be read (${code}). ${remedy}`);
  }
}
