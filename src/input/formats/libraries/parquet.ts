// The build makes a bundle of this file, which is loaded only for a Parquet file.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Projects that only import from here need it too.
/// <reference path="../parquet/lz4.d.ts" />
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import type { Compressors } from "hyparquet";
import { decompressLz4, decompressLz4Raw } from "hyparquet-compressors/src/lz4.js";
import { snappyUncompressor } from "hysnappy";
import { ZSTDDecoder } from "zstddec";

export { parquetHeader } from "hyparquet/src/column.js";
export { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
export { decodePage, type Page, readerOf } from "../parquet/page";

const zstandard = new ZSTDDecoder();
export const ready = zstandard.init();

/** All but LZ4 are compiled code. Each stops at the length that the page gives. */
export const compressors: Compressors = {
  SNAPPY: snappyUncompressor(),
  LZ4: decompressLz4,
  LZ4_RAW: decompressLz4Raw,
  GZIP: (input, length) => gunzipSync(input, { maxOutputLength: length }),
  BROTLI: (input, length) => brotliDecompressSync(input, { maxOutputLength: length }),
  ZSTD: (input, length) => zstandard.decode(input, length),
};
