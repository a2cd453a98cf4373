import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ensureDependencies, root, run } from "./setup.mjs";

process.chdir(root);
ensureDependencies();
run("node scripts/build.mjs");

// vsce lists every file of its folder before it ignores any, and .cache holds a whole editor.
const copy = fs.mkdtempSync(path.join(os.tmpdir(), "upcrossings-"));
try {
  for (const name of ["package.json", ".vscodeignore", "LICENSE", "dist", "docs", "media"]) {
    fs.cpSync(name, path.join(copy, name), { recursive: true });
  }
  // Without a public address, the editor can show no picture and follow no link of the README. This page has neither.
  fs.copyFileSync("media/page.md", path.join(copy, "README.md"));
  const flags = "--no-dependencies --allow-missing-repository";
  run(`vsce package ${flags} --out "${path.join(root, "upcrossings.vsix")}"`, {}, copy);
} finally {
  fs.rmSync(copy, { recursive: true });
}
