import { Inflate } from "pako";
import { Problem } from "../../core/problem";
import { CHUNK_SIZE } from "../text/bytes";

/** Deflate packs at most about 1,000 to 1, so a step of this size unpacks to 4 MB at most. */
const STEP = 4096;

export function damaged(cause: string): Problem {
  return new Problem("data", "damaged-file", `The file is damaged or cut short (${cause}). Download or save it again.`);
}

/**
 * Unpacks step by step, and tells how many packed bytes it has used. Node's zlib cannot do that without waiting on
 * events, which the reader's passes do not.
 */
export function* inflated(
  packed: Iterable<Buffer>,
  format: "gzip" | "raw",
): Generator<{ chunk: Buffer; used: number }> {
  const ready: Uint8Array[] = [];
  const begin = (): Inflate => {
    const inflate = new Inflate({ raw: format === "raw", chunkSize: CHUNK_SIZE });
    inflate.onData = (chunk) => void ready.push(chunk);
    return inflate;
  };
  let inflate = begin();
  let used = 0;
  for (const bytes of packed) {
    for (let at = 0; at < bytes.length; at += STEP) {
      const step = bytes.subarray(at, at + STEP);
      // Gzip files joined end to end are one file; zeros after the last are padding.
      if (inflate.ended && format === "gzip" && step[0] !== 0) inflate = begin();
      if (!inflate.push(step)) throw damaged(inflate.msg);
      used += step.length;
      for (const { buffer, byteOffset, length } of ready.splice(0)) {
        yield { chunk: Buffer.from(buffer, byteOffset, length), used };
      }
    }
  }
  if (!inflate.ended) throw damaged("it ends too early");
}
