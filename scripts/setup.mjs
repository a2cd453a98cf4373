// What `npm start` and `npm test` need before anything else. It imports only Node itself, so it runs on a fresh clone.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

export const root = path.join(import.meta.dirname, "..");

/** The environment, with the project's own tools on the path. */
export function withTools(env = {}) {
  return {
    ...process.env,
    PATH: [path.join(root, "node_modules/.bin"), process.env.PATH].join(path.delimiter),
    ...env,
  };
}

export function run(command, env = {}, cwd = root) {
  console.log(`\n> ${command}`);
  execSync(command, { cwd, stdio: "inherit", env: withTools(env) });
}

export function ensureDependencies() {
  const lock = createHash("sha256")
    .update(fs.readFileSync(path.join(root, "package-lock.json")))
    .digest("hex");
  const stamp = path.join(root, "node_modules/.installed-lock");
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === lock) return;
  run("npm ci --include=dev --ignore-scripts --no-audit --no-fund");
  fs.writeFileSync(stamp, lock);
}

export function onPath(program) {
  const suffixes = process.platform === "win32" ? [".exe", ".cmd"] : [""];
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => suffixes.map((suffix) => path.join(folder, program + suffix)))
    .find((file) => fs.existsSync(file));
}

/** Whether `code` starts a desktop editor. In a remote window's terminal it ignores --extensionDevelopmentPath. */
export function reachesDesktop(env = process.env, platform = process.platform) {
  if (env.VSCODE_IPC_HOOK_CLI) return false;
  return platform !== "linux" || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY || env.WSL_DISTRO_NAME);
}

function installPackages(packages, otherwise) {
  if (process.getuid?.() !== 0 || !onPath("apt-get")) throw new Error(otherwise);
  run(`apt-get update -qq && apt-get install -y -qq ${packages.join(" ")}`, { DEBIAN_FRONTEND: "noninteractive" });
}

/** For programs whose Debian package has their name. */
export function ensureTools(programs) {
  const missing = programs.filter((program) => !onPath(program));
  if (missing.length === 0) return;
  installPackages(missing, `This needs ${missing.join(", ")}. Install them, and run the command again.`);
}

export function findBrowser() {
  const installed = [
    process.env.CHROME_PATH,
    // It draws the same pages, without the cost of a browser's own windows.
    onPath("chromium-headless-shell"),
    ...["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"].map(onPath),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...["ProgramFiles", "ProgramFiles(x86)", "LocalAppData"].flatMap((name) =>
      ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"].map(
        (program) => process.env[name] && path.join(process.env[name], program),
      ),
    ),
  ];
  return installed.find((file) => file && fs.existsSync(file));
}

export function ensureBrowser() {
  if (findBrowser()) return;
  const otherwise = "This needs Chrome, Chromium or Edge. Install one, or set CHROME_PATH.";
  try {
    installPackages(["chromium-headless-shell", "fonts-dejavu-core"], otherwise);
  } catch {
    // Not every distribution packs the shell.
    installPackages(["chromium", "fonts-dejavu-core"], otherwise);
  }
}
