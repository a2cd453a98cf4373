import * as vscode from "vscode";
import type { Request } from "../analysis/session/request";
import { Problem } from "../core/problem";
import type { ActiveAnalysis } from "./analysis-panel";
import { exists, isPacked, sameUri } from "./data-file";
import type { Host } from "./host";
import { openPanel } from "./openers";
import { defaultWish } from "./settings";
import { readData } from "./source";

/** Fewer selected lines than this are taken for an accident, or for a cluster that was just revealed. */
const MANY_LINES = 50;

/** The explorer passes its whole selection as a second argument; the editor's menus and the palette do not. */
export async function estimateCommand(
  host: Host,
  active: ActiveAnalysis,
  trueEtas: ReadonlyMap<string, number>,
  [clicked, explorerSelection]: unknown[],
): Promise<void> {
  const uri = clicked instanceof vscode.Uri ? clicked : (activeFile() ?? (await chooseFile()));
  if (!uri) return;
  const editor = vscode.window.activeTextEditor;
  const inEditor = editor && !isPacked(uri) && !Array.isArray(explorerSelection) && sameUri(editor.document.uri, uri);
  const { request: usual, open } = defaultWish();
  const request = { ...usual, trueEta: trueEtas.get(uri.toString()) };
  // The lines of JSON are not its rows.
  const pointed = inEditor && !/\.(json|jsonl|ndjson)$/i.test(uri.path) ? pointedAt(host, editor, request) : undefined;
  openPanel(host, active, uri, async () => ({ uri, open, request: { ...request, ...(await pointed) } }));
}

/** The tab knows its file even when the document is too large for extensions to see. */
function activeFile(): vscode.Uri | undefined {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  return input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom
    ? input.uri
    : vscode.window.activeTextEditor?.document.uri;
}

async function chooseFile(): Promise<vscode.Uri | undefined> {
  const data = "csv tsv tab txt dat xlsx xlsm gz zip parquet parq pq nc nc4 cdf netcdf json jsonl ndjson";
  const filters = { Data: data.split(" "), "All files": ["*"] };
  return (await vscode.window.showOpenDialog({ title: "Choose a file to analyse", filters }))?.[0];
}

/** The column under the cursor, or the selected rows when there are many. */
async function pointedAt(host: Host, editor: vscode.TextEditor, request: Request): Promise<Partial<Request>> {
  const { document, selection } = editor;
  const { start, end, active: cursor } = selection;
  const lastLine = end.character === 0 ? end.line : end.line + 1;
  const many = lastLine - start.line >= MANY_LINES;
  const everything = start.line <= 1 && lastLine >= document.lineCount - 1;
  const rows: Partial<Request> = many && !everything ? { lines: [start.line + 1, lastLine] } : {};
  // A cursor that was never moved, or that only ends a selection of whole rows, points at no column.
  const aimless = many ? start.character === 0 : cursor.line === 0 && cursor.character === 0;
  if (aimless) return rows;

  const engine = host.engine(async () => (await readData(document.uri)).source);
  try {
    const { line, character } = many ? start : cursor;
    const column = await engine.run("valueColumnAt", { request, lineText: document.lineAt(line).text, character });
    return { ...rows, column };
  } catch (error) {
    // The panel meets the same refusal, and shows it with its remedy.
    if (error instanceof Problem) return rows;
    throw error;
  } finally {
    void engine.close();
  }
}

/**
 * The sample is copied out of the extension's folder, which an update replaces, so that saved analyses keep finding it.
 * A release with other data must name another folder.
 */
export async function openSample(host: Host, active: ActiveAnalysis): Promise<void> {
  const uri = vscode.Uri.joinPath(vscode.Uri.file(host.context.globalStorageUri.fsPath), "river", "sample.csv");
  if (!(await exists(uri))) await vscode.workspace.fs.copy(host.asset("media", "sample.csv"), uri);
  await vscode.window.showTextDocument(uri, { preview: false });
  const { request, open } = defaultWish();
  openPanel(host, active, uri, () => ({ uri, open, request: { ...request, column: "River flow (m3/s)" } }));
}
