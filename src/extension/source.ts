import * as vscode from "vscode";
import { Problem, type Note } from "../core/problem";
import type { Source } from "../input/types";
import { hasHiddenEdits, openDocumentOf } from "./data-file";
import { nameOf } from "./host";
import { LOST, restoreLost } from "./lost-characters";

export interface Reading {
  source: Source;
  /** Says why, when there are unsaved edits and the source lacks them. */
  editsLeftOut?: Note;
}

/** The data as they stand, unsaved edits included. */
export async function readData(uri: vscode.Uri): Promise<Reading> {
  const document = openDocumentOf(uri);
  if (document?.isDirty) {
    const source = await editedSource(document);
    if (source) return { source };
    return withoutEdits(
      uri,
      `The editor has it open in the wrong encoding, so saving would destroy the letters shown as ${LOST}. Undo the edits, choose “Reopen with Encoding”, and make them again.`,
    );
  }
  if (!hasHiddenEdits(uri)) return { source: await savedSource(uri) };
  return withoutEdits(uri, "VS Code does not show extensions a document over 50 MB. Save it to include them.");
}

async function withoutEdits(uri: vscode.Uri, why: string): Promise<Reading> {
  const message = `The saved file was read, without your unsaved edits. ${why}`;
  return { source: await savedSource(uri), editsLeftOut: { code: "edits-left-out", message, warning: true } };
}

/** Bytes are better than an editor's text: they stream, and show their true encoding. */
async function savedSource(uri: vscode.Uri): Promise<Source> {
  if (uri.scheme === "file") return { kind: "file", path: uri.fsPath };
  try {
    // After a reload, an untitled document exists only once it is asked for.
    if (uri.scheme === "untitled")
      return { kind: "text", text: (await vscode.workspace.openTextDocument(uri)).getText() };
    return { kind: "bytes", bytes: await vscode.workspace.fs.readFile(uri) };
  } catch (error) {
    // A document that another extension makes up has text, and no file.
    const document = openDocumentOf(uri);
    if (document) return { kind: "text", text: document.getText() };
    const message = `Could not read "${nameOf(uri)}" (${(error as Error).message}). Open it in the editor, then try again.`;
    throw new Problem("data", "unreadable", message);
  }
}

/** The editor may decode a file otherwise than we do. Turned back into its bytes, the text keeps its columns' names. */
async function editedSource(document: vscode.TextDocument): Promise<Source | undefined> {
  const text = document.getText();
  const { encoding, uri, isUntitled } = document;
  if (isUntitled) return { kind: "text", text };
  // A file may hold the mark of a lost letter itself, so only the saved bytes show that the editor lost one.
  const saved = text.includes(LOST) && (await vscode.workspace.fs.readFile(uri).then(undefined, () => undefined));
  const bytes = await vscode.workspace.encode(text, { encoding });
  if (!saved || (await isKeptWhole(saved, encoding))) return { kind: "bytes", bytes };
  const restored = encoding.startsWith("utf8") ? restoreLost(text, saved) : undefined;
  return restored && { kind: "bytes", bytes: restored };
}

async function isKeptWhole(bytes: Uint8Array, encoding: string): Promise<boolean> {
  const text = await vscode.workspace.decode(bytes, { encoding });
  return Buffer.compare(bytes, await vscode.workspace.encode(text, { encoding })) === 0;
}
