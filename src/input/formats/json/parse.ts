import { type Note, Problem } from "../../../core/problem";
import { LIMITS, pastLimit } from "../../limits";
import { AROUND_JSON } from "../../text/formats";
import type { TextSource } from "../../text/text";
import type { ReadProgress } from "../../types";

/** Python writes NaN and Infinity, and people leave a last comma. Strings are matched so as to be left alone. */
const BEYOND_JSON = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\b(NaN|Infinity)\b|(,)(?=\s*(?:[\]}]|$))/g;

/** Undefined when it is no JSON. */
function parsed(text: string, isMended = false): unknown {
  const mend = (all: string, word?: string, comma?: string): string =>
    comma ? "" : !word ? all : word === "NaN" ? "null" : `"${all}"`;
  try {
    return JSON.parse(text);
  } catch {
    const needsMending = !isMended && /NaN|Infinity|,\s*([\]}]|$)/.test(text);
    return needsMending ? parsed(text.replace(BEYOND_JSON, mend), true) : undefined;
  }
}

/** One document, or the list of those that stand one on each line. */
export function parseJson(source: TextSource, onProgress?: ReadProgress): { root: unknown; notes: Note[] } {
  let text = "";
  for (const piece of source.pieces(onProgress)) {
    if (text.length + piece.length > LIMITS.jsonCharacters) throw pastLimit("jsonCharacters");
    text += piece;
  }
  text = text
    .replace(/^\ufeff/, "")
    .replace(AROUND_JSON, "")
    .trimEnd();
  const root = parsed(text);
  if (root !== undefined) return { root, notes: [] };
  const lines = text.split(/\r\n?|\n/);
  const records: unknown[] = [];
  for (let line = 1; line <= lines.length; line++) {
    if (lines[line - 1].trim() === "") continue;
    const record = parsed(lines[line - 1]);
    if (record !== undefined) records.push(record);
    else if (records.length > 1 && line === lines.length) {
      const message = "The last record is cut short, as when a program is still writing it, and was left out.";
      return { root: records, notes: [{ code: "cut-short", message, warning: true }] };
    } else {
      const where =
        records.length > 0
          ? `Line ${line} of the file is not valid JSON`
          : "The file is not valid JSON, or is cut short";
      throw new Problem("data", "damaged-file", `${where}. Mend it in an editor, or download it again.`);
    }
  }
  return { root: records, notes: [] };
}
