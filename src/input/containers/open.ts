import { jsonTables } from "../formats/json/json";
import { loaded } from "../formats/libraries";
import { classicVariables } from "../formats/netcdf/classic";
import { Cube } from "../formats/netcdf/cube";
import { hdf5Variables } from "../formats/netcdf/hdf5";
import { openParquet } from "../formats/parquet/parquet";
import { detectLayout } from "../layout/layout";
import { LIMITS, pastLimit } from "../limits";
import { type ByteSource, fileBytes, firstChunk, memoryBytes, type StoredBytes } from "../text/bytes";
import { binaryFormatOf, isJson } from "../text/formats";
import { decodedText, editorText, type TextSource } from "../text/text";
import type { ReadingOptions, ReadProgress, Source } from "../types";
import { workbookOf } from "../workbook/workbook";
import { archiveOf } from "./archive";
import { openPart } from "./choice";
import type { Opened } from "./container";
import { gunzipped, isGzip } from "./gzip";
import { isZip, zipMembers } from "./zip";

/** Finds the table in a source. What the source is follows from its first bytes, never from its name. */
export function openTable(source: Source, options: ReadingOptions, onProgress?: ReadProgress): Opened {
  const inCells = (text: TextSource): Opened => ({ text, layout: detectLayout(text, options), notes: [] });

  const inText = (text: TextSource, sheet?: string): Opened => {
    const [head = ""] = text.pieces();
    if (!isJson(head)) return inCells(text);
    const parts = jsonTables(text, onProgress);
    const hasChoice = parts.length > 1 || sheet !== undefined;
    return hasChoice ? openPart({ noun: "table", parts, likeliest: parts }, sheet) : parts[0].open();
  };

  const inBytes = (bytes: ByteSource, sheet?: string): Opened => {
    const format = binaryFormatOf(firstChunk(bytes));
    if (!format) return inText(decodedText(bytes, options.encoding), sheet);
    const file = "withReader" in bytes ? (bytes as StoredBytes) : inMemory(bytes);
    if (format === "parquet") return openParquet(file, loaded(format), onProgress);
    return {
      cube: new Cube(format === "hdf5" ? hdf5Variables(file, loaded(format)) : classicVariables(file)),
      notes: [],
    };
  };

  const inFile = (bytes: StoredBytes, sheet?: string): Opened => {
    const head = firstChunk(bytes);
    if (!isZip(head)) return inBytes(isGzip(head) ? gunzipped(bytes) : bytes, sheet);
    const members = zipMembers(bytes);
    return openPart(workbookOf(members, inCells, onProgress) ?? archiveOf(members, inBytes), sheet);
  };

  const { sheet } = options;
  const opened =
    source.kind === "text"
      ? inText(editorText(source.text), sheet)
      : inFile(source.kind === "file" ? fileBytes(source.path) : memoryBytes(source.bytes), sheet);
  if (sheet !== undefined && !opened.choice)
    opened.notes.unshift({ code: "sheet", message: "The file has no sheets to choose from, and was read whole." });
  return opened;
}

/** A binary format is read out of order, which packed bytes cannot be. */
function inMemory(packed: ByteSource): StoredBytes {
  const chunks: Buffer[] = [];
  let size = 0;
  for (const chunk of packed.chunks()) {
    size += chunk.length;
    if (Math.max(size, packed.size) > LIMITS.unpacked) throw pastLimit("unpacked");
    chunks.push(chunk);
  }
  return memoryBytes(Buffer.concat(chunks));
}
