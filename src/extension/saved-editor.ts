import path from "node:path";
import { setTimeout as after } from "node:timers/promises";
import * as vscode from "vscode";
import { orProblem, Problem } from "../core/problem";
import { isSavedAnalysis, missingDataProblem } from "../saving/saved-analysis";
import { parseStoredPanel } from "../saving/stored-panel";
import type { Opening } from "./analysis";
import { AnalysisPanel, type ActiveAnalysis } from "./analysis-panel";
import { exists, pathFrom, sameUri } from "./data-file";
import { nameOf, type Host } from "./host";
import { SavedDocument, textOf, wholeOf } from "./saved-document";

/** Changes closer than this are one gesture, such as a drag, and must not each be a step to undo. */
const GESTURE_MILLISECONDS = 300;
/** VS Code waits 1.5 s for an extension before a save, and stops asking one that is late too often. */
const SAVE_MILLISECONDS = 1000;

/** A tab that shows a saved analysis, and keeps it in step with the file's text both ways. */
export class SavedEditor {
  private readonly shown: AnalysisPanel;
  private text: SavedDocument | undefined;
  private gesture: NodeJS.Timeout | undefined;
  private unwritten = false;

  constructor(
    private readonly host: Host,
    active: ActiveAnalysis,
    private readonly document: vscode.TextDocument,
    private readonly panel: vscode.WebviewPanel,
  ) {
    this.shown = new AnalysisPanel(host, active, panel, (stored) => this.opening(stored));
    const listening = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument(({ document: changed, contentChanges }) => {
        if (sameUri(changed.uri, document.uri) && contentChanges.length > 0) this.followText();
      }),
      vscode.workspace.onWillSaveTextDocument((event) => {
        if (sameUri(event.document.uri, document.uri)) event.waitUntil(this.beforeSave(event.reason));
        else if (this.isBeingSavedAs(event.document)) event.waitUntil(Promise.resolve(this.rebased(event.document)));
      }),
    );
    panel.onDidDispose(() => {
      clearTimeout(this.gesture);
      listening.dispose();
    });
  }

  private async opening(stored: unknown): Promise<Opening> {
    const { document } = this;
    this.text = undefined;
    this.text = new SavedDocument(document);
    const { analysis } = this.text;
    const { data } = analysis;
    const uri = path.isAbsolute(data) ? vscode.Uri.file(data) : vscode.Uri.joinPath(document.uri, "..", data);
    if (!(await exists(uri))) throw missingDataProblem(nameOf(document.uri), data);
    // Version 0.1 kept unsaved changes in the panel's state, beside the text that they were made on.
    const before = orProblem(() => parseStoredPanel(stored));
    const resumed = !(before instanceof Problem) && before.savedText === document.getText();
    return {
      uri,
      request: analysis.request,
      open: [],
      unsaved: resumed ? before.request : undefined,
      saved: { uri: document.uri, analysis, onEdit: () => this.followPanel(), save: () => this.save() },
    };
  }

  private followText(): void {
    const change = this.text?.reread();
    if (change === "own") return;
    this.unwritten = false;
    if (change === "outside" && this.shown.analysis) this.shown.analysis.restore(this.text!.analysis);
    else void this.shown.open();
  }

  /** A gesture's first change is written at once, for the dirty mark, and the rest when it ends. */
  private followPanel(): void {
    if (this.gesture) this.unwritten = true;
    else void this.write(false);
    clearTimeout(this.gesture);
    this.gesture = setTimeout(() => {
      this.gesture = undefined;
      if (this.unwritten) void this.write(false);
    }, GESTURE_MILLISECONDS);
  }

  private write(acceptData: boolean): Promise<void> {
    const { text } = this;
    const { analysis } = this.shown;
    this.unwritten = false;
    return this.host.attempt(async () => {
      if (!text || !analysis) return;
      await text.write(analysis, acceptData);
      analysis.checkDataAgainst(text.analysis);
    });
  }

  /** Only a save asked for in the panel accepts changed data, since only there the warning was in view. */
  private async beforeSave(reason: vscode.TextDocumentSaveReason): Promise<void> {
    const written = this.write(reason === vscode.TextDocumentSaveReason.Manual && this.panel.active);
    const late = await Promise.race([written.then(() => false), after(SAVE_MILLISECONDS, true)]);
    if (late) void written.then(() => this.document.isDirty && this.document.save());
  }

  private async save(): Promise<void> {
    await this.write(true);
    await this.document.save();
  }

  /** "Save As" copies the text into another document, and saves that. */
  private isBeingSavedAs(copy: vscode.TextDocument): boolean {
    return this.panel.active && isSavedAnalysis(copy.uri.path) && copy.getText() === this.document.getText();
  }

  /** The path to the data is relative, so a copy in another folder needs its own. */
  private rebased(copy: vscode.TextDocument): vscode.TextEdit[] {
    const [saved, uri] = [this.text?.analysis, this.shown.analysis?.uri];
    if (!saved || uri?.scheme !== copy.uri.scheme || path.isAbsolute(saved.data)) return [];
    const data = pathFrom(copy.uri, uri);
    return data === saved.data ? [] : [vscode.TextEdit.replace(wholeOf(copy), textOf({ ...saved, data }))];
  }
}
