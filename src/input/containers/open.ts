import { type Note, Problem } from "../../core/problem";
import { quoted } from "../../core/wording";
import { detectLayout, type Layout } from "../layout/layout";
import { fileBytes, firstChunk, memoryBytes } from "../text/bytes";
import { decodedText, editorText, type TextSource } from "../text/text";
import type { ReadingOptions, ReadProgress, Source } from "../types";
import { workbookOf } from "../workbook/workbook";
import { archiveOf } from "./archive";
import type { Container, Part } from "./container";
import { gunzipped, isGzip } from "./gzip";
import { likeliestTable, namesOf, tableIn } from "./likeliest";
import { isZip, zipMembers } from "./zip";

export interface OpenedTable {
  text: TextSource;
  layout: Layout;
  /** The sheet or file that was read, among all. */
  choice?: { name: string; names: string[] };
  notes: Note[];
}

/** Finds the table in a source. What the source is follows from its first bytes, never from its name. */
export function openTable(source: Source, options: ReadingOptions, onProgress?: ReadProgress): OpenedTable {
  if (source.kind === "text") return onlyTable(editorText(source.text), options);
  const bytes = source.kind === "file" ? fileBytes(source.path) : memoryBytes(source.bytes);
  const head = firstChunk(bytes);
  if (!isZip(head)) return onlyTable(decodedText(isGzip(head) ? gunzipped(bytes) : bytes, options.encoding), options);
  const members = zipMembers(bytes);
  const container = workbookOf(members, onProgress) ?? archiveOf(members, options.encoding);
  if (options.sheet === undefined) return likeliestTable(container, options);
  return tableIn(container, namedPart(container, options.sheet), options);
}

function onlyTable(text: TextSource, options: ReadingOptions): OpenedTable {
  const unused = { code: "sheet", message: "The file has no sheets to choose from, and was read whole." };
  return { text, layout: detectLayout(text, options), notes: options.sheet === undefined ? [] : [unused] };
}

function namedPart({ noun, parts }: Container, wanted: string): Part {
  const loose = (name: string): string => name.trim().normalize("NFC").toLowerCase();
  const part =
    parts.find(({ name }) => name === wanted) ??
    parts.find(({ name }) => loose(name) === loose(wanted)) ??
    parts.find(({ name }) => loose(name).endsWith(`/${loose(wanted)}`)) ??
    parts.find((_, i) => String(i + 1) === wanted.trim());
  if (part) return part;
  const message = `There is no ${noun} ${quoted(wanted)}. The ${noun}s are ${namesOf(parts, 40)}.`;
  throw new Problem("usage", "unknown-sheet", message, ["--sheet"]);
}
