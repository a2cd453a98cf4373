import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { listFiles, PackageManager } from "@vscode/vsce";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { DEFAULT_ESTIMATORS } from "../../src/core/estimators";
import { folderWith, ROOT, SAMPLE } from "../support/cli";
import { onPosix } from "../support/posix";

const INSTALL_LIMIT = 600_000;
// Without the settings of the npm that runs the tests, as in a user's own terminal.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_prefix|loglevel))/.test(name)),
);
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

/** The project's files as a repository of their own, since packing rebuilds dist/ under the other tests. */
function checkout() {
  const folder = folderWith()();
  const left = new Set([".git", ".cache", "node_modules", "dist", "upcrossings.vsix"]);
  for (const name of fs.readdirSync(ROOT).filter((entry) => !left.has(entry))) {
    fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
  }
  run(folder, "git", "init", "--quiet");
  run(folder, "git", "add", ".");
  run(
    folder,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "--quiet",
    "--no-verify",
    "-m",
    "test",
  );
  return folder;
}

function expectWorkingCommand(specifier) {
  const at = folderWith();
  run(at(), "npm", "install", "--prefix", at(), "--prefer-offline", "--no-audit", "--no-fund", specifier);
  const command = (...args) => run(at(), at("node_modules/.bin/upcrossings"), ...args);
  expect(JSON.parse(command("estimate", SAMPLE, "--json")).results[0].series.n).toBe(10_957);
  expect(JSON.parse(command("study", "mm", "--n", "200", "--replications", "4", "--json")).eta).toBe(0.5);
  command("report", SAMPLE, "--output", "report.html");
  expect(fs.readFileSync(at("report.html"), "utf8")).toContain("<canvas");
}

onPosix("the npm pack tarball installs a working command", { timeout: INSTALL_LIMIT }, () => {
  const folder = checkout();
  fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(folder, "node_modules"));
  run(folder, "npm", "pack");
  expectWorkingCommand(path.join(folder, `upcrossings-${manifest.version}.tgz`));
});

onPosix("the git repository installs a working command", { timeout: INSTALL_LIMIT }, () => {
  expectWorkingCommand(`git+file://${checkout()}`);
});

test("the .vsix is under 1 MB, and holds only what runs, with its licences", async () => {
  expect(fs.statSync(path.join(ROOT, "upcrossings.vsix")).size).toBeLessThan(1_000_000);
  const files = await listFiles({ cwd: ROOT, packageManager: PackageManager.None });
  expect(files).toEqual(expect.arrayContaining(["LICENSE", "media/icon.png", "dist/THIRD-PARTY-NOTICES.txt"]));
  expect(files.filter((file) => /^(src|test|node_modules|scripts|bench)\/|cli\.js/.test(file))).toEqual([]);
  const notices = fs.readFileSync(path.join(ROOT, "dist/THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const name of Object.keys(manifest.dependencies)) expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
});

test("the lock file names no registry, and the settings' defaults are the command line's", () => {
  expect(fs.readFileSync(path.join(ROOT, "package-lock.json"), "utf8")).not.toContain('"resolved"');
  expect(manifest.contributes.configuration.properties["upcrossings.estimators"].default).toEqual(DEFAULT_ESTIMATORS);
});
