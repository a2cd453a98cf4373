// The build makes a bundle of this file, which is loaded only for a Parquet file.
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import type { Compressors } from "hyparquet";
import { compressors as all } from "hyparquet-compressors";
import { ZSTDDecoder } from "zstddec";

export { parquetHeader } from "hyparquet/src/column.js";
export { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
export { decodePage, type Page, readerOf } from "../parquet/page";

const zstandard = new ZSTDDecoder();
export const ready = zstandard.init();

/** These three are compiled code, several times as fast as the library's, and stop at the length that the page gives. */
export const compressors: Compressors = {
  ...all,
  GZIP: (input, length) => gunzipSync(input, { maxOutputLength: length }),
  BROTLI: (input, length) => brotliDecompressSync(input, { maxOutputLength: length }),
  ZSTD: (input, length) => zstandard.decode(input, length),
};
