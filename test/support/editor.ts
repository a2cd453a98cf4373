// A real VS Code with the packaged extension installed.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { startCodeServer } from "../../scripts/code-server.mjs";
import { root } from "../../scripts/setup.mjs";
import { launchBrowser } from "./browser";
import { EditorWindow } from "./editor-window";
import { writeFiles } from "./files";
import { PATIENCE } from "./until.mjs";

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "files.autoSave": "off",
  "workbench.tips.enabled": false,
  "chat.commandCenter.enabled": false,
  "git.enabled": false,
  // The search for ports forks the extension host every few seconds, which stalls it.
  "remote.autoForwardPorts": false,
  "remote.autoForwardPortsSource": "output",
  // The editor's own extensions would try the network, which stalls it too.
  "telemetry.telemetryLevel": "off",
  "workbench.enableExperiments": false,
  // Without a graphics card, whatever moves takes a core from the tests.
  "editor.cursorBlinking": "solid",
  "editor.minimap.enabled": false,
  "workbench.reduceMotion": "on",
  "workbench.editor.restoreViewState": false,
  "workbench.editorLargeFileConfirmation": 1000,
  "[ini]": { "files.encoding": "windows1252" },
  // A webview takes the focus whenever it finishes loading, which would close the palette.
  "workbench.quickOpen.closeOnFocusLost": false,
  "security.workspace.trust.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
};

export async function startServer(env = {}) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "upcrossings-"));
  const profile = path.join(home, "profile");
  fs.cpSync(path.join(root, "test/support/probe"), path.join(profile, "extensions/probe"), { recursive: true });
  const { address, stop } = await startCodeServer({ profile, env });
  return {
    server: { address, home, profile },
    async stop() {
      await stop();
      fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** A new window on a new folder. The settings are the user's, so a server has one window at a time. */
export async function openWindow(browser, { address, home, profile }, files, { settings, viewport } = {}) {
  fs.writeFileSync(path.join(profile, "data/User/settings.json"), JSON.stringify({ ...SETTINGS, ...settings }));
  const folder = path.join(fs.mkdtempSync(path.join(home, "window-")), "data");
  fs.mkdirSync(folder);
  writeFiles(folder, files);
  const context = await browser.newContext({
    viewport: viewport ?? { width: 1400, height: 1000 },
    permissions: ["clipboard-read", "clipboard-write"],
  });
  context.setDefaultTimeout(PATIENCE);
  const window = Object.assign(new EditorWindow(await context.newPage(), folder), { profile });
  await window.page.goto(`${address}/?folder=${folder}`);
  await window.started();
  await window.explorer.waitFor();
  return window;
}

/** A server and a browser of their own, for a script. */
export async function startEditor({ settings, env } = {}) {
  const { server, stop } = await startServer(env);
  const browser = await launchBrowser();
  return {
    open: (files, viewport) => openWindow(browser, server, files, { settings, viewport }),
    async stop() {
      await browser.close();
      await stop();
    },
  };
}
