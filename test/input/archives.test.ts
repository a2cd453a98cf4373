import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { zip } from "./packing";
import { daily, levels, open, read, refusal } from "./tables";

const TEXT = daily(levels(30));

describe("gzip", () => {
  test("is read in any encoding, over many chunks", () => {
    const bytes = gzipSync(iconv.encode(daily(levels(20_000)), "utf-16le", { addBOM: true }));
    expect(read(bytes).values).toEqual(levels(20_000));
  });

  test("files joined end to end are one, wherever the seam falls", () => {
    const first = daily(levels(250));
    const rest = gzipSync(daily(levels(300)).slice(first.length));
    const padded = (length) => {
      const overhead = gzipSync(first, { level: 0 }).length;
      return gzipSync(`${"\n".repeat(length - overhead)}${first}`, { level: 0 });
    };
    for (const length of [8191, 8192, 8193])
      expect(read(Buffer.concat([padded(length), rest])).values).toEqual(levels(300));
  });

  test("that unpacks past the limit is refused before any row is read", () => {
    const part = gzipSync("2021-03-01,1.5\n".repeat(1_000_000));
    expect(refusal(() => open(Buffer.concat(Array(300).fill(part)))).message).toContain("Unpacked, the file is larger");
  });
});

describe("a zip archive", () => {
  const files = {
    "about.txt": "Flows of a river.\n",
    "data/": "",
    "data/short.csv": daily(levels(25)),
    "data/long.csv": TEXT,
    "__MACOSX/._long.csv": TEXT.repeat(2),
  };

  test("gives its largest table, and names the other files", () => {
    const { values, note, decisions } = read(zip({ ...files, "map.pdf": `%PDF-${TEXT}` }));
    expect([values, note("sheet")]).toEqual([
      levels(30),
      'The file "data/long.csv" was read. The other files are "about.txt", "data/short.csv", "map.pdf".',
    ]);
    expect(decisions[0].choices).toHaveLength(4);
  });

  test.for(["data/short.csv", "SHORT.csv", "2"])("gives the file %s", (sheet) => {
    expect(read(zip(files, { method: 0 }), {}, { sheet }).values).toEqual(levels(25));
  });

  test("lists its files when one is not there", () => {
    expect(refusal(() => open(zip(files), { sheet: "4" }))).toMatchObject({
      kind: "usage",
      flags: ["--sheet"],
      message: expect.stringContaining("about.txt"),
    });
  });
});

const flipped = (bytes, at) => bytes.map((byte, i) => (i === at ? byte ^ 1 : byte));

test.for([
  ["gzip cut short", gzipSync(TEXT).subarray(0, -20), "cut short"],
  ["gzip with a changed digit", flipped(gzipSync(TEXT, { level: 0 }), 100), "damaged"],
  ["a zip cut short", zip({ "a.csv": TEXT }).subarray(0, -30), "cut short"],
  ["a zip with a changed digit", flipped(zip({ "a.csv": TEXT }, { method: 0 }), 100), "checksum"],
  ["a zip that understates its size", zip({ "a.csv": TEXT }, { size: 10 }), "larger than the archive says"],
  ["a zip that unpacks past the limit", zip({ "a.csv": TEXT }, { size: 4_100_000_000 }), "larger than 4,000,000,000"],
  ["a zip with a password", zip({ "a.csv": TEXT }, { flags: 1 }), "password"],
  ["an empty zip", zip({}), "holds no files"],
  ["an OpenDocument sheet", zip({ "content.xml": "<a/>" }), "OpenDocument"],
])("%s is refused", ([, bytes, words]) => {
  expect(refusal(() => read(bytes))).toMatchObject({ kind: "data", message: expect.stringContaining(words) });
});
