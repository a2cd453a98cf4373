// Installs what it needs, runs every check that can run here, and ends with "N passed, N failed".
// A static check counts as one test. With --quick, it runs only the type checker and the quick tests of the sources.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ensureCodeServer } from "./code-server.mjs";
import { ensureBrowser, ensureDependencies, root, run, withTools } from "./setup.mjs";
import { summary } from "./summary.mjs";

const quick = process.argv.includes("--quick");

/** Why a step failed, or undefined if it did not. */
function failureOf(step) {
  try {
    return void step();
  } catch (error) {
    console.error(error.message);
    return error.message;
  }
}

/** Commands run side by side, so each prints when it has ended. */
async function succeeds(command) {
  const start = performance.now();
  const child = spawn(command, { shell: true, cwd: root, env: withTools(), stdio: ["ignore", "pipe", "pipe"] });
  // The editor's tests are the longest lane, and suffer most from waiting for a core.
  if (!quick && !command.includes("--project e2e"))
    os.setPriority(child.pid, os.constants.priority.PRIORITY_BELOW_NORMAL);
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => output.push(chunk));
  const [code] = await once(child, "close");
  console.log(
    `\n> ${command} (${((performance.now() - start) / 1000).toFixed(0)} s)\n${Buffer.concat(output)}`.trimEnd(),
  );
  return code === 0;
}

const check = (command) => async () => [{ status: (await succeeds(command)) ? "passed" : "failed" }];

const vitest =
  (...projects) =>
  async () => {
    const name = `.cache/tests-${projects[0]}.json`;
    const report = path.join(root, name);
    fs.rmSync(report, { force: true });
    const chosen = projects.map((project) => `--project ${project}`).join(" ") + (quick ? " --mode quick" : "");
    const succeeded = await succeeds(`vitest run ${chosen} --reporter=default --reporter=json --outputFile=${name}`);
    const files = fs.existsSync(report) ? JSON.parse(fs.readFileSync(report, "utf8")).testResults : [];
    const tests = files.flatMap(({ name, assertionResults }) =>
      assertionResults.map(({ status, title }) => ({ file: path.relative(root, name), title, status })),
    );
    // A file that fails to load has no failed test to count.
    const unseen = !succeeded && !tests.some(({ status }) => status === "failed");
    return unseen ? [...tests, { status: "failed" }] : tests;
  };

const UNIT = vitest("unit", "mocking");
const TYPES = [check("tsc -p ."), check("tsc -p webview")];
const STYLE = [
  check("prettier --check . --cache --cache-strategy content --cache-location .cache/prettier"),
  check("node scripts/lint.mjs"),
];
/** The longest comes first, and then what fails soonest. */
const JOBS = quick ? [UNIT, ...TYPES] : [vitest("e2e"), ...TYPES, ...STYLE, UNIT, vitest("page"), vitest("install")];

/** One lane more than there are cores, since a browser's tests spend part of their time waiting. */
async function inLanes(jobs) {
  const waiting = jobs.values();
  const results = [];
  const lane = async () => {
    for (const job of waiting) results.push(...(await job()));
  };
  await Promise.all(Array.from({ length: os.availableParallelism() + 1 }, lane));
  return results;
}

async function runAll() {
  const unbuilt = failureOf(() => {
    ensureDependencies();
    run(quick ? "node scripts/build.mjs" : "node scripts/package.mjs && node scripts/declarations.mjs");
  });
  if (unbuilt) return summary([{ status: "failed" }]);
  const noEditor = quick ? undefined : (failureOf(ensureBrowser) ?? failureOf(ensureCodeServer));
  const hasRealData = fs.existsSync(path.join(root, "../shared"));
  return summary(await inLanes(JOBS), { noEditor, inCi: Boolean(process.env.CI), hasRealData });
}

const { text, passed } = await runAll();
console.log(`\n${text}`);
process.exitCode = passed ? 0 : 1;
