import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import type * as vscode from "vscode";
import { Html, markup } from "../export/html";
import type { FromWebview, ToWebview } from "../protocol";
import type { Host } from "./host";

type PageName = "analysis" | "side" | "study";

/** The host's end of one webview. A message with an id is answered with whatever its handler returns or throws. */
export class Page implements vscode.Disposable {
  private ready = false;
  private readonly listening: vscode.Disposable;

  constructor(
    private readonly host: Host,
    private readonly webview: vscode.Webview,
    name: PageName,
    private readonly handle: (message: FromWebview) => unknown,
  ) {
    webview.options = { enableScripts: true, localResourceRoots: [] };
    this.listening = webview.onDidReceiveMessage((message: FromWebview) => this.receive(message));
    webview.html = this.shell(name);
  }

  /** A page that is not ready loses nothing: it is sent its state when it says "ready". */
  post(message: ToWebview): void {
    if (this.ready) void this.webview.postMessage(message);
  }

  dispose(): void {
    this.ready = false;
    this.listening.dispose();
  }

  private async receive(message: FromWebview): Promise<void> {
    if (message.type === "ready") this.ready = true;
    if (!("id" in message)) return this.host.attempt(() => this.handle(message));
    try {
      this.post({ type: "answer", id: message.id, result: await this.handle(message) });
    } catch (error) {
      const { kind, code, message: text } = this.host.problemFrom(error);
      this.post({ type: "failure", id: message.id, problem: { kind, code, message: text } });
    }
  }

  /** The script and the styles stand in the page. Fetched through the editor, they delayed the first chart by 50 ms. */
  private shell(name: PageName): string {
    const nonce = randomBytes(16).toString("hex");
    const bundle = (file: string): Html => new Html(readFileSync(this.host.asset("dist", file).fsPath, "utf8"));
    // The toolkit injects styles, so only scripts can be held to a nonce.
    const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src 'unsafe-inline'`;
    return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}"><title>Upcrossings</title>
<style>${bundle("panel.css")}</style></head>
<body data-page="${name}"><script nonce="${nonce}">${bundle("panel.js")}//# sourceURL=dist/panel.js
</script></body></html>`.text;
  }
}
