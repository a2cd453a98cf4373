import * as vscode from "vscode";
import type { FromWebview } from "../protocol";
import type { ActiveAnalysis } from "./analysis-panel";
import type { Host } from "./host";
import { Page } from "./page";

export const SIDE_VIEW = "upcrossings.diagnostics";

export function registerSideView(host: Host, active: ActiveAnalysis): vscode.Disposable {
  return vscode.window.registerWebviewViewProvider(SIDE_VIEW, {
    resolveWebviewView(view) {
      let following: vscode.Disposable | undefined;
      const follow = (): void => {
        following?.dispose();
        following = active.current?.onMessage((message) => page.post(message));
        page.post({ type: "analysis", state: active.current?.state ?? null });
      };
      const page = new Page(host, view.webview, "side", (message: FromWebview) => {
        if (message.type === "ready") return follow();
        if (message.type === "openSample") return vscode.commands.executeCommand("upcrossings.openSample");
        return active.current?.handle(message);
      });
      const listening = active.onChange(follow);
      view.onDidDispose(() => {
        for (const subscription of [following, listening, page]) subscription?.dispose();
      });
    },
  });
}
