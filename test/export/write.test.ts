import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { writeAtomically } from "../../src/export/write";
import { CLI, cli, folderWith, SAMPLE } from "../support/cli";

test("a write replaces the old file whole, through a link too", () => {
  const at = folderWith({ "out.csv": "old" });
  fs.symlinkSync(at("out.csv"), at("link.csv"));
  writeAtomically(at("link.csv"), ["new ", "text"], []);
  expect(fs.readFileSync(at("out.csv"), "utf8")).toBe("new text");
  expect(fs.readdirSync(at())).toEqual(["link.csv", "out.csv"]);
});

test("running out of room leaves the old report and no draft, and the next try works", () => {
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

test.each(["data.csv", "./data.csv", "soft.html", "hard.html"])(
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
