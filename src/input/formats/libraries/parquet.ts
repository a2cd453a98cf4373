// The build makes a bundle of this file, which is loaded only for a Parquet file.
export { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
export { parquetHeader, readPage } from "hyparquet/src/column.js";
export { convert, DEFAULT_PARSERS } from "hyparquet/src/convert.js";
export { compressors } from "hyparquet-compressors";
