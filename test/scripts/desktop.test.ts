import { expect, test } from "vitest";
import { reachesDesktop } from "../../scripts/setup.mjs";

test.each([
  ["Windows", "win32", {}, true],
  ["a desktop editor's own terminal", "linux", { DISPLAY: ":0", TERM_PROGRAM: "vscode" }, true],
  ["Wayland", "linux", { WAYLAND_DISPLAY: "wayland-0" }, true],
  ["a plain WSL shell", "linux", { WSL_DISTRO_NAME: "Ubuntu" }, true],
  ["a shell with no screen", "linux", {}, false],
  ["a remote window's terminal", "linux", { DISPLAY: ":0", VSCODE_IPC_HOOK_CLI: "/run/a.sock" }, false],
  ["a remote window on a Mac", "darwin", { VSCODE_IPC_HOOK_CLI: "/tmp/a.sock" }, false],
])("whether npm start can use `code` from %s", (_, platform, env, expected) => {
  expect(reachesDesktop(env, platform)).toBe(expected);
});
