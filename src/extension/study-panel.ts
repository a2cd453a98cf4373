import * as vscode from "vscode";
import { PROCESS_CHOICES } from "../core/simulation/processes";
import type { FromWebview } from "../protocol";
import { planStudy, type StudyRequest } from "../study/plan";
import type { StudyResult } from "../study/result";
import { planSample, type ProcessDiagnosis } from "../study/sample";
import type { Engine } from "../worker/engine";
import { runStudy } from "../worker/study-runner";
import type { Host } from "./host";
import { Page } from "./page";
import { Saver } from "./saving";

const PANEL = "upcrossings.study";
/** Partial results are sent no more often than a reader can follow. */
const UPDATE_MILLISECONDS = 300;

export function openStudyPanel(host: Host): void {
  const options = { retainContextWhenHidden: true };
  new StudyPanel(host, vscode.window.createWebviewPanel(PANEL, "Simulation study", vscode.ViewColumn.Active, options));
}

export function registerStudyRestorer(host: Host): vscode.Disposable {
  return vscode.window.registerWebviewPanelSerializer(PANEL, {
    deserializeWebviewPanel: (panel) => Promise.resolve(void new StudyPanel(host, panel)),
  });
}

class StudyPanel {
  private readonly page: Page;
  private readonly engine: Engine;
  private running: AbortController | undefined;

  constructor(
    private readonly host: Host,
    panel: vscode.WebviewPanel,
  ) {
    panel.iconPath = host.asset("media", "icon.png");
    this.engine = host.engine(null);
    this.page = new Page(host, panel.webview, "study", (message) => this.handle(message));
    panel.onDidDispose(() => {
      this.page.dispose();
      this.running?.abort();
      void this.engine.close();
    });
  }

  private handle(message: FromWebview): unknown {
    switch (message.type) {
      case "ready":
        this.running?.abort();
        return this.page.post({ type: "processes", processes: PROCESS_CHOICES });
      case "study":
        return this.run(message.request);
      case "figures":
        return this.drawFigures(message.seed);
      case "cancel":
        return this.running?.abort();
      case "export": {
        const saver = new Saver(this.engine, undefined, vscode.Uri.joinPath(Saver.usualFolder(), "study"));
        return "name" in message.what && saver.saveShown(message.what);
      }
      default:
        return undefined;
    }
  }

  private run(request: StudyRequest): Promise<StudyResult[]> {
    const study = planStudy(request);
    let lastUpdate = 0;
    return runStudy(this.host.workerScript, study, {
      signal: this.begin(),
      onProgress: (share, results) => {
        if (Date.now() - lastUpdate < UPDATE_MILLISECONDS) return;
        lastUpdate = Date.now();
        this.page.post({ type: "studyProgress", share, results: results() });
      },
    });
  }

  private async drawFigures(seed: number): Promise<ProcessDiagnosis[]> {
    planSample({ seed });
    const engine = this.host.engine(null);
    this.begin().addEventListener("abort", () => void engine.close());
    try {
      return await engine.run("figures", { seed });
    } finally {
      void engine.close();
    }
  }

  /** Called once a run is known to be valid, so that a slip in the form never costs the run in hand. */
  private begin(): AbortSignal {
    this.running?.abort();
    this.running = new AbortController();
    this.page.post({ type: "studyProgress", share: 0, results: [] });
    return this.running.signal;
  }
}
