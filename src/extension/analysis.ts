import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import { parseRequest, seriesKey, type Request } from "../analysis/session/request";
import { FAMILIES } from "../core/estimators";
import type { Note } from "../core/problem";
import type { Source } from "../input/types";
import { openAfter, type Choice, type Wish } from "../options/choices";
import type { AnalysisState, FromWebview, Patch, ToWebview } from "../protocol";
import type { SavedAnalysis } from "../saving/saved-analysis";
import type { Engine } from "../worker/engine";
import { exportFromAnalysis } from "./exports";
import { nameOf, type Host } from "./host";
import { revealLines } from "./reveal";
import { defaultAxis } from "./settings";
import { readData } from "./source";
import { watchData } from "./watching";

export interface Opening extends Wish {
  uri: vscode.Uri;
  saved?: SavedFile;
  /** Changes to the request that the saved file has yet to take. */
  unsaved?: Request;
}

/** The saved analysis that a panel shows. */
interface SavedFile {
  uri: vscode.Uri;
  analysis: SavedAnalysis;
  onEdit(): void;
  save(): Promise<void>;
}

/** One file and one request, with the thread that answers for them. The panel and the side view both show it. */
export class Analysis implements vscode.Disposable {
  readonly engine: Engine;
  readonly uri: vscode.Uri;
  readonly saved: SavedFile | undefined;
  request: Request;
  open: Choice[];
  editsLeftOut: Note | undefined;
  /** Once a page asks, it says what comes next. */
  private isAsked = false;
  private version = randomUUID();
  private readonly messages = new vscode.EventEmitter<ToWebview>();
  private readonly watching: vscode.Disposable;

  /** What a page that shows this analysis must be told. */
  readonly onMessage = this.messages.event;

  constructor(
    private readonly host: Host,
    { uri, request, open, saved }: Opening,
  ) {
    this.uri = uri;
    this.request = request;
    this.open = open;
    this.saved = saved;
    this.engine = host.engine(
      () => this.read(),
      (share) => this.messages.fire({ type: "progress", share }),
    );
    this.watching = watchData(uri, () => this.reread());
    // The page asks the same, and shows any refusal.
    this.startAhead().catch(() => undefined);
  }

  get state(): AnalysisState {
    return {
      version: this.version,
      uri: this.uri.toString(),
      fileName: nameOf(this.uri),
      request: this.request,
      open: this.open,
      saved: this.saved && { analysis: this.saved.analysis },
      editsLeftOut: this.editsLeftOut,
      families: FAMILIES,
      defaultAxis: defaultAxis(),
    };
  }

  /** The request with every guess filled in, which is what exports and saved files record. */
  settledRequest(): Promise<Request> {
    return this.engine.run("settle", { request: this.request, open: this.open });
  }

  /** Refuses a patch that would leave the request invalid, so the request always is valid. */
  edit(patch: Patch): void {
    const fields = Object.entries({ ...this.request, ...patch }).filter(([, value]) => value !== null);
    const request = parseRequest(Object.fromEntries(fields));
    // A saved file says all that its panel shows, so there a cleared option has the default of the commands.
    if (!this.saved) this.open = openAfter(this.open, patch);
    this.change(request);
  }

  change(request: Request): void {
    this.request = request;
    this.announce();
    this.saved?.onEdit();
  }

  /** Shows what the saved file says after an undo, a revert or an edit of its text. */
  restore(saved: SavedAnalysis): void {
    this.request = saved.request;
    this.takeFingerprint(saved);
    this.announce();
  }

  checkDataAgainst(saved: SavedAnalysis): void {
    if (saved.fingerprint && this.takeFingerprint(saved)) this.announce();
  }

  handle(message: FromWebview): unknown {
    switch (message.type) {
      case "query":
        this.isAsked = true;
        return this.engine.run("query", message);
      case "edit":
        return this.edit(message.patch);
      case "export":
        return exportFromAnalysis(this.host, this, message.what);
      case "reveal":
        return this.reveal(message.cluster);
      case "cancel":
        return this.engine.stop();
      case "retry":
        return this.reread();
      case "showDiagnostics":
        return vscode.commands.executeCommand("upcrossings.showDiagnostics");
      default:
        return undefined;
    }
  }

  dispose(): void {
    this.watching.dispose();
    this.messages.dispose();
    void this.engine.close();
  }

  /** The first chart and the first answer are computed while their page still loads. */
  private async startAhead(): Promise<void> {
    const { request } = await this.engine.run("choices", { request: this.request, open: this.open });
    await this.engine.run("curves", { request, window: { axis: defaultAxis() } });
    if (!this.isAsked) await this.engine.run("episodeChoices", { request, open: this.open });
  }

  private async reveal(cluster: number): Promise<void> {
    await revealLines(
      this.uri,
      await this.engine.run("clusterLines", { request: await this.settledRequest(), cluster }),
    );
  }

  /** Says whether it was another. Pages start their charts afresh when it is, which a move of the level must not cause. */
  private takeFingerprint(next: SavedAnalysis): boolean {
    const key = ({ request, fingerprint }: SavedAnalysis): string => JSON.stringify([seriesKey(request), fingerprint]);
    if (!this.saved || key(this.saved.analysis) === key(next)) return false;
    this.saved.analysis = next;
    return true;
  }

  private async read(): Promise<Source> {
    const { version } = this;
    const { source, editsLeftOut } = await readData(this.uri);
    if (version === this.version && editsLeftOut?.message !== this.editsLeftOut?.message) {
      this.editsLeftOut = editsLeftOut;
      this.announce();
    }
    return source;
  }

  private reread(): void {
    this.engine.forgetSource();
    this.version = randomUUID();
    this.announce();
  }

  private announce(): void {
    this.messages.fire({ type: "analysis", state: this.state });
  }
}
