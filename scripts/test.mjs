// Installs what it needs, runs every check that can run here, and ends with "N passed, N failed".
// A static check counts as one test.
import fs from "node:fs";
import path from "node:path";
import { ensureCodeServer } from "./code-server.mjs";
import { ensureBrowser, ensureDependencies, root, run } from "./setup.mjs";
import { summary } from "./summary.mjs";

/** Why a step failed, or undefined if it did not. */
function failureOf(step) {
  try {
    return void step();
  } catch (error) {
    console.error(error.message);
    return error.message;
  }
}

function runVitest() {
  const report = path.join(root, ".cache/test-report.json");
  fs.rmSync(report, { force: true });
  const failure = failureOf(() =>
    run("vitest run --reporter=default --reporter=json --outputFile=.cache/test-report.json"),
  );
  const files = fs.existsSync(report) ? JSON.parse(fs.readFileSync(report, "utf8")).testResults : [];
  const tests = files.flatMap(({ name, assertionResults }) =>
    assertionResults.map(({ status, title }) => ({ file: path.relative(root, name), title, status })),
  );
  // A file that fails to load has no failed test to count.
  const unseen = failure !== undefined && !tests.some(({ status }) => status === "failed");
  return unseen ? [...tests, { status: "failed" }] : tests;
}

function runAll() {
  const unbuilt = failureOf(() => {
    ensureDependencies();
    run("node scripts/package.mjs");
  });
  if (unbuilt) return summary([{ status: "failed" }]);
  const noEditor = failureOf(ensureBrowser) ?? failureOf(ensureCodeServer);
  const checks = ["eslint . --max-warnings 0", "prettier --check .", "tsc -p .", "tsc -p webview"].map((check) => ({
    status: failureOf(() => run(check)) ? "failed" : "passed",
  }));
  return summary([...checks, ...runVitest()], noEditor, Boolean(process.env.CI));
}

const { text, passed } = runAll();
console.log(`\n${text}`);
process.exitCode = passed ? 0 : 1;
