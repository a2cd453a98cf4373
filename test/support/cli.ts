import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

export const ROOT = path.resolve(import.meta.dirname, "../..");
export const CLI = path.join(ROOT, "dist/cli.js");
export const WORKER = path.join(ROOT, "dist/worker.js");
export const SAMPLE = path.join(ROOT, "media/sample.csv");
export const fixture = (name) => path.join(ROOT, "test/fixtures", name);

export function cli(args, options = {}) {
  return spawnSync(process.execPath, [CLI, ...args.map(String)], { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
}

export function cliJson(args, options) {
  const { status, stdout, stderr } = cli([...args, "--json"], options);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** A folder with these files, removed when the test ends. Returns a function that gives paths in it. */
export function folderWith(files = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "upcrossings-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
  return (name = ".") => path.join(folder, name);
}
