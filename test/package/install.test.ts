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

function expectWorkingPackage(specifier) {
  const at = folderWith();
  run(at(), "npm", "install", "--prefix", at(), "--prefer-offline", "--no-audit", "--no-fund", specifier);
  const command = (...args) => run(at(), at("node_modules/.bin/upcrossings"), ...args);
  expect(JSON.parse(command("estimate", SAMPLE, "--json")).results[0].series.n).toBe(10_957);
  expect(JSON.parse(command("study", "mm", "--n", "200", "--replications", "4", "--json")).eta).toBe(0.5);
  command("report", SAMPLE, "--output", "report.html");
  expect(fs.readFileSync(at("report.html"), "utf8")).toContain("<canvas");
  expectWorkingLibrary(at);
}

const CALLS = `
const values = Float64Array.from({ length: 5000 }, (_, i) => -Math.log((Math.abs(Math.sin(i + 1)) * 1e6) % 1));
const eta = estimate(values, { quantile: 0.9, estimators: ["runs:4"] }).estimates[0].value;
const level = returnLevels(values, { perYear: 100, periods: [50] }).levels[0].value;
console.log(JSON.stringify([eta, level]));
`;
const IMPORT = 'import { estimate, returnLevels } from "upcrossings";';
const TYPED = `${IMPORT}${CALLS}
export const typed: (number | null)[] = [eta, level];
// @ts-expect-error There is no such option.
estimate(values, { quantil: 0.9 });
// @ts-expect-error A level may be null.
export const certain: number = level;
`;

function expectWorkingLibrary(at) {
  const files = {
    "use.mjs": IMPORT + CALLS,
    "use.cjs": `const { estimate, returnLevels } = require("upcrossings");${CALLS}`,
    "use.mts": TYPED,
    "use.cts": TYPED,
  };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(at(name), text);
  const [imported, required] = ["use.mjs", "use.cjs"].map((name) => JSON.parse(run(at(), process.execPath, name)));
  expect(imported).toEqual([expect.any(Number), expect.any(Number)]);
  expect(required).toEqual(imported);
  const tsc = [path.join(ROOT, "node_modules/typescript/bin/tsc"), "--noEmit", "--strict", "--module", "nodenext"];
  run(at(), process.execPath, ...tsc, "use.mts", "use.cts");
  for (const entry of [manifest.main, manifest.types]) {
    expect(fs.existsSync(at(`node_modules/upcrossings/${entry}`)), entry).toBe(true);
  }
}

onPosix("the npm pack tarball installs a working command and library", { timeout: INSTALL_LIMIT }, () => {
  const folder = checkout();
  fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(folder, "node_modules"));
  run(folder, "npm", "pack");
  expectWorkingPackage(path.join(folder, `upcrossings-${manifest.version}.tgz`));
});

onPosix("the git repository installs a working command and library", { timeout: INSTALL_LIMIT }, () => {
  expectWorkingPackage(`git+file://${checkout()}`);
});

test("the .vsix is under 1 MB, and holds only what runs, with its licences", async () => {
  expect(fs.statSync(path.join(ROOT, "upcrossings.vsix")).size).toBeLessThan(1_000_000);
  const files = await listFiles({ cwd: ROOT, packageManager: PackageManager.None });
  expect(files).toEqual(expect.arrayContaining(["LICENSE", "media/icon.png", "dist/THIRD-PARTY-NOTICES.txt"]));
  expect(files.filter((file) => /^(src|test|node_modules|scripts|bench)\/|cli\.js|library\./.test(file))).toEqual([]);
  const notices = fs.readFileSync(path.join(ROOT, "dist/THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const name of Object.keys(manifest.dependencies)) expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
});

test("the lock file names no registry, and the settings' defaults are the command line's", () => {
  expect(fs.readFileSync(path.join(ROOT, "package-lock.json"), "utf8")).not.toContain('"resolved"');
  expect(manifest.contributes.configuration.properties["upcrossings.estimators"].default).toEqual(DEFAULT_ESTIMATORS);
});
