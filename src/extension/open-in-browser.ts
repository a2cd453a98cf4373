import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import * as vscode from "vscode";

/** `openExternal` hands Windows a percent-encoded address, in which it cannot find a name that is not ASCII. */
export async function openInBrowser(file: vscode.Uri): Promise<void> {
  if (process.platform !== "win32") return void (await vscode.env.openExternal(file));
  const explorer = path.win32.join(process.env.SystemRoot ?? "C:\\Windows", "explorer.exe");
  // Explorer splits an unquoted path at commas. No shell is involved, and a Windows path holds no double quote.
  const options = { windowsVerbatimArguments: true, detached: true, stdio: "ignore" } as const;
  const opener = spawn(explorer, [`"${file.fsPath}"`], options);
  opener.unref();
  await once(opener, "spawn");
}
