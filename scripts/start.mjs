// Opens the extension on the sample: in desktop VS Code if there is one, and otherwise in code-server.
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { ensureCodeServer, startCodeServer } from "./code-server.mjs";
import { ensureDependencies, onPath, root, run } from "./setup.mjs";

ensureDependencies();

const workspace = path.join(root, ".cache/playground");
const analysis = path.join(workspace, "sample.upcrossings.json");
if (!fs.existsSync(analysis)) {
  fs.mkdirSync(workspace, { recursive: true });
  fs.copyFileSync(path.join(root, "media/sample.csv"), path.join(workspace, "sample.csv"));
  fs.writeFileSync(analysis, JSON.stringify({ format: 1, data: "sample.csv", request: { column: "Wave height (m)" } }));
}

if (onPath("code")) {
  run("node scripts/build.mjs");
  run(`code --new-window --extensionDevelopmentPath="${root}" "${workspace}" "${analysis}"`);
} else {
  run("node scripts/package.mjs");
  ensureCodeServer();
  const password = randomBytes(12).toString("base64url");
  const profile = path.join(root, ".cache/profile");
  const { address, stop } = await startCodeServer({ profile, password, flags: ["--disable-workspace-trust"] });
  const payload = JSON.stringify([["openFile", `vscode-remote://${new URL(address).host}${encodeURI(analysis)}`]]);
  console.log(`\nOpen     ${address}/?${new URLSearchParams({ folder: workspace, payload })}`);
  console.log(`Password ${password}\n\nPress Ctrl+C to stop.`);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, stop);
}
