import { expect, test } from "vitest";
import { lintKeys } from "../../scripts/lint-keys.mjs";

const project = {
  "eslint.config.mjs": "",
  "package.json": "{}",
  "src/top.ts": 'import type { A } from "./middle";',
  "src/middle/index.ts": 'export * from "../bottom";\nimport { version } from "../../package.json";',
  "src/bottom.ts": 'const later = await import("./absent");',
  "src/apart.ts": "",
  "test/top.test.ts": 'import "../src/top";',
};
const CHAIN = ["src/top.ts", "src/middle/index.ts", "src/bottom.ts"];
const ALL = Object.keys(project).filter((file) => file !== "package.json");

test.each([
  ["a file that others import", { "src/bottom.ts": "" }, CHAIN],
  ["an import that closes a cycle", { "src/bottom.ts": 'import "./top";' }, CHAIN],
  ["a file that nothing imports", { "src/apart.ts": "//" }, ["src/apart.ts"]],
  ["imported JSON", { "package.json": "[]" }, CHAIN.slice(0, 2)],
  ["a missing file that appears", { "src/absent.ts": "" }, CHAIN],
  ["the rules", { "eslint.config.mjs": "//" }, ALL],
  ["a declaration file", { "src/library.d.ts": "" }, ALL],
  ["a global declaration", { "src/apart.ts": "declare global {}" }, ALL],
])("what is linted again after a change of %s", (_, change, expected) => {
  const [before, after] = [project, { ...project, ...change }].map((texts) => lintKeys(new Map(Object.entries(texts))));
  expect([...before.keys()].filter((file) => before.get(file) !== after.get(file))).toEqual(expected);
});
