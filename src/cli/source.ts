import fs from "node:fs";
import path from "node:path";
import { isSavedAnalysis, missingDataProblem, parseSaved, type SavedAnalysis } from "../analysis/saved";
import { Problem } from "../core/problem";
import type { Source } from "../input/types";

/** A pipe cannot be read twice, so it is held in memory. */
const MAX_PIPED_BYTES = 2 ** 30;
/** Far beyond the reader's longest line: it refuses what has come so far, without waiting for an end. */
const ENDLESS_LINE_BYTES = 2 ** 26;

export interface Opened {
  source: Source;
  /** The data file, as the user would name it again. */
  file: string;
  saved?: SavedAnalysis;
}

export async function openFile(file: string): Promise<Opened> {
  if (file === "-") return { file, source: await drained(process.stdin) };
  if (!fs.existsSync(file) && isSavedAnalysis(file)) {
    throw new Problem("data", "missing-file", `There is no file "${file}". Check the name and the folder.`);
  }
  if (isSavedAnalysis(file)) return openSaved(file);
  return { file, source: { kind: "file", path: file } };
}

function openSaved(file: string): Opened {
  const saved = parseSaved(fs.readFileSync(file, "utf8"), file);
  const data = path.isAbsolute(saved.data) ? saved.data : path.join(path.dirname(file), saved.data);
  if (!fs.existsSync(data)) throw missingDataProblem(file, saved.data);
  return { file: data, source: { kind: "file", path: data }, saved };
}

async function drained(stream: AsyncIterable<Buffer>): Promise<Source> {
  const chunks: Buffer[] = [];
  let size = 0;
  let lineBytes = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_PIPED_BYTES) {
      throw new Problem("data", "too-large", "More than 1 GB came through the pipe. Save it to a file and name that.");
    }
    lineBytes = chunk.includes("\n") || chunk.includes("\r") ? 0 : lineBytes + chunk.length;
    if (lineBytes > ENDLESS_LINE_BYTES) break;
  }
  return { kind: "bytes", bytes: Buffer.concat(chunks) };
}
