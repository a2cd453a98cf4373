import { execFileSync, spawn } from "node:child_process";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { afterAll, describe, expect, test } from "vitest";
import { LIMITS } from "../../src/input/limits";
import { openDataset } from "../../src/series/datasets/dataset";
import { daily, isoDay, level, levels, linesOf, open, read, refusal } from "./tables";

describe("encodings", () => {
  test.for([
    ["utf-8", true, "Date,Débit m³/s"],
    ["utf-8", false, "Date,Débit m³/s"],
    ["utf-16le", true, "Date,Débit"],
    ["utf-16be", true, "Date,Débit"],
    ["utf-16le", false, "Date,Débit"],
    ["windows-1252", false, "Datum,Größe in € (°C)"],
    ["windows-1251", false, "Дата,Расход воды"],
    ["shift_jis", false, "日付,終値"],
    ["shift_jis", false, "観測日,最大風速データ"],
    ["gbk", false, "日期,收盘价"],
    ["big5", false, "日期,收盤價"],
    ["euc-kr", false, "날짜,종가"],
  ])("%s, with a mark %s: %s", ([encoding, addBOM, header]) => {
    const bytes = iconv.encode(daily(levels(5)).replace("Date,Flow", header), encoding, { addBOM });
    expect(read(bytes)).toMatchObject({ column: header.split(",")[1], values: levels(5) });
  });

  const sites = (label, count) => `Site,Flow\n${linesOf(count, (i) => `${label(i)},${level(i)}`)}`;

  test("characters and line ends survive the edges of chunks", () => {
    const dataset = open(Buffer.from(sites(() => "水位é", 60_000).replaceAll("\n", "\r\n")));
    expect([dataset.groups("Site", {}).values, dataset.load({}).lines.at(-1)]).toEqual([["水位é"], 60_001]);
  });

  test("a code page is noticed far into the file", () => {
    const dataset = open(
      iconv.encode(
        sites((i) => (i < 50_000 ? "Bern" : "Zürich"), 50_010),
        "windows-1252",
      ),
    );
    expect(dataset.groups("Site", {}).values).toEqual(["Bern", "Zürich"]);
    expect(dataset.decisions[0].value).toBe("windows-1252");
  });

  test("a stray byte and a separate accent do not make a second group", () => {
    const bytes = Buffer.concat([
      Buffer.from(sites((i) => (i ? "Zürich" : "Zu\u0308rich"), 9)),
      Buffer.from("Zürich,1\n", "latin1"),
    ]);
    expect(open(bytes).groups("Site", {}).values).toEqual(["Zürich"]);
  });

  test("can be set", () => {
    expect(read(iconv.encode("Průtok\n1\n2\n", "windows-1250"), {}, { encoding: "windows-1250" }).column).toBe(
      "Průtok",
    );
  });
});

test.for([
  ["nothing", "", "empty-file", "empty"],
  ["blank lines", "\ufeff \n\n", "empty-file", "empty"],
  ["a header alone", "Date,Flow\n", "no-rows", "no data rows"],
  ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), "not-a-table", ".xls workbook"],
  ["a packed tar", gzipSync(`${"a.csv".padEnd(257, "\0")}ustar\0`), "not-a-table", "tar archive"],
  ["binary", Float64Array.from({ length: 500 }, (_, i) => Math.sin(i)).buffer, "not-a-table", "binary"],
  ["a web page", "<!DOCTYPE html>\n<p>404</p>\n", "not-a-table", "HTML"],
  ["an endless line", "1".repeat(LIMITS.lineLength + 1), "too-large", "characters"],
  ["100,000 columns", linesOf(3, () => "1,".repeat(100_000)), "too-large", "columns"],
  ["100,000 aligned columns", linesOf(3, () => "1 ".repeat(100_000)), "too-large", "columns"],
])("%s is refused", ([, content, code, words]) => {
  expect(refusal(() => read(Buffer.from(content)))).toMatchObject({
    kind: "data",
    code,
    message: expect.stringContaining(words),
  });
});

describe("a file", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "upcrossings-input-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const text = `Date,a,b\n${linesOf(20_000, (i) => `${isoDay(i)},${level(i)},${level(i + 1)}`)}`;
  const saved = (name) => {
    const file = path.join(folder, name);
    writeFileSync(file, text);
    return { kind: "file" as const, path: file };
  };

  test("is streamed with progress, and left as it was", () => {
    const source = saved("plain.csv");
    const shares = [];
    expect([...openDataset(source, {}, (share) => shares.push(share)).load({}).series.values]).toEqual(levels(20_000));
    expect([shares.length > 2, shares.at(-1), shares]).toEqual([true, 1, shares.toSorted((a, b) => a - b)]);
    expect(readFileSync(source.path, "utf8")).toBe(text);
  });

  test.for([
    ["rewritten", (file) => writeFileSync(file, daily(levels(9)))],
    ["deleted", (file) => rmSync(file, { force: true })],
  ])("%s during or between passes is refused", ([name, change]) => {
    const during = saved(`${name}-during.csv`);
    expect(refusal(() => openDataset(during, {}, () => change(during.path)).load({})).code).toBe("file-changed");
    const between = saved(`${name}-between.csv`);
    const dataset = openDataset(between, {});
    dataset.load({ column: "a" });
    change(between.path);
    expect(refusal(() => dataset.load({ column: "b" })).code).toBe("file-changed");
  });

  test.skipIf(process.platform === "win32")("that is a pipe with an endless line is refused", () => {
    const pipe = path.join(folder, "pipe");
    execFileSync("mkfifo", [pipe]);
    const endless = `const fs = require("fs"), pipe = fs.openSync(process.argv[1], "w");
      for (;;) fs.writeSync(pipe, "1".repeat(65536));`;
    const writer = spawn(process.execPath, ["-e", endless, pipe], { stdio: "ignore" });
    const { message } = refusal(() => openDataset({ kind: "file", path: pipe }, {}));
    writer.kill();
    expect(message).toContain("A line of the file is longer");
  });

  test("whose permissions change is the same file", () => {
    const source = saved("permissions.csv");
    const dataset = openDataset(source, {}, () => chmodSync(source.path, 0o600));
    dataset.load({ column: "a" });
    chmodSync(source.path, 0o640);
    expect(dataset.load({ column: "b" }).rows).toBe(20_000);
  });

  test("that is missing or a folder is refused", () => {
    expect(refusal(() => openDataset({ kind: "file", path: path.join(folder, "no.csv") }, {})).code).toBe(
      "missing-file",
    );
    expect(refusal(() => openDataset({ kind: "file", path: folder }, {})).message).toContain("folder");
  });
});

test.for([
  ["Przepływ", "windows-1250"],
  ["Průtok", "windows-1250"],
  ["Yağış", "windows-1254"],
  ["Abfluß m³s", "windows-1252"],
])("%s is known to be in %s", ([name, page]) => {
  expect(read(iconv.encode(`Date;${name}\n2021-03-01;1\n2021-03-02;2\n`, page)).column).toBe(name);
});
