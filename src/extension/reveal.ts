import * as vscode from "vscode";
import type { ResultOf } from "../worker/contract";
import { isPacked, sameUri } from "./data-file";

/** VS Code keeps no more cursors than this. */
const MOST_SELECTIONS = 10_000;

/** Selects 1-based line ranges of the data file, beside the panel. */
export async function revealLines(uri: vscode.Uri, { ranges, areRows }: ResultOf<"clusterLines">): Promise<void> {
  if (ranges.length === 0) return;
  if (areRows || isPacked(uri)) {
    const [first, last] = [ranges[0][0], ranges[ranges.length - 1][1]];
    const place = first === last ? `row ${first}` : `rows ${first} to ${last}`;
    void vscode.window.showInformationMessage(
      `See ${place} of the table. The editor cannot select rows in this kind of file.`,
    );
    return;
  }
  const selections = ranges
    .slice(0, MOST_SELECTIONS)
    .map(([first, last]) => new vscode.Selection(last, 0, first - 1, 0));
  const { all, activeTabGroup } = vscode.window.tabGroups;
  const showsFile = ({ input }: vscode.Tab): boolean => input instanceof vscode.TabInputText && sameUri(input.uri, uri);
  const others = all.filter((group) => group !== activeTabGroup);
  const viewColumn = others.find(({ tabs }) => tabs.some(showsFile))?.viewColumn ?? vscode.ViewColumn.Beside;
  const options = { viewColumn, selection: selections[0], preserveFocus: true };
  try {
    (await vscode.window.showTextDocument(uri, options)).selections = selections;
  } catch {
    // VS Code hides a document over 50 MB from extensions, but still opens it with one selection.
    await vscode.commands.executeCommand("vscode.open", uri, options);
  }
}
