import path from "node:path";
import * as vscode from "vscode";
import { missingDataProblem, parseSaved } from "../analysis/saved";
import { parseStoredPanel } from "../analysis/stored-panel";
import { orProblem, Problem } from "../core/problem";
import type { Opening } from "./analysis";
import { AnalysisPanel, type ActiveAnalysis, type Opener } from "./analysis-panel";
import { exists, sameUri } from "./data-file";
import { nameOf, type Host } from "./host";

const PANEL = "upcrossings.analysis";
const SAVED_EDITOR = "upcrossings.saved";
/** Keeps zoom and scroll across a tab switch. */
const RETAINED = { retainContextWhenHidden: true };

export function openPanel(host: Host, active: ActiveAnalysis, uri: vscode.Uri, opener: Opener): void {
  const panel = vscode.window.createWebviewPanel(PANEL, `η ${nameOf(uri)}`, vscode.ViewColumn.Active, RETAINED);
  panel.iconPath = host.asset("media", "icon.png");
  // The file is read while the page loads.
  void new AnalysisPanel(host, active, panel, opener).open();
}

/** The two ways in which VS Code itself opens an analysis: after a reload, and for a saved file. */
export function registerOpeners(host: Host, active: ActiveAnalysis): vscode.Disposable {
  const restoring = vscode.window.registerWebviewPanelSerializer(PANEL, {
    deserializeWebviewPanel(panel, stored: unknown) {
      new AnalysisPanel(host, active, panel, () => {
        const { uri, request } = parseStoredPanel(stored);
        return { uri: vscode.Uri.parse(uri), request };
      });
      return Promise.resolve();
    },
  });
  const savedEditor: vscode.CustomTextEditorProvider = {
    resolveCustomTextEditor(document, panel) {
      const analysisPanel = new AnalysisPanel(host, active, panel, (stored) => savedOpening(document, stored));
      const listening = vscode.workspace.onDidChangeTextDocument(({ document: changed, contentChanges }) => {
        if (sameUri(changed.uri, document.uri) && contentChanges.length > 0) void analysisPanel.open();
      });
      panel.onDidDispose(() => void listening.dispose());
    },
  };
  return vscode.Disposable.from(
    restoring,
    vscode.window.registerCustomEditorProvider(SAVED_EDITOR, savedEditor, { webviewOptions: RETAINED }),
  );
}

async function savedOpening(document: vscode.TextDocument, stored: unknown): Promise<Opening> {
  const text = document.getText();
  const analysis = parseSaved(text, nameOf(document.uri));
  const { data, request } = analysis;
  const uri = path.isAbsolute(data) ? vscode.Uri.file(data) : vscode.Uri.joinPath(document.uri, "..", data);
  if (!(await exists(uri))) throw missingDataProblem(nameOf(document.uri), data);
  // Changes made in the panel outlive a reload, unless the saved file has changed meanwhile.
  const before = orProblem(() => parseStoredPanel(stored));
  const resumed = !(before instanceof Problem) && before.savedText === text;
  return { uri, request: resumed ? before.request : request, saved: { uri: document.uri, text, analysis } };
}
