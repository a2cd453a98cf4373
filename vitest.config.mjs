import { defineConfig } from "vitest/config";
import { PATIENCE } from "./test/support/until.mjs";

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["test/**/*.test.ts"], exclude: ["test/e2e/**"], testTimeout: 120_000 } },
      {
        test: {
          name: "e2e",
          include: ["test/e2e/**/*.test.ts"],
          setupFiles: ["test/support/e2e-setup.ts"],
          testTimeout: 6 * PATIENCE,
          hookTimeout: 3 * PATIENCE,
          expect: { poll: { timeout: PATIENCE, interval: 100 } },
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
