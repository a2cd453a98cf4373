import { isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";
import iconv from "iconv-lite";
import { Problem } from "../../core/problem";
import { quoted } from "../../core/wording";
import { decoding, type Slice } from "../formats/binary";
import type { ByteSource, StoredBytes } from "../text/bytes";
import { damaged, inflated } from "./inflate";

/** A file in a zip archive. It never unpacks to more than its stated size. */
export interface Member extends ByteSource {
  name: string;
}

// The offsets below are those of PKWARE's APPNOTE.TXT, sections 4.3.7 to 4.3.16 and 4.5.3.
const Signature = { entry: 0x02014b50, end: "PK\x05\x06", end64: "PK\x06\x06" };
const Method = { stored: 0, deflated: 8 };
/** The end records, and the longest comment that may follow them. */
const TAIL_BYTES = 66_000;
const SEE_ZIP64 = 0xffffffff;
/** About 100,000 files. */
const LONGEST_DIRECTORY = 10_000_000;

export function isZip(head: Buffer): boolean {
  return ["PK\x03\x04", Signature.end].includes(head.toString("latin1", 0, 4));
}

/** Reads the archive's directory alone; a member is unpacked as it is read. */
export function zipMembers(bytes: StoredBytes): Member[] {
  return decoding(bytes, (slice) => {
    const directory = directoryOf(slice, bytes.size);
    const members: Member[] = [];
    for (let at = 0; at < directory.length;) {
      if (directory.readUInt32LE(at) !== Signature.entry) throw damaged("its list of files is broken");
      const [name, extra, comment] = [28, 30, 32].map((field) => directory.readUInt16LE(at + field));
      members.push(memberFrom(bytes, directory.subarray(at, at + 46 + name + extra), name));
      at += 46 + name + extra + comment;
    }
    return members;
  });
}

function directoryOf(slice: Slice, size: number): Buffer {
  const tail = slice(Math.max(0, size - TAIL_BYTES), Math.min(size, TAIL_BYTES));
  const end = tail.lastIndexOf(Signature.end, undefined, "latin1");
  if (end < 0) throw damaged("its list of files is missing");
  let [length, start] = [12, 16].map((field) => tail.readUInt32LE(end + field));
  if (length === SEE_ZIP64 || start === SEE_ZIP64) {
    const end64 = tail.lastIndexOf(Signature.end64, end, "latin1");
    [length, start] = [40, 48].map((field) => Number(tail.readBigUInt64LE(end64 + field)));
  }
  if (length <= LONGEST_DIRECTORY) return slice(start, length);
  throw new Problem("data", "too-large", "The archive holds too many files. Unpack the table and open that.");
}

/** The unpacked size, packed size and place. Those too large for 32 bits stand in an extra field, in that order. */
function extentOf(entry: Buffer, extraStart: number): number[] {
  let at = extraStart;
  while (at + 4 <= entry.length && entry.readUInt16LE(at) !== 1) at += 4 + entry.readUInt16LE(at + 2);
  let taken = 0;
  return [24, 20, 42]
    .map((field) => entry.readUInt32LE(field))
    .map((value) => (value === SEE_ZIP64 ? Number(entry.readBigUInt64LE(at + 4 + 8 * taken++)) : value));
}

function memberFrom(bytes: StoredBytes, entry: Buffer, nameLength: number): Member {
  const written = entry.subarray(46, 46 + nameLength);
  const name = (isUtf8(written) ? written.toString() : iconv.decode(written, "cp437"))
    .replaceAll("\\", "/")
    .replace(/^(\.{0,2}\/)+/, "");
  const [size, packedSize, place] = extentOf(entry, 46 + nameLength);
  const [isEncrypted, method] = [entry.readUInt16LE(8) & 1, entry.readUInt16LE(10)];

  function* unpacked(): Generator<Buffer> {
    if (isEncrypted || !Object.values(Method).includes(method)) {
      const cause = isEncrypted ? "has a password" : "is packed by an unusual method";
      throw new Problem("data", "unreadable-file", `${quoted(name)} ${cause}. Unpack it and open that.`);
    }
    const header = decoding(bytes, (slice) => slice(place, 30));
    const start = place + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
    const packed = bytes.chunks(start, start + packedSize);
    if (method === Method.stored) yield* packed;
    else for (const { chunk } of inflated(packed, "raw")) yield chunk;
  }

  return {
    name,
    size,
    *chunks() {
      let [read, check] = [0, 0];
      for (const chunk of unpacked()) {
        read += chunk.length;
        if (read > size) throw damaged(`${quoted(name)} is larger than the archive says`);
        check = crc32(chunk, check);
        yield chunk;
      }
      if (check !== entry.readUInt32LE(16)) throw damaged(`${quoted(name)} fails its checksum`);
    },
  };
}
