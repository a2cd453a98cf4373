// The build makes a bundle of this file, which is loaded only for a Parquet file.
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import type { Compressors } from "hyparquet";
import { compressors as all, decompressZstd } from "hyparquet-compressors";

export { parquetHeader, readPage } from "hyparquet/src/column.js";
export { convert, DEFAULT_PARSERS } from "hyparquet/src/convert.js";
export { decompressPage } from "hyparquet/src/datapage.js";
export { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
export { readVarInt } from "hyparquet/src/thrift.js";

/** None unpacks to more than the page says. */
export const compressors: Compressors = {
  ...all,
  GZIP: (input, length) => gunzipSync(input, { maxOutputLength: length || 1 }),
  BROTLI: (input, length) => brotliDecompressSync(input, { maxOutputLength: length || 1 }),
  ZSTD: (input, length) => decompressZstd(input, new Uint8Array(length)),
};
