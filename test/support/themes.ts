import fs from "node:fs";
import path from "node:path";
import { VERSION } from "../../scripts/code-server.mjs";
import { root } from "../../scripts/setup.mjs";
import { startEditor } from "./editor";

/** The editor's themes, by the kind that it tells a webview. */
export const THEMES = { dark: "Dark Modern", light: "Light Modern", "high-contrast": "Dark High Contrast" };

const file = path.join(root, ".cache", `webview-themes-${VERSION}.json`);

/** Asks the real editor, once, which styles it gives a webview. So no copy of them can go out of date. */
export async function recordThemes() {
  if (fs.existsSync(file)) return;
  const editor = await startEditor();
  try {
    const window = await editor.open({});
    await window.command("Upcrossings: Run a simulation study");
    const view = await window.view("study");
    const sheets = {};
    for (const [kind, name] of Object.entries(THEMES)) {
      await window.command("Preferences: Color Theme");
      await window.pick(name);
      await view.locator(`body.vscode-${kind}[data-vscode-theme-name="${name}"]`).waitFor();
      sheets[kind] = await view.frame.evaluate(
        "`:root { ${document.documentElement.style.cssText} }` + document.getElementById('_defaultStyles').textContent",
      );
    }
    fs.writeFileSync(file, JSON.stringify(sheets));
  } finally {
    await editor.stop();
  }
}

/** A webview's page as the editor would dress it. */
export function themed(html, kind) {
  const sheet = JSON.parse(fs.readFileSync(file, "utf8"))[kind];
  return html
    .replace("<head>", () => `<head><style>${sheet}</style>`)
    .replace("<body", `<body class="vscode-${kind}" data-vscode-theme-kind="vscode-${kind}"`);
}
