import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { Problem } from "../../core/problem";
import { quoted } from "../../core/wording";
import { guessCodePage, WESTERN } from "./code-page";

/** What is known of the encoding. A file that begins in ASCII is settled by its first other byte, however late. */
export interface Encoding {
  name: string;
  basis: "chosen" | "marked" | "guessed" | "valid" | "ascii";
  hasStrayBytes?: boolean;
}

export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

const UTF8 = "UTF-8";
const NOTHING = Buffer.alloc(0);
const MARKS: [bytes: string, name: string][] = [
  ["efbbbf", UTF8],
  ["fffe0000", "UTF-32LE"],
  ["0000feff", "UTF-32BE"],
  ["fffe", "UTF-16LE"],
  ["feff", "UTF-16BE"],
];
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const SEQUENCE_OR_STRAY = new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xff]`, "g");

export function initialEncoding(head: Buffer, chosen: string | undefined): Encoding {
  if (chosen !== undefined) {
    if (iconv.encodingExists(chosen) && !/^(hex|base64)$/i.test(chosen)) return { name: chosen, basis: "chosen" };
    const remedy = "Use a name such as utf-8, utf-16le, windows-1252, shift_jis or gbk.";
    throw new Problem("usage", "bad-option", `${quoted(chosen)} is not a known encoding. ${remedy}`, ["--encoding"]);
  }
  const start = head.toString("hex", 0, 4);
  const marked = MARKS.find(([bytes]) => start.startsWith(bytes))?.[1];
  if (marked) return { name: marked, basis: "marked" };
  const wide = unmarkedUtf16(head);
  return { name: wide ?? UTF8, basis: wide ? "guessed" : "ascii" };
}

/** Digits in UTF-16 have a zero in every other byte. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zeros = [0, 0];
  const length = Math.min(head.length, 4096);
  for (let i = 0; i < length; i++) if (head[i] === 0) zeros[i % 2]++;
  if (zeros[1] > length / 4 && zeros[0] < length / 40) return "UTF-16LE";
  if (zeros[0] > length / 4 && zeros[1] < length / 40) return "UTF-16BE";
  return undefined;
}

/** A decoder for one pass. It records in `encoding` what it learns, so that every pass decodes alike. */
export function createDecoder(encoding: Encoding): Decoder {
  if (encoding.name !== UTF8 || encoding.basis === "chosen") return iconv.getDecoder(encoding.name);
  let legacy: Decoder | undefined;
  let held: Buffer = NOTHING;
  const decode = (bytes: Buffer): string => {
    if (legacy) return legacy.write(bytes);
    if (isAscii(bytes)) return bytes.toString("latin1");
    const isValid = isUtf8(bytes);
    if (encoding.basis === "ascii") {
      if (!isValid && !isMostlyUtf8(bytes)) {
        encoding.name = guessCodePage(bytes);
        encoding.basis = "guessed";
        legacy = iconv.getDecoder(encoding.name);
        return legacy.write(bytes);
      }
      encoding.basis = "valid";
    }
    if (isValid) return bytes.toString("utf8");
    encoding.hasStrayBytes = true;
    return bytes
      .toString("latin1")
      .replace(SEQUENCE_OR_STRAY, (run) => iconv.decode(Buffer.from(run, "latin1"), run.length > 1 ? UTF8 : WESTERN));
  };
  return {
    write(chunk) {
      const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
      const end = endOfWholeCharacters(bytes);
      held = end < bytes.length ? Buffer.from(bytes.subarray(end)) : NOTHING;
      return decode(bytes.subarray(0, end));
    },
    end: () => decode(held) + (legacy?.end() ?? ""),
  };
}

function endOfWholeCharacters(bytes: Buffer): number {
  for (let i = bytes.length - 1; i >= Math.max(0, bytes.length - 4) && bytes[i] >= 0x80; i--) {
    if (bytes[i] >= 0xc0) return i;
  }
  return bytes.length;
}

function isMostlyUtf8(bytes: Buffer): boolean {
  const text = bytes.toString("latin1");
  const sequences = text.match(UTF8_SEQUENCE)?.length ?? 0;
  const strays = text.replace(UTF8_SEQUENCE, "").match(/[\x80-\xff]/g)?.length ?? 0;
  return sequences >= 3 * strays;
}
