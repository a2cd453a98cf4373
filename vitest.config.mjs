import { defineConfig } from "vitest/config";
import { PATIENCE } from "./test/support/until.mjs";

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

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["test/**/*.test.ts"], exclude: ["test/{e2e,page}/**"], testTimeout: 120_000 } },
      inBrowser("page", 1),
      inBrowser("e2e", 2),
    ],
  },
});
