import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cli, ROOT } from "../support/cli";
import { PAGES } from "./pages";

const anchorsIn = (text) =>
  Array.from(text.matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\d -]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(PAGES)("each link of $file leads somewhere", ({ file, text }) => {
  const dead = Array.from(text.matchAll(/\]\((?!https:|command:)([^)#]*)#?([^)]*)\)/g)).filter(([, name, anchor]) => {
    const target = name ? path.posix.join(path.posix.dirname(file), name) : file;
    const page = PAGES.find((other) => other.file === target);
    // The extension ships docs/ and the samples, without the rest of the repository.
    if (file !== "README.md" && !/^(docs\/|media\/sample\.)/.test(target)) return true;
    return !fs.existsSync(path.join(ROOT, target)) || (anchor && !anchorsIn(page.text).includes(anchor));
  });
  expect(dead.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  const [readme, ...others] = PAGES;
  expect(
    others.map(({ file }) => file).filter((file) => file.startsWith("docs/") && !readme.text.includes(`(${file})`)),
  ).toEqual([]);
});

test("the docs name every command and every flag", () => {
  const commands = cli(["--help"]).stdout.match(/(?<=^ {2})\w+(?= \[options\])/gm);
  const flags = new Set(commands.flatMap((name) => cli([name, "--help"]).stdout.match(/(?<=^ {2})--[a-z-]+/gm)));
  const named = new Set(PAGES.flatMap(({ text }) => text.match(/--[a-z-]+|(?<=`)\w+(?= FILE| PROCESS)/g)));
  expect([...commands, ...flags].filter((name) => !named.has(name))).toEqual([]);
});
