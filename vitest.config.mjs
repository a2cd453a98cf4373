import fs from "node:fs";
import { defineConfig } from "vitest/config";
import { PATIENCE } from "./test/support/until.mjs";

const INSTALL = "test/package/install.test.ts";

const filesWith = (pattern) =>
  fs
    .readdirSync(`${import.meta.dirname}/test`, { recursive: true })
    .map((file) => `test/${file.replaceAll("\\", "/")}`)
    .filter(
      (file) => file.endsWith(".test.ts") && pattern.test(fs.readFileSync(`${import.meta.dirname}/${file}`, "utf8")),
    );

/** Test files share their loaded modules, which saves most of their time. One that replaces a module cannot. */
const MOCKING = filesWith(/vi\.mock\(/);

/** A quick run leaves out the tests of whole commands, and those that count over many simulated samples. */
const SLOW = filesWith(/\b(cli|cliJson|executable|samplesOf)\(|\b(CLI|WORKER)\b|dist\/|\.vsix/);

const inNode = (name, options) => ({ test: { name, testTimeout: 120_000, hookTimeout: 120_000, ...options } });

const inBrowser = (name, groupOrder) => ({
  test: {
    name,
    include: [`test/${name}/**/*.test.ts`],
    globalSetup: "test/support/global-setup.ts",
    setupFiles: "test/support/needs-browser.ts",
    testTimeout: 6 * PATIENCE,
    hookTimeout: 3 * PATIENCE,
    expect: { poll: { timeout: PATIENCE, interval: 100 } },
    isolate: false,
    fileParallelism: false,
    sequence: { groupOrder },
  },
});

export default defineConfig(({ mode }) => ({
  test: {
    maxWorkers: "100%",
    projects: [
      inNode("unit", {
        include: ["test/**/*.test.ts"],
        exclude: ["test/{e2e,page}/**", INSTALL, ...MOCKING, ...(mode === "quick" ? SLOW : [])],
        isolate: false,
      }),
      inNode("mocking", { include: MOCKING }),
      inNode("install", { include: [INSTALL] }),
      inBrowser("page", 1),
      inBrowser("e2e", 2),
    ],
  },
}));
