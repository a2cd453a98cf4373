import { expect, test } from "vitest";
import { summary } from "../../scripts/summary.mjs";

const tests = [
  { status: "passed" },
  { status: "skipped", file: "test/input/real.test.ts", title: "a river" },
  { status: "skipped", file: "test/e2e/a.test.ts", title: "a click" },
  { status: "skipped", file: "test\\e2e\\b.test.ts", title: "a key" },
];

test("without an editor the rest still counts, and the summary says what was skipped and why", () => {
  const { text, passed } = summary(tests, "This needs make.");
  expect(passed).toBe(true);
  expect(text.split("\n").slice(1)).toEqual([
    "  test/input/real.test.ts: a river",
    "Skipped 2 tests in a real editor or browser. This needs make.",
    "1 passed, 0 failed, 3 skipped",
  ]);
});

test("in CI a missing editor fails the run, and missing publishers' files do not", () => {
  expect(summary(tests, "This needs make.", true)).toMatchObject({
    passed: false,
    text: expect.stringMatching(/\n1 passed, 1 failed, 3 skipped$/),
  });
  expect(summary(tests, undefined, true).passed).toBe(true);
  expect(summary([...tests, { status: "failed" }]).passed).toBe(false);
});
