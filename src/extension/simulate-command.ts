import * as vscode from "vscode";
import { splitName } from "../core/names";
import { orProblem, Problem } from "../core/problem";
import { PROCESS_CHOICES } from "../core/simulation/processes";
import { counted, rounded } from "../core/wording";
import { planSample, type SampleRequest } from "../study/sample";
import { withoutLinks, type Host } from "./host";
import { Saver } from "./saving";

/** A longer series goes straight to a file, since an unsaved document of that size slows the editor. */
const LONGEST_UNSAVED = 200_000;
const TITLE = "Simulate a series";

export async function simulateCommand(host: Host, trueEtas: Map<string, number>): Promise<void> {
  const sample = await askForSample();
  if (!sample) return;
  const { process, n } = planSample(sample);
  const engine = host.engine(null);
  let uri: vscode.Uri | undefined;
  try {
    const saver = new Saver(
      engine,
      undefined,
      vscode.Uri.joinPath(Saver.usualFolder(), splitName(process.name).family),
    );
    if (n > LONGEST_UNSAVED) {
      uri = await saver.saveAs(".csv", { kind: "sample", sample });
    } else {
      const language = (await vscode.languages.getLanguages()).includes("csv") ? "csv" : "plaintext";
      const content = await saver.textOf({ kind: "sample", sample });
      uri = (await vscode.workspace.openTextDocument({ content, language })).uri;
    }
  } finally {
    void engine.close();
  }
  if (!uri) return;
  if (process.eta === null) trueEtas.delete(uri.toString());
  else trueEtas.set(uri.toString(), process.eta);
  await vscode.commands.executeCommand("vscode.open", uri);
  const truth = process.eta === null ? "Its true η is not known." : `Its true η is ${rounded(process.eta)}.`;
  const message = `Simulated ${counted(n, "value")} of ${process.name}. ${truth}`;
  if (await vscode.window.showInformationMessage(message, "Analyse")) {
    await vscode.commands.executeCommand("upcrossings.estimate", uri);
  }
}

async function askForSample(): Promise<SampleRequest | undefined> {
  const choices = PROCESS_CHOICES.map(({ name, description }) => ({ label: name, description }));
  const picked = await vscode.window.showQuickPick(choices, { title: TITLE, placeHolder: "Choose a process" });
  if (!picked) return undefined;
  const number = (text: string): number => (text.trim() === "" ? NaN : Number(text));
  const process = picked.label.includes(":")
    ? await ask(`${picked.description}.`, picked.label, (text) => ({ process: text }))
    : { process: picked.label };
  const n = process && (await ask("How many values?", "5000", (text) => ({ n: number(text) })));
  const seed = n && (await ask("The same seed gives the same series.", "1", (text) => ({ seed: number(text) })));
  return seed && { ...process, ...n, ...seed };
}

async function ask(
  prompt: string,
  value: string,
  read: (text: string) => SampleRequest,
): Promise<SampleRequest | undefined> {
  const validateInput = (text: string): string | undefined => {
    const plan = orProblem(() => planSample(read(text)));
    return plan instanceof Problem ? withoutLinks(plan.message) : undefined;
  };
  const text = await vscode.window.showInputBox({ title: TITLE, prompt, value, validateInput });
  return text === undefined ? undefined : read(text);
}
