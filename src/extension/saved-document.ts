import * as vscode from "vscode";
import { seriesKey, type Request } from "../analysis/session/request";
import { orProblem, Problem } from "../core/problem";
import { parseSaved, savedText, type Fingerprint, type SavedAnalysis } from "../saving/saved-analysis";
import type { Engine } from "../worker/engine";
import { nameOf } from "./host";

/** What a document needs of the analysis that shows it. */
export interface Shown {
  readonly request: Request;
  readonly engine: Engine;
  settledRequest(): Promise<Request>;
}

export function textOf({ data, request, fingerprint, $schema }: SavedAnalysis): string {
  return savedText(data, request, fingerprint, $schema);
}

export function wholeOf(document: vscode.TextDocument): vscode.Range {
  return new vscode.Range(0, 0, document.lineCount, 0);
}

/**
 * The text of a saved analysis. Each change in the panel becomes an edit of that text, so VS Code itself gives the
 * dirty mark, saving, undo, revert and hot exit.
 */
export class SavedDocument {
  private said: SavedAnalysis;
  /** By series, so that a look at another one does not accept changed data unseen. */
  private readonly fingerprints = new Map<string, Fingerprint | undefined>();
  private writing: Promise<unknown> = Promise.resolve();
  private outsideChanges = 0;

  constructor(private readonly document: vscode.TextDocument) {
    this.said = this.learn(this.parse(document.getText()));
  }

  get analysis(): SavedAnalysis {
    return this.said;
  }

  /** Takes in a change of the text, and says whose it was. Another data file, or a fault, calls for a new start. */
  reread(): "own" | "outside" | "unusable" {
    const read = orProblem(() => this.parse(this.document.getText()));
    if (!(read instanceof Problem) && textOf(read) === textOf(this.said)) return "own";
    this.outsideChanges++;
    if (read instanceof Problem || read.data !== this.said.data) return "unusable";
    this.said = this.learn(read);
    return "outside";
  }

  /** Makes the text say what is shown. To accept the data is to take their fingerprint anew. */
  write(shown: Shown, acceptData: boolean): Promise<void> {
    const turn = this.outsideChanges;
    const written = this.writing.then(async () => {
      const text = textOf(await this.describe(shown, acceptData));
      // An undo or a revert that came meanwhile is the later word.
      if (turn === this.outsideChanges) await this.replace(text);
    });
    this.writing = written.catch(() => undefined);
    return written;
  }

  /** Where the data are refused, the request is written as it stands. The panel says why. */
  private async describe(shown: Shown, acceptData: boolean): Promise<SavedAnalysis> {
    const { data } = this.said;
    let { request } = shown;
    if (acceptData || seriesKey(request) !== seriesKey(this.said.request)) {
      request = await shown.settledRequest().catch(() => request);
    }
    const key = seriesKey(request);
    let fingerprint = this.fingerprints.get(key);
    if (acceptData || !this.fingerprints.has(key)) {
      fingerprint = await shown.engine.run("content", { kind: "saved", request, data }).then(
        (content) => this.parse(new TextDecoder().decode(content)).fingerprint,
        () => fingerprint,
      );
    }
    return { ...this.said, request, fingerprint };
  }

  private async replace(text: string): Promise<void> {
    const [before, after] = [this.said, this.parse(text)];
    if (textOf(after) === textOf(before)) return;
    this.said = this.learn(after);
    const edit = new vscode.WorkspaceEdit();
    edit.replace(this.document.uri, wholeOf(this.document), textOf(after));
    if (await vscode.workspace.applyEdit(edit)) return;
    if (this.said === after) this.said = before;
    const message = `"${nameOf(this.document.uri)}" did not take this change, and may be read-only. Use “Save analysis” to keep a copy.`;
    throw new Problem("data", "not-editable", message);
  }

  private learn(analysis: SavedAnalysis): SavedAnalysis {
    this.fingerprints.set(seriesKey(analysis.request), analysis.fingerprint);
    return analysis;
  }

  private parse(text: string): SavedAnalysis {
    return parseSaved(text, nameOf(this.document.uri));
  }
}
