import path from "node:path";
import * as vscode from "vscode";
import { Problem } from "../core/problem";
import type { Source } from "../input/types";
import { nameOf } from "./host";

/** Typing and saving come in bursts; the data are read again once a burst has ended. */
const QUIET_MILLISECONDS = 250;

export function sameUri(a: vscode.Uri, b: vscode.Uri): boolean {
  return a.toString() === b.toString();
}

/** How a saved analysis names its data: relative to itself, with forward slashes. */
export function pathFrom(saved: vscode.Uri, data: vscode.Uri): string {
  return path.relative(path.dirname(saved.fsPath), data.fsPath).replaceAll(path.sep, "/");
}

export function openDocumentOf(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => sameUri(document.uri, uri));
}

/** A workbook or an archive. What an editor shows of it is not its table. */
export function isPacked(uri: vscode.Uri): boolean {
  return /\.(xlsx|xlsm|gz|zip)$/i.test(uri.path);
}

export async function exists(uri: vscode.Uri): Promise<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

/** Unsaved text comes from the editor. Otherwise the bytes are better: they stream, and show their true encoding. */
export async function sourceOf(uri: vscode.Uri): Promise<Source> {
  const document = isPacked(uri) ? undefined : openDocumentOf(uri);
  if (document && (document.isDirty || uri.scheme !== "file")) return { kind: "text", text: document.getText() };
  if (uri.scheme === "file") return { kind: "file", path: uri.fsPath };
  try {
    // After a reload, an untitled document exists only once it is asked for.
    if (uri.scheme === "untitled")
      return { kind: "text", text: (await vscode.workspace.openTextDocument(uri)).getText() };
    return { kind: "bytes", bytes: await vscode.workspace.fs.readFile(uri) };
  } catch (error) {
    const message = `Could not read "${nameOf(uri)}" (${(error as Error).message}). Open it in the editor, then try again.`;
    throw new Problem("data", "unreadable", message);
  }
}

/** Calls back when the data change, in the editor or on disk. */
export function watchData(uri: vscode.Uri, onChange: () => void): vscode.Disposable {
  let timer: NodeJS.Timeout | undefined;
  const notice = (changed: vscode.Uri): void => {
    if (!sameUri(changed, uri)) return;
    clearTimeout(timer);
    timer = setTimeout(onChange, QUIET_MILLISECONDS);
  };
  const subscriptions = [
    { dispose: () => clearTimeout(timer) },
    vscode.workspace.onDidChangeTextDocument(({ document }) => notice(document.uri)),
  ];
  if (uri.scheme !== "untitled") {
    // A file's name may hold glob characters, so the whole folder is watched.
    const folder = new vscode.RelativePattern(vscode.Uri.joinPath(uri, ".."), "*");
    const watcher = vscode.workspace.createFileSystemWatcher(folder);
    subscriptions.push(watcher, watcher.onDidChange(notice), watcher.onDidCreate(notice), watcher.onDidDelete(notice));
  }
  return vscode.Disposable.from(...subscriptions);
}
