import fs from "node:fs";
import path from "node:path";
import { Problem } from "../core/problem";
import { withLibraries } from "../input/formats/libraries";
import type { Source } from "../input/types";
import { isSavedAnalysis, missingDataProblem, parseSaved, type SavedAnalysis } from "../saving/saved-analysis";

export interface Opened {
  source: Source;
  /** The data file, as the user would name it again. */
  file: string;
  saved?: SavedAnalysis;
}

/** A table or a saved analysis. Given `bytes`, the file itself is not read. */
export async function openFile(file: string, bytes?: Uint8Array): Promise<Opened> {
  const found = find(file, bytes);
  return { ...found, source: await withLibraries(found.source) };
}

function find(file: string, bytes?: Uint8Array): Opened {
  if (!isSavedAnalysis(file)) return { file, source: bytes ? { kind: "bytes", bytes } : { kind: "file", path: file } };
  if (!bytes && !fs.existsSync(file)) {
    throw new Problem("data", "missing-file", `There is no file "${file}". Check the name and the folder.`);
  }
  const saved = parseSaved(new TextDecoder().decode(bytes ?? fs.readFileSync(file)), file);
  const data = path.isAbsolute(saved.data) ? saved.data : path.join(path.dirname(file), saved.data);
  if (!fs.existsSync(data)) throw missingDataProblem(file, saved.data);
  return { file: data, source: { kind: "file", path: data }, saved };
}
