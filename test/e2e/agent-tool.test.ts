import fs from "node:fs";
import { expect, test } from "vitest";
import { cliJson, folderWith, SAMPLE } from "../support/cli";
import { open } from "../support/in-editor";

const FLOW = { column: "River flow (m3/s)", to: "2009-12-31" };

/** Resolves to the tool's text, or to its error. */
function invoke(window, input, { cancelled = false } = {}) {
  return window.inHost(
    async (vscode, { input, cancelled }) => {
      const source = new vscode.CancellationTokenSource();
      const call = vscode.lm.invokeTool("upcrossings_summary", { input }, source.token);
      if (cancelled) source.cancel();
      return call.then(
        ({ content }) => ({ text: content[0].value }),
        ({ message }) => ({ error: message }),
      );
    },
    { input, cancelled },
  );
}

const dataIn = (text) => JSON.parse(text.split("\n")[1]);

test("the tool gives the answers of `summary` on a file of the workspace, and writes nothing", async () => {
  const window = await open({ "river.csv": { copy: SAMPLE } });
  const [{ sentences, options, design }] = cliJson([
    "summary",
    SAMPLE,
    "--column",
    FLOW.column,
    "--to",
    FLOW.to,
  ]).results;
  const { text } = await invoke(window, { file: "river.csv", ...FLOW });
  expect(dataIn(text)).toMatchObject({ answers: sentences, options, design: { options: design.options } });
  expect(fs.readdirSync(window.folder)).toEqual(["river.csv"]);

  const { error } = await invoke(window, { file: window.path("river.csv"), column: "Depth" });
  expect(dataIn(error).message).toContain('"Depth"');
  expect(await invoke(window, { file: "river.csv" }, { cancelled: true })).toEqual({ error: "Canceled" });
});

test("a file outside the workspace is read only when the user agrees, also through a link", async () => {
  const outside = folderWith({ "river.csv": fs.readFileSync(SAMPLE) })("river.csv");
  const window = await open();
  fs.symlinkSync(outside, window.path("link.csv"));
  const answered = async (file, button) => {
    const reply = invoke(window, { file, ...FLOW });
    const dialog = window.page.locator(".monaco-dialog-box");
    await expect.poll(() => dialog.innerText()).toContain("outside the workspace");
    expect(await dialog.innerText()).toContain(outside);
    await dialog.getByRole("button", { name: button }).click();
    return reply;
  };
  expect(await answered("link.csv", "Cancel")).toEqual({ error: "Canceled" });
  expect(await answered(`${"../".repeat(20)}${outside}`, "Cancel")).toEqual({ error: "Canceled" });
  expect(dataIn((await answered(outside, "Yes")).text).answers).toHaveLength(3);
});
