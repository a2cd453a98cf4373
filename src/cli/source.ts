import fs from "node:fs";
import path from "node:path";
import { Problem } from "../core/problem";
import { Piped } from "../input/text/pipe";
import type { Source } from "../input/types";
import { isSavedAnalysis, missingDataProblem, parseSaved, type SavedAnalysis } from "../saving/saved-analysis";
import type { Streams } from "./terminal";

export interface Opened {
  source: Source;
  /** The data file, as the user would name it again. */
  file: string;
  saved?: SavedAnalysis;
}

export async function openFile(file: string, streams: Streams): Promise<Opened> {
  if (file === "-") return { file, source: await drained(streams.stdin) };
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

async function drained(stream: Streams["stdin"]): Promise<Source> {
  const piped = new Piped();
  for await (const chunk of stream) if (!piped.add(chunk)) break;
  return { kind: "bytes", bytes: piped.bytes() };
}
