import { Problem } from "../../core/problem";

const SAVE_AS_CSV = "Save it as CSV and open that.";

const SIGNATURES: [start: string, what: string, remedy: string][] = [
  ["PK\x03\x04", "an Excel workbook or a zip archive", "Save the sheet as CSV, or unpack the archive, and open that."],
  ["\xd0\xcf\x11\xe0", "an Excel workbook", SAVE_AS_CSV],
  ["\x1f\x8b", "compressed with gzip", "Unpack it and open the CSV inside."],
  ["%PDF-", "a PDF document", "Export the data as CSV and open that."],
];

/** Refuses the files that people mistake for CSV, by their first bytes. */
export function refuseKnownBinary(head: Buffer): void {
  const start = head.toString("latin1", 0, 8);
  for (const [signature, what, remedy] of SIGNATURES) if (start.startsWith(signature)) throw notATable(what, remedy);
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
  if (/^\s*(\[\s*)?\{\s*"[^"\n]*"\s*:|^\s*\[\s*[[\d-][^\n\]]*,/.test(start)) throw notATable("JSON", SAVE_AS_CSV);
}

function notATable(what: string, remedy: string): Problem {
  return new Problem("data", "not-a-table", `The file is ${what}, not a text table. ${remedy}`);
}
