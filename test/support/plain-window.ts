// The built extension and its worker, with each webview as a page of a plain browser. A script can use it too.
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { root } from "../../scripts/setup.mjs";
import { faultsOf } from "./browser";
import { writeFiles } from "./files";
import { themed } from "./themes";
import { PATIENCE, until } from "./until.mjs";
import { View } from "./view";
import { vscodeStandIn } from "./vscode-stand-in";

/** The editor passes messages as JSON that keeps typed arrays, so NaN and undefined are lost here as they are there. */
const packed = (message) =>
  JSON.stringify(message, (_, value) =>
    ArrayBuffer.isView(value)
      ? {
          $array: value.constructor.name,
          bytes: Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString("base64"),
        }
      : value,
  );

const PAGE_END = `
  window.acquireVsCodeApi = () => ({
    postMessage: (message) => void toHost(JSON.stringify(message)),
    getState: () => JSON.parse(sessionStorage.state ?? "null") ?? undefined,
    setState: (state) => (sessionStorage.state = JSON.stringify(state)),
  });
  window.fromHost = (text) => {
    const typed = ({ $array, bytes }) => new window[$array](Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0)).buffer);
    postMessage(JSON.parse(text, (_, value) => (value?.$array ? typed(value) : value)), "*");
  };`;

function activate(vscode, storage) {
  const file = path.join(root, "dist/extension.js");
  const module = { exports: {} };
  const require = (name) => (name === "vscode" ? vscode : createRequire(file)(name));
  const load = compileFunction(fs.readFileSync(file, "utf8"), ["module", "require", "__dirname"], { filename: file });
  load(module, require, path.dirname(file));
  module.exports.activate({
    subscriptions: [],
    extensionUri: vscode.Uri.file(root),
    globalStorageUri: vscode.Uri.file(storage),
    asAbsolutePath: (name) => path.join(root, name),
  });
}

export class PlainWindow {
  /** The size is the webview's. The theme is one of THEMES. */
  static async open(browser, files, { width = 1050, height = 900, theme = "dark", settings = {} } = {}) {
    const context = await browser.newContext({ viewport: { width, height } });
    context.setDefaultTimeout(PATIENCE);
    await context.addInitScript(PAGE_END);
    return new PlainWindow(context, files, theme, settings);
  }

  constructor(context, files, theme, settings) {
    this.context = context;
    this.theme = theme;
    this.home = fs.mkdtempSync(path.join(os.tmpdir(), "upcrossings-"));
    this.folder = path.join(this.home, "data");
    fs.mkdirSync(this.folder);
    writeFiles(this.folder, files);
    Object.assign(this, vscodeStandIn(this.folder, settings));
    activate(this.vscode, path.join(this.home, "storage"));
  }

  /** Errors in the pages, in the extension's log and in its notifications. */
  get faults() {
    return this.state.errors;
  }

  path(name) {
    return path.resolve(this.folder, name);
  }

  /** The panel of a file, which may still be at work. */
  async analyse(name) {
    await this.vscode.commands.executeCommand("upcrossings.estimate", this.vscode.Uri.file(this.path(name)));
    return this.showNewest();
  }

  async study() {
    await this.vscode.commands.executeCommand("upcrossings.study");
    return this.showNewest();
  }

  async side() {
    this.state.views[0]();
    const view = await this.showNewest();
    await view.page.setViewportSize({ width: 300, height: 900 });
    return view;
  }

  /** Answers the list that the extension offers next. */
  async pick(label) {
    const { items, choose } = await until(
      async () => setImmediate().then(() => this.state.choices.shift()),
      "a list of choices",
    );
    const item = items.find((each) => each.label === label);
    if (!item) throw new Error(`"${label}" is not among ${items.map((each) => each.label).join(", ")}.`);
    choose(item);
  }

  async close() {
    for (const holder of this.state.holders) holder.dispose();
    await this.context.close();
    fs.rmSync(this.home, { recursive: true, force: true });
  }

  async showNewest() {
    const { webview, received } = this.state.holders.at(-1);
    const file = path.join(this.home, `page-${this.state.holders.length}.html`);
    fs.writeFileSync(file, themed(webview.html, this.theme));
    const page = await this.context.newPage();
    faultsOf(page, this.faults);
    let sent = Promise.resolve();
    webview.postMessage = (message) => {
      const call = `fromHost(${JSON.stringify(packed(message))})`;
      // As in the editor, a message to a page that has gone is dropped.
      return (sent = sent.then(() => page.evaluate(call)).catch(() => undefined));
    };
    await page.exposeFunction("toHost", (text) => void received.fire(JSON.parse(text)));
    await page.goto(pathToFileURL(file).href);
    return new View(page.mainFrame());
  }
}
