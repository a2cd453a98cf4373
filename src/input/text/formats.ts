import { Problem } from "../../core/problem";

const SAVE_AS_CSV = "Save it as CSV and open that.";
const UNPACK = "Unpack it and open the table inside.";

const SIGNATURES: [start: string, what: string, remedy: string, offset?: number][] = [
  ["PK\x03\x04", "a workbook or a zip archive inside other packing", UNPACK],
  ["\x1f\x8b", "compressed with gzip inside other packing", UNPACK],
  [
    "\xd0\xcf\x11\xe0",
    "an old .xls workbook, or a workbook with a password",
    "Save it as .xlsx without a password, or as CSV, and open that.",
  ],
  ["PARE\x15", "encrypted Parquet", "Save it without encryption and open that."],
  ["GRIB\0", "GRIB", "Ask for it as NetCDF, or convert it, as with “cdo -f nc copy”."],
  ["7z\xbc\xaf", "a 7z archive", UNPACK],
  ["Rar!\x1a", "a RAR archive", UNPACK],
  ["\xfd7zXZ", "compressed with xz", UNPACK],
  ["\x28\xb5\x2f\xfd", "compressed with Zstandard", UNPACK],
  ["1AY&SY", "compressed with bzip2", UNPACK, 4],
  ["ustar", "a tar archive", UNPACK, 257],
  ["%PDF-", "a PDF document", "Export the data as CSV and open that."],
];

/** The binary formats that are read. Parquet has a mark of its own after its name, and a column may be named PAR1. */
export function binaryFormatOf(head: Buffer): "classic" | "hdf5" | "parquet" | undefined {
  const start = head.toString("latin1", 0, 5);
  if (start.startsWith("CDF") && [1, 2, 5].includes(head[3])) return "classic";
  if (start.startsWith("\x89HDF")) return "hdf5";
  return start.startsWith("PAR1") && (head[4] === 0x15 || head[4] < 9) ? "parquet" : undefined;
}

/** Lines of comment, and the fence that comes with a copy from Markdown. */
export const AROUND_JSON = /^[ \t]*(\/\/|#|```)[^\r\n]*/gm;

/** An object with a key, or a list of cells, inside any lists. A bracketed header or time is neither. */
export function isJson(head: string): boolean {
  return /^\s*((\[\s*)*\{\s*("[^"\n]*"\s*:|\})|(\[\s*)+("[^"\n]*"|-?\d[\d.eE+-]*|null|NaN)\s*,(?![^\n\]]*\))|\[\s*\]\s*$)/.test(
    head.slice(0, 8192).replace(AROUND_JSON, ""),
  );
}

/** Refuses the files that people mistake for CSV, by their first bytes. */
export function refuseKnownBinary(head: Buffer): void {
  if (binaryFormatOf(head)) throw notATable("Parquet or NetCDF", "Open the saved file itself, unpacked.");
  for (const [signature, what, remedy, offset = 0] of SIGNATURES) {
    const isThere = head.toString("latin1", offset, offset + signature.length) === signature;
    // Deep in a file, a signature may be part of a word.
    if (isThere && (offset < 8 || head.subarray(0, offset).includes(0))) throw notATable(what, remedy);
  }
}

/** Refuses decoded text that is no table. NULs count only in the first line's place, as exports pad cells with them. */
export function refuseOtherContent(head: string): void {
  const start = head.slice(0, 8192);
  const controls = start.replace(/[^\p{Cc}]|[\t\n\f\0\x7f-\x9f]/gu, "").replaceAll("\x1b", "").length;
  const hasOnlyNuls = start.includes("\0") && !/[\p{L}\p{N}]/u.test(start);
  if (controls > 1 + start.length / 50 || hasOnlyNuls) {
    throw notATable("binary, or text in another encoding", `${SAVE_AS_CSV} If it is text, set its encoding.`);
  }
  if (/^\s*<(!doctype|html|\?xml|table|head|body)\b/i.test(start)) throw notATable("HTML or XML", SAVE_AS_CSV);
}

export function notATable(what: string, remedy: string): Problem {
  return new Problem("data", "not-a-table", `The file is ${what}, not a text table. ${remedy}`);
}
