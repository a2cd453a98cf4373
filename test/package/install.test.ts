import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { readZip } from "@vscode/vsce/out/zip";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { DEFAULT_ESTIMATORS } from "../../src/core/estimators";
import { cliJson, fixture, folderWith, ROOT, SAMPLE } from "../support/cli";
import { onPosix } from "../support/posix";

const INSTALL_LIMIT = 600_000;
// Without the settings of the npm that runs the tests, as in a user's own terminal.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_prefix|loglevel))/.test(name)),
);
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

function copyOfProject(...leftOut) {
  const folder = folderWith()();
  const left = new Set([".git", ".cache", "node_modules", "upcrossings.vsix", ...leftOut]);
  for (const name of fs.readdirSync(ROOT).filter((entry) => !left.has(entry))) {
    fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
  }
  return folder;
}

/** A repository that holds uncommitted work too. */
function checkout() {
  const folder = copyOfProject("dist");
  const git = (words) => run(folder, "git", ...words.split(" "));
  git("init --quiet");
  git("add .");
  git("-c user.name=test -c user.email=test@example.invalid commit --quiet --no-verify -m test");
  return folder;
}

function expectWorkingPackage(specifier) {
  const at = folderWith();
  run(at(), "npm", "install", "--prefix", at(), "--prefer-offline", "--no-audit", "--no-fund", specifier);
  const command = (...args) => run(at(), at("node_modules/.bin/upcrossings"), ...args);
  expect(JSON.parse(command("estimate", SAMPLE, "--json"))).toEqual(cliJson(["estimate", SAMPLE]));
  expect(JSON.parse(command("study", "mm", "--n", "200", "--replications", "4", "--json")).eta).toBe(0.5);
  command("report", SAMPLE, "--output", "report.html");
  expect(fs.readFileSync(at("report.html"), "utf8")).toContain("<canvas");
  expectWorkingLibrary(at);
}

const flows = fs
  .readFileSync(SAMPLE, "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((row) => Number(row.split(",")[1]));
/** Each format has a library of its own, which is loaded when it is needed. */
const FILES = [SAMPLE, fixture("formats/decimal-zstd.parquet"), fixture("formats/model-360-day.nc")];
const CALLS = `
const values = Float64Array.from(${JSON.stringify(flows)});
const [theta, eta] = estimate(values, { level: 262.5, estimators: ["theta-runs:3", "runs:4"] }).estimates.map((one) => one.value);
const level = returnLevels(values, { perYear: 365.25, threshold: 262.5, quiet: 5, periods: [100] }).levels[0].value;
void Promise.all(${JSON.stringify(FILES)}.map((file) => analyse("estimate", file))).then((all) =>
  console.log(JSON.stringify({ theta, eta, level, n: all.map(({ results }) => results[0].series.n) })),
);
`;
const IMPORT = 'import { analyse, estimate, returnLevels } from "upcrossings";';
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
    "use.cjs": `const { analyse, estimate, returnLevels } = require("upcrossings");${CALLS}`,
    "use.mts": TYPED,
    "use.cts": TYPED,
  };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(at(name), text);
  const [imported, required] = ["use.mjs", "use.cjs"].map((name) => JSON.parse(run(at(), process.execPath, name)));
  const [{ estimates }] = cliJson([
    "estimate",
    SAMPLE,
    "--column",
    2,
    "--level",
    262.5,
    "--estimators",
    "runs:4",
  ]).results;
  // θ and the level are evd's, from test/fixtures/reference/sample.csv.
  expect(imported).toEqual({
    theta: expect.closeTo(0.3607305936, 9),
    eta: estimates[0].value,
    level: expect.closeTo(991.198, 1),
    n: FILES.map((file) => cliJson(["estimate", file]).results[0].series.n),
  });
  expect(required).toEqual(imported);
  const tsc = [path.join(ROOT, "node_modules/typescript/bin/tsc"), "--noEmit", "--strict", "--module", "nodenext"];
  run(at(), process.execPath, ...tsc, "use.mts", "use.cts");
  for (const entry of [manifest.main, manifest.types]) {
    expect(fs.existsSync(at(`node_modules/upcrossings/${entry}`)), entry).toBe(true);
  }
}

onPosix("the npm pack tarball installs a working command and library", { timeout: INSTALL_LIMIT }, () => {
  // This packs the build that is there; the next test builds anew. npm 10 would run `prepare` despite --ignore-scripts.
  const folder = copyOfProject();
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  run(folder, "npm", "pack");
  expectWorkingPackage(path.join(folder, `upcrossings-${manifest.version}.tgz`));
});

onPosix("the git repository installs a working command and library", { timeout: INSTALL_LIMIT }, () => {
  expectWorkingPackage(`git+file://${checkout()}`);
});

test("the .vsix is under 3 MB, and holds only what runs, with its licences", async () => {
  const vsix = path.join(ROOT, "upcrossings.vsix");
  expect(fs.statSync(vsix).size).toBeLessThan(3_000_000);
  const files = [...(await readZip(vsix, () => true)).keys()].map((name) => name.replace("extension/", ""));
  expect(files).toEqual(expect.arrayContaining(["license.txt", "media/icon.png", "dist/third-party-notices.txt"]));
  expect(files.filter((file) => /^(src|test|node_modules|scripts|bench)\/|^dist\/(cli|library)\./.test(file))).toEqual(
    [],
  );
});

test("the lock file names no registry, and the settings' defaults are the command line's", () => {
  expect(fs.readFileSync(path.join(ROOT, "package-lock.json"), "utf8")).not.toContain('"resolved"');
  expect(manifest.contributes.configuration.properties["upcrossings.estimators"].default).toEqual(DEFAULT_ESTIMATORS);
});
