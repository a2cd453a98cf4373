import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { Problem } from "../core/problem";

const CAUSES: Record<string, string> = {
  ENOSPC: "the disk is full. Free some space or choose another disk",
  EDQUOT: "your disk quota is used up. Free some space or choose another disk",
  EFBIG: "it would be larger than this system allows. Choose another disk",
  EACCES: "you may not write there. Choose another folder",
  EPERM: "you may not write there, or another program holds the file. Choose another name",
  EROFS: "the disk is read-only. Choose another folder",
  ENOENT: "its folder does not exist. Create it or choose another",
  EISDIR: "it is a folder. Add a file name",
};

export function writeProblem(name: string, error: NodeJS.ErrnoException): Problem {
  const cause = CAUSES[error.code ?? ""] ?? `${error.message}. Choose another place`;
  return new Problem("data", "write-failed", `Could not write ${name}: ${cause}.`);
}

export function replacesDataProblem(target: string): Problem {
  const message = `"${path.basename(target)}" is the file being analysed, and is never replaced. Choose another name.`;
  return new Problem("usage", "replaces-data", message);
}

/** Where a file is drafted before it takes the target's place. A caller that may stop the writer removes it. */
export function draftName(): string {
  return `.upcrossings-${randomUUID()}.tmp`;
}

/** Leaves either the whole new file or what was there before. The content streams, since it can outgrow a string. */
export function writeAtomically(
  target: string,
  chunks: Iterable<string | Uint8Array>,
  inputs: readonly string[],
  draft = draftName(),
): void {
  try {
    const existing = fs.statSync(target, { throwIfNoEntry: false, bigint: true });
    // Comparing the files themselves sees through links and letter case.
    const isTarget = (input: string): boolean => {
      const stats = fs.statSync(input, { throwIfNoEntry: false, bigint: true });
      return stats !== undefined && stats.ino === existing?.ino && stats.dev === existing.dev;
    };
    if (inputs.some(isTarget)) throw replacesDataProblem(target);
    if (existing && !existing.isFile()) return writeChunks(target, "w", chunks);

    const real = existing ? fs.realpathSync(target) : target;
    const draftPath = path.join(path.dirname(target), draft);
    try {
      writeChunks(draftPath, "wx", chunks, existing && Number(existing.mode));
      fs.renameSync(draftPath, real);
    } finally {
      fs.rmSync(draftPath, { force: true });
    }
  } catch (error) {
    throw error instanceof Error && "syscall" in error
      ? writeProblem(`"${target}"`, error as NodeJS.ErrnoException)
      : error;
  }
}

function writeChunks(file: string, flags: "w" | "wx", chunks: Iterable<string | Uint8Array>, mode?: number): void {
  const descriptor = fs.openSync(file, flags, mode);
  try {
    for (const chunk of chunks) fs.writeFileSync(descriptor, chunk);
    if (flags === "wx") fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
