// A real VS Code from npm alone, for `npm start` without a desktop editor and for the tests.
import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { ensureTools, root } from "./setup.mjs";

/** VS Code 1.100, the line that runs on Node 20. */
export const VERSION = "4.100.3";
const folder = path.join(root, ".cache", `code-server-${VERSION}`);
const entry = path.join(folder, "node_modules/code-server/out/node/entry.js");
const finished = path.join(folder, "installed");

export const hasCodeServer = () => fs.existsSync(finished);

export function ensureCodeServer() {
  if (hasCodeServer()) return;
  if (process.platform === "win32") throw new Error("This needs code-server, which does not run on Windows. Use WSL.");
  ensureTools(["make", "g++", "python3"]);
  console.log("Installing code-server, once. This takes a minute or two.");
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  // Node's own headers spare node-gyp a download.
  const prefix = path.resolve(process.execPath, "../..");
  const headers = fs.existsSync(path.join(prefix, "include/node/node.h")) ? { npm_config_nodedir: prefix } : {};
  const npm = (command, where = ".") =>
    execSync(`npm ${command} --no-audit --no-fund --loglevel=error`, {
      cwd: path.join(folder, where),
      env: { ...process.env, ...headers },
      stdio: "inherit",
    });
  const editor = "node_modules/code-server/lib/vscode";
  npm(`install --ignore-scripts code-server@${VERSION}`);
  npm("rebuild argon2");
  npm("install --omit=dev --ignore-scripts", editor);
  npm("rebuild @vscode/spdlog native-watchdog", editor);
  npm("install --omit=dev --ignore-scripts", `${editor}/extensions`);
  fs.writeFileSync(finished, "");
}

/** Installs the packaged extension in a profile of its own, and serves it on a free loopback port. */
export async function startCodeServer({
  profile,
  settings = {},
  password,
  otherExtensions = [],
  flags = [],
  env: extraEnv,
}) {
  fs.mkdirSync(path.join(profile, "data/User"), { recursive: true });
  const settingsFile = path.join(profile, "data/User/settings.json");
  if (!fs.existsSync(settingsFile)) {
    fs.writeFileSync(settingsFile, JSON.stringify({ "workbench.startupEditor": "none", ...settings }));
  }
  const env = { ...process.env, ...extraEnv, EXTENSIONS_GALLERY: "{}", ...(password && { PASSWORD: password }) };
  // In a VS Code terminal, this would hand the call to that editor. A PORT would override ours.
  delete env.VSCODE_IPC_HOOK_CLI;
  delete env.PORT;
  const common = [
    entry,
    ...["--config", path.join(profile, "config.yaml")],
    ...["--user-data-dir", path.join(profile, "data")],
    ...["--extensions-dir", path.join(profile, "extensions")],
  ];
  const packages = [path.join(root, "upcrossings.vsix"), ...otherExtensions].flatMap((file) => [
    "--install-extension",
    file,
  ]);
  execFileSync(process.execPath, [...common, ...packages, "--force"], { env });
  const serving = ["--auth", password ? "password" : "none", "--bind-addr", "127.0.0.1:0"];
  const server = spawn(
    process.execPath,
    [...common, ...serving, "--disable-telemetry", "--disable-update-check", ...flags],
    {
      env,
      stdio: ["ignore", "pipe", "pipe"],
    },
  );
  const ended = once(server, "exit");
  const stop = () => {
    server.kill();
    return ended;
  };
  const address = await new Promise((resolve, reject) => {
    let log = "";
    const read = (chunk) => {
      log = (log + chunk).slice(-10_000);
      const listening = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log);
      if (listening) resolve(listening[1]);
    };
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    server.on("exit", () => reject(new Error(`code-server ended early:\n${log}`)));
  });
  return { address, stop };
}
