import fs from "node:fs/promises";
import path from "node:path";
import * as vscode from "vscode";
import { agentRefusal, agentReply, checkToolOptions, type SummaryJson } from "../commands/agent";
import { Problem } from "../core/problem";
import { isSavedAnalysis } from "../saving/saved-analysis";
import { exists } from "./data-file";
import { withoutLinks, type Host } from "./host";
import { readData } from "./source";

const TOOL = "upcrossings_summary";

type Input = Record<string, unknown>;

/** Some editors have no language-model API. */
export function registerAgentTool(host: Host): vscode.Disposable {
  const lm = vscode.lm as Partial<typeof vscode.lm> | undefined;
  return lm?.registerTool?.(TOOL, new AgentTool(host)) ?? vscode.Disposable.from();
}

/** Gives an agent of the editor the first look at a file. */
class AgentTool implements vscode.LanguageModelTool<Input> {
  /** What the user has been asked about, in case a link is turned elsewhere between the question and the reading. */
  private readonly asked = new Set<string>();

  constructor(private readonly host: Host) {}

  async prepareInvocation({ input }: { input: Input }): Promise<vscode.PreparedToolInvocation> {
    const invocationMessage = "Analysing the extremes of a series";
    // A wrong call is refused by `invoke`, whose message reaches the agent.
    const place = await placeOf(input.file).catch(() => undefined);
    if (!place?.isOutside) return { invocationMessage };
    this.asked.add(place.uri.toString());
    const name = place.uri.scheme === "file" ? place.uri.fsPath : place.uri.toString(true);
    const message = new vscode.MarkdownString().appendText(
      withoutLinks(`Upcrossings would read ${name}, and tell the agent what it finds. Nothing is written.`),
    );
    return { invocationMessage, confirmationMessages: { title: "Read a file outside the workspace?", message } };
  }

  async invoke({ input }: { input: Input }, token: vscode.CancellationToken): Promise<vscode.LanguageModelToolResult> {
    try {
      const reply = await this.reply(input, token);
      return new vscode.LanguageModelToolResult([new vscode.LanguageModelTextPart(reply)]);
    } catch (error) {
      if (token.isCancellationRequested) throw new vscode.CancellationError();
      throw new Error(agentRefusal(this.host.problemFrom(error)), { cause: error });
    }
  }

  private async reply({ file, ...options }: Input, token: vscode.CancellationToken): Promise<string> {
    checkToolOptions(options);
    const { uri, isOutside } = await placeOf(file);
    if (isOutside && !this.asked.has(uri.toString())) {
      throw new Problem(
        "usage",
        "not-confirmed",
        "The file is outside the workspace. Call again, so that the user is asked.",
      );
    }
    const { source, editsLeftOut } = await readData(uri);
    const engine = this.host.engine(null);
    const cancelling = token.onCancellationRequested(() => void engine.close());
    try {
      if (token.isCancellationRequested) throw new vscode.CancellationError();
      const json = await engine.run("command", { name: "summary", source, options });
      return agentReply(json as SummaryJson, editsLeftOut ? [editsLeftOut] : []);
    } finally {
      cancelling.dispose();
      void engine.close();
    }
  }
}

/** Where a file really is. A link may lead out of the workspace. */
async function placeOf(file: unknown): Promise<{ uri: vscode.Uri; isOutside: boolean }> {
  if (typeof file !== "string" || file.trim() === "") {
    throw new Problem(
      "usage",
      "bad-file",
      'Give "file": the path of a data file, relative to the workspace or absolute.',
    );
  }
  if (isSavedAnalysis(file)) {
    throw new Problem("usage", "bad-file", 'This is a saved analysis. Give the file that its field "data" names.');
  }
  const uri = await uriOf(file);
  if (!isInWorkspace(uri)) return { uri, isOutside: true };
  if (uri.scheme !== "file") return { uri, isOutside: false };
  const folders = (vscode.workspace.workspaceFolders ?? []).filter((folder) => folder.uri.scheme === "file");
  const real = await realUri(uri);
  const roots = await Promise.all(folders.map((folder) => realUri(folder.uri).catch(() => folder.uri)));
  return roots.some((root) => holds(root, real)) ? { uri, isOutside: false } : { uri: real, isOutside: true };
}

/** A relative path is sought in each folder of the workspace. Joining it removes each "..". */
async function uriOf(file: string): Promise<vscode.Uri> {
  if (/^[a-z][\w+.-]+:/i.test(file)) return vscode.Uri.joinPath(vscode.Uri.parse(file), ".");
  if (path.isAbsolute(file)) return vscode.Uri.file(path.resolve(file));
  const candidates = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => vscode.Uri.joinPath(uri, file));
  if (candidates.length === 0) throw new Problem("usage", "bad-file", "No folder is open. Give an absolute path.");
  for (const uri of candidates) if (isInWorkspace(uri) && (await exists(uri))) return uri;
  return candidates[0];
}

function isInWorkspace(uri: vscode.Uri): boolean {
  return vscode.workspace.getWorkspaceFolder(uri) !== undefined;
}

function realUri(uri: vscode.Uri): Promise<vscode.Uri> {
  return fs.realpath(uri.fsPath).then(
    (real) => vscode.Uri.file(real),
    (error: NodeJS.ErrnoException) => {
      const message = `There is no file "${uri.fsPath}" to read (${error.code}). Check the name and the folder.`;
      throw new Problem("data", "missing-file", message);
    },
  );
}

function holds(folder: vscode.Uri, file: vscode.Uri): boolean {
  const way = path.relative(folder.fsPath, file.fsPath);
  return way.split(path.sep)[0] !== ".." && !path.isAbsolute(way);
}
