import { quoted } from "../../core/wording";
import { LIMITS, pastLimit } from "../limits";
import { notATable } from "../text/formats";
import type { Container, Opened, Part } from "./container";
import type { Member } from "./zip";

const OTHER_DOCUMENTS: [member: string, what: string][] = [
  ["xl/workbook.bin", "a binary .xlsb workbook"],
  ["content.xml", "an OpenDocument file"],
  ["Index/Document.iwa", "a Numbers document"],
  ["word/document.xml", "a Word document"],
];
/** Folders, and what macOS adds beside each file. */
const NO_FILE = /^$|\/$|^__MACOSX\/|(^|\/)\./;

/** The largest file is the likeliest: publishers pack notes and lists of stations beside their data. */
export function archiveOf(members: readonly Member[], open: (member: Member) => Opened): Container {
  const other = OTHER_DOCUMENTS.find(([telling]) => members.some(({ name }) => name === telling));
  if (other) throw notATable(other[1], "Save the table as .xlsx or CSV, and open that.");
  const parts = members
    .filter(({ name }) => !NO_FILE.test(name))
    .map((member): Part => ({
      name: member.name,
      // JSON beside a table is mostly its description, so it counts for less than a byte.
      size: /\.(geo)?json$/i.test(member.name) ? member.size / LIMITS.bytes : member.size,
      open() {
        if (member.size > LIMITS.bytes) throw pastLimit("bytes", `Unpacked, ${quoted(member.name)}`);
        return open(member);
      },
    }));
  return { noun: "file", parts, likeliest: parts.toSorted((a, b) => b.size - a.size) };
}
