import { asProblem, Problem } from "../../core/problem";
import { damaged } from "../containers/inflate";
import type { StoredBytes } from "../text/bytes";

export type Binary = Pick<StoredBytes, "size" | "withReader">;
export type Slice = (start: number, length: number, into?: Buffer) => Buffer;

/** Lends slices of a file to a decoder. Whatever that fails on is a fault of the file. */
export function decoding<Result>(file: Binary, decode: (slice: Slice) => Result): Result {
  return file.withReader((read) => {
    try {
      return decode((start, length, into) => {
        if (!(start >= 0 && length >= 0 && start + length <= file.size)) throw damaged("it ends too early");
        const bytes = into ?? Buffer.allocUnsafeSlow(length);
        read(bytes, start);
        return bytes;
      });
    } catch (error) {
      if (error instanceof Problem) throw error;
      const cause = error instanceof Error ? error.message : "";
      if (/allocation/i.test(cause)) throw asProblem(new Error("out of memory"));
      if (!/unsupported|not supported|required filter/.test(cause)) throw damaged("its contents cannot be decoded");
      const message = "The file is packed by an unusual method. Save it again with its program's default compression.";
      throw new Problem("data", "unreadable-file", message);
    }
  });
}
