import fs from "node:fs";
import { ensureDependencies, root, run } from "./setup.mjs";

process.chdir(root);
ensureDependencies();
run("node scripts/build.mjs");

// The editor shows an extension's pictures only from the web or from the page itself, and we have no public address.
const picture = `data:image/png;base64,${fs.readFileSync("media/screenshot.png", "base64")}`;
fs.writeFileSync("dist/page.md", fs.readFileSync("media/page.md", "utf8").replace("screenshot.png", picture));

const page = "--readme-path dist/page.md --no-rewrite-relative-links";
run(`vsce package --no-dependencies --allow-missing-repository ${page} --out upcrossings.vsix`);
