import { type BigIntStats, closeSync, openSync, readSync, statSync } from "node:fs";
import { Problem } from "../../core/problem";
import { LIMITS, pastLimit } from "../limits";
import { Piped } from "./pipe";

/** Small enough that the rows of one chunk are collected while they are young, which is the cheap way. */
export const CHUNK_SIZE = 1 << 16;

export interface ByteSource {
  size: number;
  chunks(): Iterable<Buffer>;
}

export function memoryBytes(bytes: Uint8Array): ByteSource {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    size: buffer.length,
    *chunks() {
      for (let start = 0; start < buffer.length; start += CHUNK_SIZE) yield buffer.subarray(start, start + CHUNK_SIZE);
    },
  };
}

/** Every chunk comes from the file as it was when opened; any change since then is a Problem. */
export function fileBytes(path: string): ByteSource {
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
  return {
    size: Number(opened.size),
    *chunks() {
      assertUnchanged();
      for (const chunk of readChunks(path)) {
        assertUnchanged();
        yield chunk;
      }
      assertUnchanged();
    },
  };
}

/** Without the time of the last change of status, which new permissions or a new link move too. */
function fingerprint({ ino, size, mtimeNs }: BigIntStats): string {
  return `${ino} ${size} ${mtimeNs}`;
}

function drained(path: string): ByteSource {
  const piped = new Piped();
  for (const chunk of readChunks(path)) if (!piped.add(chunk)) break;
  return memoryBytes(piped.bytes());
}

function* readChunks(path: string): Generator<Buffer> {
  const descriptor = onFile(path, () => openSync(path, "r"));
  try {
    for (;;) {
      const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
      const length = onFile(path, () => readSync(descriptor, buffer, 0, CHUNK_SIZE, null));
      if (length === 0) return;
      yield buffer.subarray(0, length);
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
