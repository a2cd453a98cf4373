// Opens the extension on the sample: in desktop VS Code if one can be started, and otherwise in code-server.
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { ensureCodeServer, startCodeServer } from "./code-server.mjs";
import { ensureDependencies, onPath, reachesDesktop, root, run } from "./setup.mjs";

ensureDependencies();

const launcher = path.join(root, "scripts/launcher");
const workspace = path.join(root, ".cache/playground");
fs.mkdirSync(workspace, { recursive: true });
fs.copyFileSync(path.join(root, "media/sample.csv"), path.join(workspace, "sample.csv"));

if (onPath("code") && reachesDesktop()) {
  run("node scripts/build.mjs");
  run(`code --new-window --extensionDevelopmentPath="${root}" --extensionDevelopmentPath="${launcher}" "${workspace}"`);
} else {
  const launcherPackage = path.join(root, ".cache/launcher.vsix");
  run("node scripts/package.mjs");
  run(
    `cd "${launcher}" && vsce package --no-dependencies --allow-missing-repository --skip-license --out "${launcherPackage}"`,
  );
  ensureCodeServer();
  const password = randomBytes(12).toString("base64url");
  const { address, stop } = await startCodeServer({
    profile: path.join(root, ".cache/profile"),
    password,
    settings: { "git.openRepositoryInParentFolders": "never" },
    otherExtensions: [launcherPackage],
    flags: ["--disable-workspace-trust", workspace],
  });
  console.log(`\nOpen     ${address}\nPassword ${password}\n\nPress Ctrl+C to stop.`);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, stop);
}
