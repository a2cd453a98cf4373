// The build makes a bundle of this file, which is loaded only for a Parquet file.
import zlib from "node:zlib";
import type { Compressors } from "hyparquet";
import { compressors as all } from "hyparquet-compressors";

export { parquetHeader, readPage } from "hyparquet/src/column.js";
export { convert, DEFAULT_PARSERS } from "hyparquet/src/convert.js";
export { decompressPage } from "hyparquet/src/datapage.js";
export { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
export { readVarInt } from "hyparquet/src/thrift.js";

const native =
  (unpack: typeof zlib.gunzipSync) =>
  (input: Uint8Array, length: number): Uint8Array =>
    unpack(input, { maxOutputLength: length || 1 });
/** From Node 22.15 on. */
const { zstdDecompressSync } = zlib as { zstdDecompressSync?: typeof zlib.gunzipSync };

/** Node's own run as native code, and stop at the length that the page gives. */
export const compressors: Compressors = {
  ...all,
  GZIP: native(zlib.gunzipSync),
  BROTLI: native(zlib.brotliDecompressSync),
  ZSTD: zstdDecompressSync ? native(zstdDecompressSync) : all.ZSTD,
};
