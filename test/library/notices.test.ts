import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { noticeOf } from "../../scripts/notices.mjs";
import { cli, folderWith, ROOT, SAMPLE } from "../support/cli";

/** The text that stands under each package's name. */
function noticesIn(text) {
  const entries = text.split(/\n-{80}\n\n(?=[@a-z]\S* \d)/).flatMap((block) => {
    const names = block.slice(0, block.indexOf("\n\n"));
    return names.split("\n").map((line) => [line.split(" ")[0], block.slice(names.length).replace(/\s+/g, " ")]);
  });
  return Object.fromEntries(entries);
}

function importedPackages() {
  const source = ["src", "webview"]
    .flatMap((folder) => fs.readdirSync(path.join(ROOT, folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => fs.readFileSync(path.join(parentPath, name), "utf8"))
    .join("");
  return Object.keys(manifest.devDependencies).filter((name) => new RegExp(`from "${name}["/]`).test(source));
}

function expectFull(notices, name) {
  expect(notices[name], name).toMatch(/copyright (\(c\)|©|\d{4}|[A-Z]\w+ \w+, \d{4})/i);
  expect(notices[name], name).toMatch(/permission (is hereby granted|to use)|redistribution/i);
  expect(notices[name], name).toMatch(/as is/i);
}

test("everything that is bundled has its copyright, its terms and its disclaimer", () => {
  const notices = noticesIn(fs.readFileSync(path.join(ROOT, "dist/THIRD-PARTY-NOTICES.txt"), "utf8"));
  for (const name of [...importedPackages(), ...Object.keys(notices)]) expectFull(notices, name);
  for (const part of ["element", "foundation", "web-utilities"]) {
    expect(notices[`@microsoft/fast-${part}`]).toContain("Copyright (c) Microsoft Corporation");
  }
  expect(notices.h5wasm).toMatch(/The HDF Group.*Emscripten.*libaec.*Mark Adler/);
});

test("a report carries the notices of what it embeds", () => {
  const report = folderWith()("report.html");
  expect(cli(["report", SAMPLE, "--column", 2, "--to", "1999-12-31", "--output", report]).status).toBe(0);
  const [, comment] = /following software\.\n\n(.*?)\*\/\n<\/script>/s.exec(fs.readFileSync(report, "utf8"));
  const notices = noticesIn(comment);
  for (const name of ["chart.js", "@kurkle/color", "chartjs-plugin-annotation"]) expectFull(notices, name);
  expect(notices).not.toHaveProperty("commander");
});

test.each([{}, { LICENSE: "MIT" }, { "README.md": "# Licence\n\nMIT, copyright 2020." }])(
  "a package with only %j stops the build",
  (files) => {
    const folder = folderWith({ "package.json": '{ "name": "stub", "version": "1.0.0", "license": "MIT" }', ...files });
    expect(() => noticeOf(folder())).toThrow("stub ships no full notice");
  },
);
