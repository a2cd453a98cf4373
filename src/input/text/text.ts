import { LIMITS, pastLimit } from "../limits";
import type { ReadProgress } from "../types";
import { type ByteSource, CHUNK_SIZE, firstChunk } from "./bytes";
import { createDecoder, type Encoding, initialEncoding } from "./encoding";
import { refuseKnownBinary } from "./formats";

export interface TextSource {
  /** In bytes, or in characters for an editor's text. */
  size: number;
  /** Null for an editor's text and for a sheet. */
  encoding: Encoding | null;
  /** Known for a sheet, whose cells are apart already. */
  delimiter?: string;
  pieces(onProgress?: ReadProgress): Iterable<string>;
}

export function editorText(text: string): TextSource {
  refuseKnownBinary(Buffer.from(text.slice(0, 8), "latin1"));
  return {
    size: text.length,
    encoding: null,
    *pieces(onProgress) {
      for (let start = 0; start < text.length; start += CHUNK_SIZE) {
        yield text.slice(start, start + CHUNK_SIZE);
        onProgress?.(Math.min(1, (start + CHUNK_SIZE) / text.length));
      }
    },
  };
}

export function decodedText(bytes: ByteSource, chosenEncoding: string | undefined): TextSource {
  const head = firstChunk(bytes);
  refuseKnownBinary(head);
  const encoding = initialEncoding(head, chosenEncoding);
  return {
    size: bytes.size,
    encoding,
    *pieces(onProgress) {
      const decoder = createDecoder(encoding);
      let read = 0;
      for (const chunk of bytes.passingChunks?.() ?? bytes.chunks()) {
        yield decoder.write(chunk);
        read += chunk.length;
        onProgress?.(Math.min(1, read / bytes.size));
      }
      yield decoder.end() ?? "";
    },
  };
}

/** The text in blocks of whole lines, each line ended by "\n" whatever ended it in the file. */
export function* lineBlocks(text: TextSource, onProgress?: ReadProgress): Generator<string> {
  let unfinished = "";
  let endedInReturn = false;
  for (const raw of text.pieces(onProgress)) {
    if (raw === "") continue;
    let piece: string = endedInReturn && raw.startsWith("\n") ? raw.slice(1) : raw;
    endedInReturn = raw.endsWith("\r");
    if (piece.includes("\r")) piece = piece.replaceAll("\r\n", "\n").replaceAll("\r", "\n");
    // Files joined end to end have byte-order marks inside.
    if (piece.includes("\ufeff")) piece = piece.replaceAll("\ufeff", "");
    const end = piece.lastIndexOf("\n") + 1;
    if (unfinished.length + (end > 0 ? piece.indexOf("\n") : piece.length) > LIMITS.lineLength) {
      throw pastLimit("lineLength", "A line of the file");
    }
    if (end > 0) {
      yield unfinished + piece.slice(0, end);
      unfinished = "";
    }
    unfinished += piece.slice(end);
  }
  if (unfinished !== "") yield `${unfinished}\n`;
}

export function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}
