import * as vscode from "vscode";
import { Problem } from "../core/problem";
import { registerAgentTool } from "./agent-tool";
import { ActiveAnalysis } from "./analysis-panel";
import { estimateCommand, openSample } from "./estimate-command";
import { exportFromAnalysis } from "./exports";
import { Host } from "./host";
import { registerOpeners } from "./openers";
import { registerSideView, SIDE_VIEW } from "./side-view";
import { simulateCommand } from "./simulate-command";
import { openStudyPanel, registerStudyRestorer } from "./study-panel";

export function activate(context: vscode.ExtensionContext): void {
  const host = new Host(context);
  const active = new ActiveAnalysis();
  /** By the address of each series simulated in this window. */
  const trueEtas = new Map<string, number>();

  const exportActive = (kind: "saved" | "report"): Promise<void> => {
    if (active.current) return exportFromAnalysis(host, active.current, { kind });
    throw new Problem("usage", "no-analysis", "No analysis is open. Run “Estimate upcrossings index” on a file first.");
  };
  const commands: Record<string, (...args: unknown[]) => unknown> = {
    estimate: (...args) => estimateCommand(host, active, trueEtas, args),
    openSample: () => openSample(host, active),
    openGuide: () => vscode.commands.executeCommand("markdown.showPreview", host.asset("docs", "guide.md")),
    showDiagnostics: () => vscode.commands.executeCommand(`${SIDE_VIEW}.focus`),
    simulate: () => simulateCommand(host, trueEtas),
    study: () => openStudyPanel(host),
    saveAnalysis: () => exportActive("saved"),
    exportReport: () => exportActive("report"),
  };

  context.subscriptions.push(
    active,
    registerOpeners(host, active),
    registerSideView(host, active),
    registerStudyRestorer(host),
    registerAgentTool(host),
    // VS Code reuses the names of untitled documents.
    vscode.workspace.onDidCloseTextDocument(({ uri }) => trueEtas.delete(uri.toString())),
    ...Object.entries(commands).map(([name, run]) =>
      vscode.commands.registerCommand(`upcrossings.${name}`, (...args: unknown[]) => host.attempt(() => run(...args))),
    ),
  );
}
