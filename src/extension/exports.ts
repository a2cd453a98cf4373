import path from "node:path";
import * as vscode from "vscode";
import type { Request } from "../analysis/session/request";
import { Problem, type Note } from "../core/problem";
import { commandLine } from "../export/command";
import { replacesDataProblem } from "../export/write";
import type { Exportable } from "../protocol";
import { isSavedAnalysis, SAVED_SUFFIX } from "../saving/saved-analysis";
import type { Engine } from "../worker/engine";
import { exists, openDocumentOf, pathFrom, sameUri } from "./data-file";
import { nameOf, withoutLinks, type Host } from "./host";
import { openInBrowser } from "./open-in-browser";
import { copyText, Saver } from "./saving";

/** What an export needs of an analysis. */
export interface Exported {
  readonly uri: vscode.Uri;
  readonly engine: Engine;
  readonly saved: { uri: vscode.Uri; save(): Promise<void> } | undefined;
  readonly editsLeftOut: Note | undefined;
  settledRequest(): Promise<Request>;
}

const MENU = [
  {
    what: "saved",
    label: "Save analysis",
    detail: "A small file that reopens this panel, and runs on the command line",
  },
  { what: "report", label: "HTML report", detail: "One page with the charts, tables, notes, settings and citation" },
  { what: "series", label: "The series as CSV", detail: "Cleaned, filtered and transformed, as it is analysed" },
  { what: "curves", label: "Curves and bands as CSV", detail: "Every estimator at every s, with its interval" },
  { what: "command", label: "Copy the command line", detail: "Repeats the estimates in a script" },
] as const;

const UNSAVED: Note = {
  code: "unsaved",
  message: "The data had unsaved edits. The command line reads the saved file, so save it to get these results.",
  warning: true,
};

export async function exportFromAnalysis(host: Host, analysis: Exported, what: Exportable): Promise<void> {
  const { uri, engine } = analysis;
  const saver = new Saver(engine, uri, stemFor(host, uri));
  if (what.kind === "table" || what.kind === "image") return saver.saveShown(what);
  if (what.kind === "menu") {
    const choice = await vscode.window.showQuickPick(MENU, { title: "Export" });
    return choice && exportFromAnalysis(host, analysis, { kind: choice.what });
  }

  const request = await analysis.settledRequest();
  const unsaved = analysis.editsLeftOut ?? (openDocumentOf(uri)?.isDirty ? UNSAVED : undefined);
  switch (what.kind) {
    case "clusters":
      return saver.saveTable("episodes", (format) => ({ kind: "clusters", request, order: what.order, format }));
    case "curves":
      await saver.saveAs("-curves.csv", { kind: "curves", request, estimators: what.estimators });
      return;
    case "series":
      await saver.saveAs("-series.csv", { kind: "series", request });
      return;
    case "report": {
      const notes = unsaved ? [unsaved] : [];
      const target = await saver.saveAs("-report.html", { kind: "report", request, file: nameOf(uri), notes });
      if (target) void offerToOpen(target);
      return;
    }
    case "command":
      await copyText(commandLine("estimate", uri.fsPath, request), "The command");
      break;
    case "saved": {
      const target = await chooseSavedTarget(saver, analysis);
      if (!target) return;
      if (analysis.saved && sameUri(target, analysis.saved.uri)) await analysis.saved.save();
      else await saver.write(target, { kind: "saved", request, data: pathFrom(target, uri) });
    }
  }
  if (unsaved) void vscode.window.showWarningMessage(unsaved.message);
}

/** Beside the data, unless that has no folder or is the sample in the extension's own storage. */
function stemFor(host: Host, data: vscode.Uri): vscode.Uri {
  const homeless = data.scheme === "untitled" || data.fsPath.startsWith(host.context.globalStorageUri.fsPath);
  const folder = homeless ? Saver.usualFolder() : vscode.Uri.joinPath(data, "..");
  return vscode.Uri.joinPath(folder, path.parse(nameOf(data)).name);
}

async function chooseSavedTarget(saver: Saver, { uri, saved }: Exported): Promise<vscode.Uri | undefined> {
  if (uri.scheme === "untitled") {
    const message =
      "A saved analysis points to its data file, and these data have none yet. Save them, and analyse that file.";
    throw new Problem("usage", "untitled", message);
  }
  const chosen = await (saved
    ? vscode.window.showSaveDialog({ defaultUri: saved.uri })
    : saver.chooseTarget(SAVED_SUFFIX));
  if (!chosen) return undefined;
  if (sameUri(chosen, uri)) throw replacesDataProblem(chosen.path);
  if (chosen.scheme !== uri.scheme || chosen.authority !== uri.authority) {
    throw new Problem(
      "usage",
      "elsewhere",
      "A saved analysis must be on the same file system as its data. Save it there.",
    );
  }
  if (isSavedAnalysis(chosen.path)) return chosen;
  // The dialog has not asked about replacing a file of the completed name.
  const completed = chosen.with({ path: chosen.path.replace(/\.json$/i, "") + SAVED_SUFFIX });
  if (!(await exists(completed))) return completed;
  throw new Problem("usage", "exists", `"${nameOf(completed)}" exists. To replace it, choose it by that full name.`);
}

async function offerToOpen(report: vscode.Uri): Promise<void> {
  // A browser can open only a file on its own machine.
  const actions = report.scheme === "file" && vscode.env.remoteName === undefined ? ["Open"] : [];
  const message = withoutLinks(`The report is saved as ${nameOf(report)}.`);
  if (await vscode.window.showInformationMessage(message, ...actions)) await openInBrowser(report);
}
