import { expect, test } from "vitest";
import manifest from "../../package.json";
import { open } from "../support/in-editor";

const pageIn = (window) => window.page.frameLocator("iframe.webview.ready:visible").frameLocator("#active-frame");

test("the extension's page has nothing that needs an address, and names commands that exist", async () => {
  const window = await open();
  await window.inHost((vscode) => vscode.commands.executeCommand("extension.open", "upcrossings.upcrossings"));
  const page = pageIn(window);
  await page.getByRole("heading", { name: "Start" }).waitFor();
  expect(await page.locator("img, a[href]:not(#scroll-to-top)").count()).toBe(0);
  const named = await page.locator("strong", { hasText: "Upcrossings: " }).allInnerTexts();
  expect(named).toContain("Upcrossings: Open the guide");
  expect(manifest.contributes.commands.map(({ title }) => `Upcrossings: ${title}`)).toEqual(
    expect.arrayContaining(named),
  );
});

test("the guide opens in the editor, and its links lead to the other pages", async () => {
  const window = await open();
  await window.command("Upcrossings: Open the guide");
  const page = pageIn(window);
  await page.getByRole("link", { name: "Return levels" }).first().click();
  await page.getByRole("heading", { level: 1, name: "Return levels" }).waitFor();
});
