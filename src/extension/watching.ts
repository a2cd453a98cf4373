import * as vscode from "vscode";
import { hasHiddenEdits, sameUri } from "./data-file";
import { FileStatus } from "./file-status";

/** Typing and saving come in bursts; the data are read again once a burst has ended. */
const QUIET_MILLISECONDS = 250;

/** Calls back when the data change, in the editor or on disk. */
export function watchData(uri: vscode.Uri, onChange: () => void): vscode.Disposable {
  let timer: NodeJS.Timeout | undefined;
  const notice = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onChange, QUIET_MILLISECONDS);
  };
  let hiddenEdits = hasHiddenEdits(uri);
  const subscriptions = [
    { dispose: () => clearTimeout(timer) },
    vscode.workspace.onDidChangeTextDocument(({ document }) => sameUri(document.uri, uri) && notice()),
    vscode.window.tabGroups.onDidChangeTabs(() => {
      if (hiddenEdits === hasHiddenEdits(uri)) return;
      hiddenEdits = !hiddenEdits;
      notice();
    }),
  ];
  if (uri.scheme !== "untitled") {
    const status = uri.scheme === "file" ? new FileStatus(uri.fsPath) : undefined;
    const onDisk = async (changed: vscode.Uri): Promise<void> => {
      if (sameUri(changed, uri) && (await status?.mayHaveNewData()) !== false) notice();
    };
    // A file's name may hold glob characters, so the whole folder is watched.
    const folder = new vscode.RelativePattern(vscode.Uri.joinPath(uri, ".."), "*");
    const watcher = vscode.workspace.createFileSystemWatcher(folder);
    subscriptions.push(watcher, watcher.onDidChange(onDisk), watcher.onDidCreate(onDisk), watcher.onDidDelete(onDisk));
  }
  return vscode.Disposable.from(...subscriptions);
}
