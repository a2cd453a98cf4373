import { expect, test } from "vitest";
import { dated, draw } from "../support/data";
import { ESTIMATE } from "../support/editor-window";
import { expectSameAsCli, FIRST_SCREEN } from "../support/first-screen";
import { open } from "../support/in-editor";

test("a file over 50 MB works from the explorer, the tab and the palette, and owns up to unread edits", async () => {
  const rows = draw("mm", 1_400_000).map((x, i) => `${new Date(60_000 * i).toISOString()},${x}`);
  const text = `time,level\n${rows.join("\n")}\n`;
  expect(text.length).toBeGreaterThan(55 * 2 ** 20);
  const window = await open({ "big.csv": text });

  await expectSameAsCli(await window.analyse("big.csv"), [window.path("big.csv")]);
  await window.command("View: Close Editor");

  await window.openText("big.csv");
  for (const start of [
    () => window.fromMenu(window.tab("big.csv")),
    () => window.command(`Upcrossings: ${ESTIMATE}`),
  ]) {
    await start();
    const again = await window.view("analysis", "big.csv");
    await expect.poll(() => again.text(FIRST_SCREEN.size)).toMatch(/ · 1,400,000 values$/);
    await window.command("View: Close Editor");
  }

  const watching = await window.analyse("big.csv");
  await watching.locator(FIRST_SCREEN.estimates).waitFor();
  await window.append("big.csv", "\n");
  await window.tab("η big.csv").click();
  await expect.poll(() => watching.text("[data-code=edits-left-out]")).toMatch(/saved file was read.*over 50 MB/);
  await window.tab("big.csv").click();
  await window.command("File: Revert File");
  await window.tab("η big.csv").click();
  await watching.locator("[data-code=edits-left-out]").waitFor({ state: "detached" });
});

// A file on the local disk, however large, may be read before the click arrives.
test("a read from a remote disk that hangs can be cancelled, and tried again", async () => {
  const window = await open({ "flows.csv": dated(draw("mm", 1500)) });
  await window.inHost(async (vscode, path) => {
    const local = vscode.Uri.file(path);
    const answers = [new Promise(() => {})];
    const unused = ["readDirectory", "createDirectory", "writeFile", "delete", "rename"];
    vscode.workspace.registerFileSystemProvider("remote-disk", {
      ...Object.fromEntries(unused.map((name) => [name, () => Promise.reject(new Error(name))])),
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => ({ dispose() {} }),
      stat: () => vscode.workspace.fs.stat(local),
      readFile: () => answers.shift() ?? vscode.workspace.fs.readFile(local),
    });
    await vscode.commands.executeCommand("upcrossings.estimate", local.with({ scheme: "remote-disk" }));
  }, window.path("flows.csv"));
  const panel = await window.view("analysis", "flows.csv");
  await panel.click("Cancel");
  await expect.poll(() => panel.text(".status")).toContain("Cancelled");
  await panel.click("Try again");
  await expectSameAsCli(panel, [window.path("flows.csv")]);
});
