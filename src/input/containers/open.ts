import { type Note, orProblem, Problem } from "../../core/problem";
import { quoted } from "../../core/wording";
import type { Frame } from "../formats/frame";
import { jsonTables } from "../formats/json/json";
import { loaded } from "../formats/libraries";
import { classicVariables } from "../formats/netcdf/classic";
import { Cube } from "../formats/netcdf/cube";
import { hdf5Variables } from "../formats/netcdf/hdf5";
import { parquetFrame } from "../formats/parquet/parquet";
import { detectLayout } from "../layout/layout";
import { LIMITS, pastLimit } from "../limits";
import { type ByteSource, fileBytes, firstChunk, memoryBytes, type StoredBytes } from "../text/bytes";
import { binaryFormatOf, isJson } from "../text/formats";
import { decodedText, editorText, type TextSource } from "../text/text";
import type { ReadingOptions, ReadProgress, Source } from "../types";
import { workbookOf } from "../workbook/workbook";
import { archiveOf } from "./archive";
import type { OpenedTable, Origin, Part } from "./container";
import { gunzipped, isGzip } from "./gzip";
import { likeliestTable, namesOf, tableIn } from "./likeliest";
import { isZip, zipMembers } from "./zip";

/** A format that says itself what its columns are. */
export type OpenedTyped = Origin & ({ frame: Frame } | { cube: Cube });
type Opened = OpenedTable | OpenedTyped;

/** Finds the table in a source. What the source is follows from its first bytes, never from its name. */
export function openTable(source: Source, options: ReadingOptions, onProgress?: ReadProgress): Opened {
  if (source.kind === "text") return inText(editorText(source.text), options, onProgress);
  const bytes = source.kind === "file" ? fileBytes(source.path) : memoryBytes(source.bytes);
  const head = firstChunk(bytes);
  if (!isZip(head)) return inBytes(isGzip(head) ? gunzipped(bytes) : bytes, options, onProgress);
  const members = zipMembers(bytes);
  const workbook = workbookOf(members, onProgress);
  const container = workbook ?? archiveOf(members, options.encoding);
  const named = options.sheet === undefined ? undefined : namedPart(container, options.sheet);
  const asText = (): OpenedTable => (named ? tableIn(container, named, options) : likeliestTable(container, options));
  if (workbook) return asText();

  const candidates = named ? [named] : container.likeliest.slice(0, MOST_TRIED);
  const bytesOf = (part: Part): ByteSource => members.find(({ name }) => name === part.name) as ByteSource;
  const isBinary = (part: Part): boolean => binaryFormatOf(firstChunk(bytesOf(part))) !== undefined;
  // JSON beside a table is mostly its description.
  const table = candidates.length > 0 && isBinary(candidates[0]) ? undefined : orProblem(asText);
  if (table && !(table instanceof Problem)) return table;
  if (table && table.code !== "not-a-table") throw table;
  const part =
    candidates.find(isBinary) ?? candidates.find((one) => isJson(firstChunk(bytesOf(one)).toString("utf8", 0, 8192)));
  if (!part) return asText();
  return among(container, part, inBytes(bytesOf(part), { ...options, sheet: undefined }, onProgress), !named);
}

const MOST_TRIED = 50;

function inBytes(bytes: ByteSource, options: ReadingOptions, onProgress?: ReadProgress): Opened {
  const format = binaryFormatOf(firstChunk(bytes));
  if (!format) return inText(decodedText(bytes, options.encoding), options, onProgress);
  const [file, notes] = ["withReader" in bytes ? (bytes as StoredBytes) : inMemory(bytes), sheetNotes(options)];
  if (format === "classic") return { cube: new Cube(classicVariables(file)), notes };
  if (format === "hdf5") return { cube: new Cube(hdf5Variables(file, loaded("hdf5"))), notes };
  const frame = parquetFrame(file, loaded("parquet"), onProgress);
  return { frame, notes: [...notes, ...frame.notes] };
}

/** A binary format is read out of order, which packed bytes cannot be. */
function inMemory(packed: ByteSource): StoredBytes {
  const chunks: Buffer[] = [];
  let size = 0;
  for (const chunk of packed.size > LIMITS.unpacked ? [] : packed.chunks()) {
    if ((size += chunk.length) > LIMITS.unpacked) break;
    chunks.push(chunk);
  }
  if (Math.max(size, packed.size) > LIMITS.unpacked) throw pastLimit("unpacked");
  return memoryBytes(Buffer.concat(chunks));
}

function inText(text: TextSource, options: ReadingOptions, onProgress?: ReadProgress): Opened {
  const [head = ""] = text.pieces();
  if (!isJson(head.slice(0, 8192))) return { text, layout: detectLayout(text, options), notes: sheetNotes(options) };
  const { parts, notes } = jsonTables(text, onProgress);
  const part = options.sheet === undefined ? parts[0] : namedPart({ noun: "table", parts }, options.sheet);
  const opened = { frame: part.frame(), notes };
  return parts.length > 1 ? among({ noun: "table", parts }, part, opened, options.sheet === undefined) : opened;
}

function sheetNotes({ sheet }: ReadingOptions): Note[] {
  const message = "The file has no sheets to choose from, and was read whole.";
  return sheet === undefined ? [] : [{ code: "sheet", message }];
}

interface Choice<One> {
  noun: string;
  parts: One[];
}

/** Adds which of several parts was read. */
function among<One extends { name: string }>(
  { noun, parts }: Choice<One>,
  part: One,
  opened: Opened,
  isGuess: boolean,
): Opened {
  const others = parts.filter((other) => other !== part);
  const message = `The ${noun} ${quoted(part.name)} was read.${others.length > 0 ? ` There is also ${namesOf(others, 6)}.` : ""}`;
  const choice = { name: part.name, names: parts.map(({ name }) => name) };
  return { ...opened, choice, notes: [...(isGuess ? [{ code: "sheet", message }] : []), ...opened.notes] };
}

function namedPart<One extends { name: string }>({ noun, parts }: Choice<One>, wanted: string): One {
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
