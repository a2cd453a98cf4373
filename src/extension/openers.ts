import * as vscode from "vscode";
import { parseStoredPanel } from "../saving/stored-panel";
import { AnalysisPanel, type ActiveAnalysis, type Opener } from "./analysis-panel";
import { nameOf, type Host } from "./host";
import { SavedEditor } from "./saved-editor";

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
        const { uri, request, open } = parseStoredPanel(stored);
        return { uri: vscode.Uri.parse(uri), request, open };
      });
      return Promise.resolve();
    },
  });
  const savedEditor: vscode.CustomTextEditorProvider = {
    resolveCustomTextEditor: (document, panel) => void new SavedEditor(host, active, document, panel),
  };
  return vscode.Disposable.from(
    restoring,
    vscode.window.registerCustomEditorProvider(SAVED_EDITOR, savedEditor, { webviewOptions: RETAINED }),
  );
}
