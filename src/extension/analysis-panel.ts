import * as vscode from "vscode";
import type { FromWebview } from "../protocol";
import { Analysis, type Opening } from "./analysis";
import type { Host } from "./host";
import { Page } from "./page";

/** The analysis whose panel was used last, among those that are open. */
export class ActiveAnalysis implements vscode.Disposable {
  private byRecency: Analysis[] = [];
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onChange = this.changes.event;

  get current(): Analysis | undefined {
    return this.byRecency.at(-1);
  }

  activate(analysis: Analysis): void {
    if (this.current === analysis) return;
    this.byRecency = [...this.byRecency.filter((other) => other !== analysis), analysis];
    this.changes.fire();
  }

  remove(analysis: Analysis): void {
    this.byRecency = this.byRecency.filter((other) => other !== analysis);
    this.changes.fire();
  }

  dispose(): void {
    this.changes.dispose();
  }
}

/** Works out what a panel shows. It is given what the page stored before a reload, if anything. */
export type Opener = (stored: unknown) => Opening | Promise<Opening>;

/** Ties an editor tab to an analysis, which ends when the tab closes. */
export class AnalysisPanel {
  private readonly page: Page;
  /** Undefined while it opens, and when it was refused. */
  analysis: Analysis | undefined;
  private openings = 0;

  constructor(
    private readonly host: Host,
    private readonly active: ActiveAnalysis,
    panel: vscode.WebviewPanel,
    private readonly opener: Opener,
  ) {
    this.page = new Page(host, panel.webview, "analysis", (message) => this.handle(message));
    panel.onDidChangeViewState(() => {
      if (panel.active && this.analysis) active.activate(this.analysis);
    });
    panel.onDidDispose(() => {
      this.page.dispose();
      this.end();
    });
  }

  /** Opens the analysis anew, or shows why it cannot be opened. */
  async open(stored?: unknown): Promise<void> {
    this.end();
    const turn = this.openings;
    try {
      const opening = await this.opener(stored);
      if (turn !== this.openings) return;
      this.analysis = new Analysis(this.host, opening);
      this.analysis.onMessage((message) => this.page.post(message));
      this.page.post({ type: "analysis", state: this.analysis.state });
      this.active.activate(this.analysis);
      if (opening.unsaved) this.analysis.change(opening.unsaved);
    } catch (error) {
      if (turn === this.openings) this.page.post({ type: "refusal", message: this.host.problemFrom(error).message });
    }
  }

  private handle(message: FromWebview): unknown {
    if (!this.analysis) {
      if (message.type === "ready") return this.open(message.stored);
      return message.type === "retry" ? this.open() : undefined;
    }
    if (message.type === "ready") return this.page.post({ type: "analysis", state: this.analysis.state });
    return this.analysis.handle(message);
  }

  private end(): void {
    this.openings++;
    if (!this.analysis) return;
    this.active.remove(this.analysis);
    this.analysis.dispose();
    this.analysis = undefined;
  }
}
