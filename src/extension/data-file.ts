import path from "node:path";
import * as vscode from "vscode";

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

/** A workbook, an archive or another binary file. What an editor shows of it is not its table. */
export function isPacked(uri: vscode.Uri): boolean {
  return /\.(xlsx|xlsm|gz|zip|parquet|parq|pq|nc|nc4|cdf|netcdf)$/i.test(uri.path);
}

export async function exists(uri: vscode.Uri): Promise<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

/** VS Code hides a document over 50 MB from extensions, but its tab still says that it has edits. */
export function hasHiddenEdits(uri: vscode.Uri): boolean {
  const isDirtyHere = ({ input, isDirty }: vscode.Tab): boolean =>
    isDirty && input instanceof vscode.TabInputText && sameUri(input.uri, uri);
  return !openDocumentOf(uri) && vscode.window.tabGroups.all.some(({ tabs }) => tabs.some(isDirtyHere));
}
