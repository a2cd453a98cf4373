import { existsSync, statSync } from "node:fs";
import { orProblem, Problem } from "../../core/problem";
import { gunzipped, isGzip } from "../containers/gzip";
import { isZip, zipMembers } from "../containers/zip";
import { type ByteSource, fileBytes, firstChunk, memoryBytes, type StoredBytes } from "../text/bytes";
import { binaryFormatOf } from "../text/formats";
import type { Source } from "../types";
import type * as Hyparquet from "./libraries/parquet";
import type { Hdf5 } from "./netcdf/hdf5";

/** Looking into a member costs a millisecond, and an archive may hold very many. */
const MOST_MEMBERS = 200;

/** Like any module, each is loaded once and stays. */
const libraries: { parquet?: typeof Hyparquet; hdf5?: Hdf5 } = {};

export function loaded<Name extends keyof typeof libraries>(name: Name): NonNullable<(typeof libraries)[Name]> {
  const library = libraries[name];
  if (library) return library;
  const message = "The file lies deep in a large archive, or has just changed. Open it again, unpacked.";
  throw new Problem("data", "unreadable-file", message);
}

/** Loads the libraries that a source needs: the one wait before reading it. Open the source that comes back. */
export async function withLibraries(source: Source): Promise<Source> {
  if (source.kind === "text") return source;
  // A pipe can be read only once.
  if (source.kind === "file" && isPipe(source.path))
    return withLibraries({ kind: "bytes", bytes: Buffer.concat([...fileBytes(source.path).chunks()]) });
  // Opening the source says what is wrong with it.
  const contents = orProblem(() =>
    contentsOf(source.kind === "file" ? fileBytes(source.path) : memoryBytes(source.bytes)),
  );
  const formatOf = (bytes: ByteSource): unknown => orProblem(() => binaryFormatOf(firstChunk(bytes)));
  const formats = contents instanceof Problem ? [] : contents.map(formatOf);
  if (formats.includes("parquet")) await (libraries.parquet ??= await import("./libraries/parquet")).ready;
  if (formats.includes("hdf5") && !libraries.hdf5) {
    const library = await import("./libraries/hdf5");
    const module = await library.ready;
    // Without it, a read that fails gives whatever was in memory.
    module.activate_throwing_error_handler();
    libraries.hdf5 = { ...library, module };
  }
  return source;
}

function isPipe(path: string): boolean {
  const status = existsSync(path) && statSync(path);
  return status && !status.isFile() && !status.isDirectory();
}

function contentsOf(bytes: StoredBytes): ByteSource[] {
  const head = firstChunk(bytes);
  if (!isZip(head)) return [isGzip(head) ? gunzipped(bytes) : bytes];
  const members = zipMembers(bytes).sort((a, b) => b.size - a.size);
  return members.slice(0, MOST_MEMBERS);
}
