// Installs what it needs, runs every check, and ends with "N passed, N failed". A static check counts as one test.
import fs from "node:fs";
import path from "node:path";
import { ensureCodeServer } from "./code-server.mjs";
import { ensureBrowser, ensureDependencies, root, run } from "./setup.mjs";

const tally = { passed: 0, failed: 0, skipped: 0 };

function succeeds(step) {
  try {
    step();
    return true;
  } catch (error) {
    console.error(error.message);
    return false;
  }
}

function setUp() {
  ensureDependencies();
  ensureBrowser();
  ensureCodeServer();
  run("node scripts/package.mjs");
}

function runTests() {
  const report = path.join(root, ".cache/test-report.json");
  fs.rmSync(report, { force: true });
  const clean = succeeds(() =>
    run("vitest run --reporter=default --reporter=json --outputFile=.cache/test-report.json"),
  );
  const counts = fs.existsSync(report) ? JSON.parse(fs.readFileSync(report, "utf8")) : {};
  tally.passed += counts.numPassedTests ?? 0;
  tally.skipped += counts.numPendingTests ?? 0;
  // A file that fails to load has no failed test to count.
  tally.failed += Math.max(counts.numFailedTests ?? 0, clean ? 0 : 1);
}

if (succeeds(setUp)) {
  for (const check of ["eslint . --max-warnings 0", "prettier --check .", "tsc -p .", "tsc -p webview"]) {
    tally[succeeds(() => run(check)) ? "passed" : "failed"]++;
  }
  runTests();
} else {
  tally.failed++;
}
console.log(`\n${tally.passed} passed, ${tally.failed} failed${tally.skipped > 0 ? `, ${tally.skipped} skipped` : ""}`);
process.exitCode = tally.failed > 0 ? 1 : 0;
