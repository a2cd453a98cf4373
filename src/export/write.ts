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
  EBUSY: "another program holds the file. Close it there, or choose another name",
  EROFS: "the disk is read-only. Choose another folder",
  ENOENT: "its folder does not exist. Create it or choose another",
  EISDIR: "it is a folder. Add a file name",
};

/** What Windows answers while a virus scanner or an indexer has a file open. */
const HELD = ["EPERM", "EACCES", "EBUSY"];
/** In milliseconds, 2.5 s in all: time for a scan, and still a prompt refusal when a spreadsheet holds the file. */
const PAUSES = [10, 20, 40, 80, 160, 320, 640, 1280];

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

/** A rename cannot leave its disk, so the draft stands beside the file that the target's links lead to. */
export function draftPath(target: string, draft: string): string {
  return path.join(path.dirname(behindLinks(target)), draft);
}

/** Leaves either the whole new file or what was there before. The content streams, since it can outgrow a string. */
export function writeAtomically(
  target: string,
  chunks: Iterable<string | Uint8Array>,
  inputs: readonly string[],
  draft = draftName(),
): void {
  try {
    if (inputs.some((input) => isSameFile(input, target))) throw replacesDataProblem(target);
    const existing = fs.statSync(target, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return writeChunks(target, "w", chunks);

    const drafted = draftPath(target, draft);
    try {
      writeChunks(drafted, "wx", chunks, existing);
      onceReleased(() => fs.renameSync(drafted, behindLinks(target)));
    } finally {
      onceReleased(() => fs.rmSync(drafted, { force: true }));
    }
  } catch (error) {
    throw error instanceof Error && "syscall" in error
      ? writeProblem(`"${target}"`, error as NodeJS.ErrnoException)
      : error;
  }
}

/** Sees through links and letter case. Some network and cloud drives give every file the inode 0. */
function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((file) => fs.statSync(file, { throwIfNoEntry: false, bigint: true }));
  if (!first || !second || first.ino !== second.ino || first.dev !== second.dev) return false;
  return first.ino !== 0n || behindLinks(a).toLowerCase() === behindLinks(b).toLowerCase();
}

/** A link may name a file that is yet to be written. */
function behindLinks(file: string): string {
  if (fs.statSync(file, { throwIfNoEntry: false })) return fs.realpathSync(file);
  if (!fs.lstatSync(file, { throwIfNoEntry: false })) return file;
  return behindLinks(path.resolve(fs.realpathSync(path.dirname(file)), fs.readlinkSync(file)));
}

function onceReleased(action: () => void): void {
  for (const pause of process.platform === "win32" ? PAUSES : []) {
    try {
      return action();
    } catch (error) {
      if (!HELD.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  action();
}

function writeChunks(file: string, flags: "w" | "wx", chunks: Iterable<string | Uint8Array>, like?: fs.Stats): void {
  const descriptor = fs.openSync(file, flags, like?.mode);
  try {
    if (like) copyPermissions(descriptor, like);
    for (const chunk of chunks) fs.writeFileSync(descriptor, chunk);
    if (flags === "wx") fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The mode given at opening is cut by the umask. */
function copyPermissions(descriptor: number, { mode, uid, gid }: fs.Stats): void {
  const UNCHANGED = -1;
  for (const copy of [
    () => fs.fchownSync(descriptor, UNCHANGED, gid),
    () => fs.fchmodSync(descriptor, mode),
    () => fs.fchownSync(descriptor, uid, UNCHANGED),
  ]) {
    try {
      copy();
    } catch {
      // Some disks keep no permissions, and only root may give a file away. The content matters more.
    }
  }
}
