import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { writeAtomically } from "../../src/export/write";
import { CLI, cli, folderWith, SAMPLE } from "../support/cli";
import { onPosix } from "../support/posix";

const OTHER_DISK = "/dev/shm";
const hasOtherDisk = fs.existsSync(OTHER_DISK) && fs.statSync(OTHER_DISK).dev !== fs.statSync(os.tmpdir()).dev;

afterEach(() => vi.restoreAllMocks());

onPosix("a write replaces the old file whole, through a link too", () => {
  const at = folderWith({ "out.csv": "old" });
  fs.symlinkSync(at("out.csv"), at("link.csv"));
  writeAtomically(at("link.csv"), ["new ", "text"], []);
  expect(fs.readFileSync(at("out.csv"), "utf8")).toBe("new text");
  expect(fs.readdirSync(at())).toEqual(["link.csv", "out.csv"]);
});

test.skipIf(!hasOtherDisk)("a link to another disk is written through, even before its file exists", () => {
  const elsewhere = fs.mkdtempSync(path.join(OTHER_DISK, "upcrossings-"));
  onTestFinished(() => fs.rmSync(elsewhere, { recursive: true }));
  const link = folderWith()("link.csv");
  fs.symlinkSync(path.join(elsewhere, "out.csv"), link);
  for (const text of ["first", "second"]) {
    writeAtomically(link, [text], []);
    expect(fs.readFileSync(path.join(elsewhere, "out.csv"), "utf8")).toBe(text);
  }
  expect(fs.readdirSync(elsewhere)).toEqual(["out.csv"]);
});

onPosix.each(["664", "666", "600"])("a replaced file keeps its mode %s, and its owner", (mode) => {
  const file = folderWith({ "out.csv": "old" })("out.csv");
  fs.chmodSync(file, mode);
  if (process.getuid() === 0) fs.chownSync(file, 1234, 5678);
  const { mode: bits, uid, gid } = fs.statSync(file);
  writeAtomically(file, ["new"], []);
  expect(fs.statSync(file)).toMatchObject({ mode: bits, uid, gid, size: 3 });
});

test("on Windows a write waits for a scanner to let go, and names a program that never does", () => {
  const at = folderWith({ "out.csv": "old" });
  const refuse = (code) => () => {
    throw Object.assign(new Error(code), { code, syscall: "rename" });
  };
  vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  const rename = vi.spyOn(fs, "renameSync");
  for (const code of ["EPERM", "EBUSY", "EACCES"]) rename.mockImplementationOnce(refuse(code));
  writeAtomically(at("out.csv"), ["new"], []);

  rename.mockImplementation(refuse("EBUSY"));
  expect(() => writeAtomically(at("out.csv"), ["newer"], [])).toThrow(/another program holds the file/);
  expect([fs.readdirSync(at()), fs.readFileSync(at("out.csv"), "utf8")]).toEqual([["out.csv"], "new"]);
});

test("on a drive where every inode is 0, only the data file is taken for the data file", () => {
  const at = folderWith({ "data.csv": "data", "out.csv": "old" });
  const { statSync } = fs;
  vi.spyOn(fs, "statSync").mockImplementation((file, options) => {
    const stats = statSync(file, options);
    return stats && Object.assign(stats, { ino: options?.bigint ? 0n : 0 });
  });
  writeAtomically(at("out.csv"), ["new"], [at("data.csv")]);
  expect(fs.readFileSync(at("out.csv"), "utf8")).toBe("new");
  expect(() => writeAtomically(`${at()}/./data.csv`, ["new"], [at("data.csv")])).toThrow(/never replaced/);
});

onPosix("running out of room leaves the old report and no draft, and the next try works", () => {
  const at = folderWith({ "report.html": "old" });
  const args = ["report", SAMPLE, "--output", at("report.html")];
  const capped = spawnSync("bash", ["-c", 'ulimit -f 8; exec "$@"', "-", process.execPath, CLI, ...args], {
    encoding: "utf8",
  });
  expect(capped).toMatchObject({ status: 1, stderr: expect.stringMatching(/Could not write .*Choose another disk/) });
  expect([fs.readdirSync(at()), fs.readFileSync(at("report.html"), "utf8")]).toEqual([["report.html"], "old"]);
  expect(cli(args).status).toBe(0);
  expect(fs.readFileSync(at("report.html"), "utf8")).toContain("<!doctype html>");
});

test.skipIf(!fs.existsSync("/dev/full"))("a full disk is named as the cause", () => {
  const full = fs.openSync("/dev/full", "w");
  const result = cli(["path", SAMPLE], { stdio: ["ignore", full, "pipe"] });
  fs.closeSync(full);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("the disk is full") });
});

onPosix.each(["data.csv", "./data.csv", "soft.html", "hard.html"])(
  "the data file is not replaced under the name %s",
  (name) => {
    const data = fs.readFileSync(SAMPLE, "utf8");
    const at = folderWith({ "data.csv": data });
    fs.symlinkSync(at("data.csv"), at("soft.html"));
    fs.linkSync(at("data.csv"), at("hard.html"));
    expect(cli(["report", "data.csv", "--output", name], { cwd: at() })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("never replaced"),
    });
    expect(fs.readFileSync(at("data.csv"), "utf8")).toBe(data);
  },
);

test("a missing folder is named as the cause", () => {
  expect(() => writeAtomically(folderWith()("no/out.csv"), ["x"], [])).toThrow(/folder does not exist/);
});
