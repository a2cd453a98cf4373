import { type Note, orProblem, Problem } from "../../core/problem";
import { listed, quoted } from "../../core/wording";
import { detectLayout, type Layout } from "../layout/layout";
import { fileBytes, firstChunk, memoryBytes } from "../text/bytes";
import { decodedText, editorText, type TextSource } from "../text/text";
import type { ReadingOptions, ReadProgress, Source } from "../types";
import { workbookOf } from "../workbook/workbook";
import { archiveOf } from "./archive";
import type { Container, Part } from "./container";
import { gunzipped, isGzip } from "./gzip";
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

function tableIn({ parts }: Container, part: Part, options: ReadingOptions): OpenedTable {
  const text = part.open();
  const choice = { name: part.name, names: parts.map(({ name }) => name) };
  return { text, layout: detectLayout(text, options), choice, notes: [] };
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

function namesOf(parts: readonly Part[], most: number): string {
  return listed(
    parts.map(({ name }) => quoted(name)),
    most,
  );
}

/** A cover or a page of notes has fewer rows with numbers than this. */
const FEWEST_ROWS = 20;
const MOST_TRIED = 50;
const HOLDS_NO_TABLE = ["not-a-table", "empty-file", "no-rows", "bad-option"];

/** The first part that holds a table of some length; failing that, the longest table. */
function likeliestTable(container: Container, options: ReadingOptions): OpenedTable {
  const { noun, parts, likeliest } = container;
  let best: { table: OpenedTable; part: Part; rows: number } | undefined;
  let refusal: Problem | undefined;
  for (const part of likeliest.slice(0, MOST_TRIED)) {
    const table = orProblem(() => tableIn(container, part, options));
    if (table instanceof Problem) {
      if (!HOLDS_NO_TABLE.includes(table.code)) throw table;
      refusal ??= new Problem(table.kind, table.code, `In ${quoted(part.name)}: ${table.message}`, table.flags);
      continue;
    }
    const rows = table.layout.kinds.includes("number") ? table.layout.sample.length : 0;
    if (!best || rows > best.rows) best = { table, part, rows };
    if (rows >= FEWEST_ROWS) break;
  }
  if (!best || (best.rows === 0 && refusal)) {
    throw (
      refusal ?? new Problem("data", "empty-file", `The file holds no ${noun}s. Export or download the data again.`)
    );
  }
  const { table, part } = best;
  const others = parts.filter((other) => other !== part);
  const rest =
    others.length === 0 ? "" : ` The other ${others.length > 1 ? `${noun}s are` : `${noun} is`} ${namesOf(others, 6)}.`;
  return { ...table, notes: [{ code: "sheet", message: `The ${noun} ${quoted(part.name)} was read.${rest}` }] };
}
