import { expect, test } from "vitest";
import { summary } from "../../scripts/summary.mjs";

const tests = [
  { status: "passed" },
  { status: "skipped", file: "test/input/real.test.ts", title: "a river" },
  { status: "skipped", file: "test/e2e/a.test.ts", title: "a click" },
  { status: "skipped", file: "test\\page\\b.test.ts", title: "a key" },
];

test("without an editor the rest still counts, and the summary says what was skipped and why", () => {
  const { text, passed } = summary(tests, { noEditor: "This needs make." });
  expect(passed).toBe(true);
  expect(text.split("\n").slice(1)).toEqual([
    "  test/input/real.test.ts: a river",
    "Skipped 2 tests in a real editor or browser. This needs make.",
    "1 passed, 0 failed, 3 skipped",
  ]);
});

test("in CI a missing editor fails the run, and missing publishers' files do not", () => {
  expect(summary(tests, { noEditor: "This needs make.", inCi: true })).toMatchObject({
    passed: false,
    text: expect.stringMatching(/\n1 passed, 1 failed, 3 skipped$/),
  });
  expect(summary(tests, { inCi: true }).passed).toBe(true);
  expect(summary([...tests, { status: "failed" }]).passed).toBe(false);
});

test("in CI with the publishers' files at hand, any skip fails the run", () => {
  expect(summary(tests.slice(0, 2), { inCi: true, hasRealData: true })).toMatchObject({
    passed: false,
    text: expect.stringMatching(/a river\nIn CI that is a failure\.\n1 passed, 1 failed, 1 skipped$/),
  });
  expect(summary(tests.slice(0, 1), { inCi: true, hasRealData: true }).passed).toBe(true);
  expect(summary(tests, { hasRealData: true }).passed).toBe(true);
});
