import fs from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { blocksOf, entryOf } from "../../src/sections/blocks-of";
import { ON_PAPER } from "../../src/sections/section";
import { ROOT } from "../support/cli";
import { analysed, column } from "../support/data";

const page = fs.readFileSync(`${ROOT}/docs/architecture.md`, "utf8");

test("the example of a section works as it is printed", async () => {
  const [, contents] = /## Add a section[^]*?```ts\n([^]*?)```/.exec(page);
  const stdin = { contents, loader: "ts", resolveDir: `${ROOT}/src/sections/outlook` };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, globalName: "example" });
  const { crossings } = new Function(`${outputFiles[0].text}; return example;`)();
  const input = analysed(column([1, 9, 1, 1, 9, 9, 1, 2, 9, 1, 2]), { level: { by: "level", value: 5 } });
  expect(blocksOf(crossings, input, ON_PAPER)).toMatchObject([{ text: "The level is crossed 3 times." }]);
  expect(entryOf(crossings, input)).toMatchObject({ series: { n: 11 }, count: 3 });
});

test("each folder of the source has its job in one line, with no “and”", () => {
  const jobs = new Map(Array.from(page.matchAll(/^\| `(?:src\/)?([\w/]+)` +\| (.*?) +\|$/gm), ([, ...row]) => row));
  const foldersIn = (parent) =>
    fs
      .readdirSync(`${ROOT}/src/${parent}`, { withFileTypes: true })
      .flatMap((entry) => (entry.isDirectory() ? parent + entry.name : []));
  expect([...jobs.keys()].sort()).toEqual(
    [...["", "input/", "series/", "analysis/"].flatMap(foldersIn), "webview"].sort(),
  );
  expect([...jobs.values()].filter((job) => /\band\b/.test(job))).toEqual([]);
});
