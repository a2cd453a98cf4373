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
  // The editor shows an extension's pictures only from the web or from the page itself, and we have no public address.
  const picture = `data:image/png;base64,${fs.readFileSync("media/screenshot.png", "base64")}`;
  const page = fs.readFileSync("media/page.md", "utf8").replace("screenshot.png", picture);
  fs.writeFileSync(path.join(copy, "README.md"), page);
  const flags = "--no-dependencies --allow-missing-repository --no-rewrite-relative-links";
  run(`vsce package ${flags} --out "${path.join(root, "upcrossings.vsix")}"`, {}, copy);
} finally {
  fs.rmSync(copy, { recursive: true });
}
