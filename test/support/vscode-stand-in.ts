// As much of the editor's interface as the extension needs to show its pages. test/e2e covers the real one.
import { EventEmitter as Emitter } from "node:events";
import fs from "node:fs/promises";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import manifest from "../../package.json";

class Uri {
  scheme = "file";
  authority = "";

  constructor(fsPath) {
    this.fsPath = fsPath;
    this.path = decodeURIComponent(pathToFileURL(fsPath).pathname);
  }

  static file = (fsPath) => new Uri(fsPath);
  static parse = (address) => new Uri(fileURLToPath(address));
  static joinPath = (uri, ...parts) => new Uri(path.join(uri.fsPath, ...parts));
  with = (change) => new Uri(change.path);
  toString = () => pathToFileURL(this.fsPath).href;
}

class EventEmitter {
  emitter = new Emitter();
  event = (listener) => {
    this.emitter.on("event", listener);
    return { dispose: () => this.emitter.off("event", listener) };
  };
  fire = (value) => this.emitter.emit("event", value);
  dispose = () => this.emitter.removeAllListeners();
}

/** Registrations and events that are not given here are accepted, and never called. */
const quiet = (members = {}) =>
  new Proxy(members, {
    get: (_, name) =>
      members[name] ?? (/^(register|on)[A-Z]/.test(String(name)) ? () => ({ dispose() {} }) : undefined),
  });

/** A panel or a view. Whoever shows it sets `webview.postMessage`, and fires `received`. */
function holder() {
  const [received, closed] = [new EventEmitter(), new EventEmitter()];
  const webview = { onDidReceiveMessage: received.event };
  return quiet({ webview, received, active: true, onDidDispose: closed.event, dispose: closed.fire });
}

/** Returns the module, and what the extension has done with it. A save dialog takes the name that it suggests. */
export function vscodeStandIn(folder, settings) {
  const state = { commands: new Map(), holders: [], views: [], errors: [], clipboard: "", choices: [] };
  const keep = (made) => (state.holders.push(made), made);
  const complain = async (message) => void state.errors.push(String(message.stack ?? message));
  const setting = (name) => settings[name] ?? manifest.contributes.configuration.properties[name]?.default;
  const vscode = {
    Uri,
    EventEmitter,
    Disposable: { from: (...all) => ({ dispose: () => all.forEach((one) => one.dispose()) }) },
    RelativePattern: class {},
    ViewColumn: {},
    ProgressLocation: {},
    lm: quiet(),
    env: { clipboard: { writeText: async (text) => void (state.clipboard = text) } },
    commands: {
      registerCommand: (name, run) => (state.commands.set(name, run), { dispose() {} }),
      executeCommand: async (name, ...args) => state.commands.get(name)?.(...args),
    },
    workspace: quiet({
      textDocuments: [],
      workspaceFolders: [{ uri: Uri.file(folder) }],
      fs: { stat: (uri) => fs.stat(uri.fsPath), delete: (uri) => fs.rm(uri.fsPath) },
      getConfiguration: (section) => ({
        get: (name) => setting(`${section}.${name}`),
        inspect: (name) => ({ globalValue: settings[`${section}.${name}`] }),
      }),
      createFileSystemWatcher: () => quiet({ dispose() {} }),
    }),
    window: quiet({
      tabGroups: quiet({ all: [] }),
      createWebviewPanel: () => keep(holder()),
      registerWebviewViewProvider(_, provider) {
        state.views.push(() => provider.resolveWebviewView(keep(holder())));
        return { dispose() {} };
      },
      createOutputChannel: () => ({ error: complain, dispose() {} }),
      showErrorMessage: complain,
      showWarningMessage: complain,
      showInformationMessage: async () => undefined,
      setStatusBarMessage() {},
      showSaveDialog: async ({ defaultUri }) => defaultUri,
      showQuickPick: (items) => new Promise((choose) => state.choices.push({ items, choose })),
      withProgress: (_, work) => work({ report() {} }, quiet()),
    }),
  };
  return { vscode, state };
}
