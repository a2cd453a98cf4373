import { homedir } from "node:os";
import * as vscode from "vscode";
import type { Document } from "../export/documents";
import type { TableFormat } from "../export/formats";
import { draftName, draftPath, replacesDataProblem, writeProblem } from "../export/write";
import type { Exportable } from "../protocol";
import type { Engine } from "../worker/engine";
import { sameUri } from "./data-file";
import { nameOf, withoutLinks } from "./host";

const FORMATS: { format: TableFormat; label: string; suffix: string }[] = [
  { format: "csv", label: "CSV", suffix: ".csv" },
  { format: "markdown", label: "Markdown", suffix: ".md" },
  { format: "latex", label: "LaTeX", suffix: ".tex" },
];

/** Asks where a document goes and puts it there. The thread makes the content, so the host never stalls on it. */
export class Saver {
  constructor(
    private readonly engine: Engine,
    /** The data file, which no export may replace. */
    private readonly data: vscode.Uri | undefined,
    /** The path that suggested names start with. */
    private readonly stem: vscode.Uri,
  ) {}

  static usualFolder(): vscode.Uri {
    return vscode.workspace.workspaceFolders?.at(0)?.uri ?? vscode.Uri.file(homedir());
  }

  chooseTarget(suffix: string): Thenable<vscode.Uri | undefined> {
    return vscode.window.showSaveDialog({ defaultUri: this.stem.with({ path: this.stem.path + suffix }) });
  }

  async saveAs(suffix: string, document: Document): Promise<vscode.Uri | undefined> {
    const target = await this.chooseTarget(suffix);
    if (target) await this.write(target, document);
    return target;
  }

  /** A table or a chart that a page has handed over whole. */
  async saveShown(what: Extract<Exportable, { name: string }>): Promise<void> {
    if (what.kind === "table")
      await this.saveTable(what.name, (format) => ({ kind: "table", table: what.table, format }));
    else await this.saveAs(`-${what.name}.${what.format}`, { kind: "image", base64: what.base64 });
  }

  async saveTable(name: string, documentIn: (format: TableFormat) => Document): Promise<void> {
    const choices = ["Save", "Copy"].flatMap((verb) =>
      FORMATS.map((entry) => ({ ...entry, copy: verb === "Copy", label: `${verb} as ${entry.label}` })),
    );
    const choice = await vscode.window.showQuickPick(choices, { title: "Export the table" });
    if (choice?.copy) await copyText(await this.textOf(documentIn(choice.format)), "The table");
    else if (choice) await this.saveAs(`-${name}${choice.suffix}`, documentIn(choice.format));
  }

  async textOf(document: Document): Promise<string> {
    return new TextDecoder().decode(await this.engine.run("content", document));
  }

  async write(target: vscode.Uri, document: Document): Promise<void> {
    if (this.data && sameUri(target, this.data)) throw replacesDataProblem(target.path);
    const draft = vscode.Uri.joinPath(target, "..", draftName());
    const title = withoutLinks(`Writing ${nameOf(target)}`);
    try {
      await vscode.window.withProgress(
        { location: vscode.ProgressLocation.Notification, title, cancellable: true },
        (_, token) => {
          token.onCancellationRequested(() => this.engine.stop());
          if (target.scheme !== "file") return this.writeRemote(target, draft, document);
          const inputs = this.data?.scheme === "file" ? [this.data.fsPath] : [];
          return this.engine.run("write", { document, target: target.fsPath, inputs, draft: nameOf(draft) });
        },
      );
    } catch (error) {
      await removeDraft(target, draft).catch(() => undefined);
      throw error;
    }
    vscode.window.setStatusBarMessage("Upcrossings: saved", 5000);
  }

  private async writeRemote(target: vscode.Uri, draft: vscode.Uri, document: Document): Promise<void> {
    const content = await this.engine.run("content", document);
    try {
      await vscode.workspace.fs.writeFile(draft, content);
      await vscode.workspace.fs.rename(draft, target, { overwrite: true });
    } catch (error) {
      throw writeProblem(`"${nameOf(target)}"`, error as Error);
    }
  }
}

/** A thread that was stopped could not remove its own draft. */
async function removeDraft(target: vscode.Uri, draft: vscode.Uri): Promise<void> {
  const local = target.scheme === "file";
  await vscode.workspace.fs.delete(local ? vscode.Uri.file(draftPath(target.fsPath, nameOf(draft))) : draft);
}

export async function copyText(text: string, what: string): Promise<void> {
  await vscode.env.clipboard.writeText(text);
  vscode.window.setStatusBarMessage(`${what} is on the clipboard`, 5000);
}
