import { LIMITS, pastLimit } from "../limits";
import type { ByteSource } from "../text/bytes";
import { inflated } from "./inflate";

/** Enough to know how tightly a file is packed, and unpacked in a fraction of a second. */
const TELLING_BYTES = 32_000_000;
const FIRST_BYTES = 200_000;

export function isGzip(head: Buffer): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

/** A gzip file states its size only modulo 4 GB, and only for its last part, so the size is judged from its start. */
export function gunzipped(packed: ByteSource): ByteSource {
  const sizeFrom = (enough: number): number => {
    let size = 0;
    for (const { chunk, used } of inflated(packed.chunks(), "gzip")) {
      size += chunk.length;
      if (size >= enough) return (size * packed.size) / used;
    }
    return size;
  };
  const tooLarge = (): Error => pastLimit("bytes", "Unpacked, the file");
  let size = sizeFrom(FIRST_BYTES);
  // One step unpacks to many chunks, so a short look understates a tightly packed file.
  if (size > 20 * packed.size || size > LIMITS.bytes) size = sizeFrom(TELLING_BYTES);
  if (size > LIMITS.bytes) throw tooLarge();
  return {
    size,
    *chunks() {
      let read = 0;
      for (const { chunk } of inflated(packed.chunks(), "gzip")) {
        read += chunk.length;
        if (read > LIMITS.bytes) throw tooLarge();
        yield chunk;
      }
    },
  };
}
