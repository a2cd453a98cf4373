import fs from "node:fs";
import { expect, test } from "vitest";
import { cliJson } from "../support/cli";
import { dated, day, draw, lines, stacked } from "../support/data";
import { ESTIMATE } from "../support/editor-window";
import { expectSameAsCli, FIRST_SCREEN } from "../support/first-screen";
import { open } from "../support/in-editor";

const flows = dated(draw("mm", 3000));
const DARK_PALETTE = ["#e69f00", "#56b4e9", "#1fc297", "#ff7f3f", "#e08fc0", "#f0e442"];

test("a right-click gives the table, the curves, the headline and the side panel", async () => {
  const window = await open({ "flows.CSV": flows });
  const file = window.path("flows.CSV");
  const panel = await window.analyse("flows.CSV");
  await expectSameAsCli(panel, [file]);
  const [{ automatic }] = cliJson(["estimate", file]).results;
  await expect.poll(() => panel.text(FIRST_SCREEN.inLimit)).toContain(`η = ${automatic.value.toFixed(2)}`);
  await panel.click("All levels");
  for (const colour of DARK_PALETTE) await expect.poll(() => panel.pixels("path", colour)).toBeGreaterThan(100);

  await panel.click("Diagnostics, and how the file was read");
  const side = await window.view("side", "flows.CSV");
  await expect.poll(() => side.text("#diagnostics")).toContain(`k = ${automatic.k}`);
  for (const k of [3, 4, 5, 6]) expect(await side.pixels(`diagnostic-k${k}`, "#440154")).toBeGreaterThan(100);
  await side.click(`Use runs:${automatic.k}`);
  await expect.poll(() => panel.text(FIRST_SCREEN.chosenEstimator)).toBe(`runs:${automatic.k}`);
  await side.openSection("Change the grid");
  await side.type("Spans k", "4, 9");
  await expect
    .poll(() => side.locator("#diagnostics figure").evaluateAll((all) => all.map((one) => one.className)))
    .toEqual(["figure-diagnostic-k4", "figure-diagnostic-k9"]);
});

test("the palette takes the column under the cursor, and follows unsaved edits", async () => {
  const [left, right] = [draw("iid", 500), draw("mm", 500)];
  const text = lines(["Date,Flow,Depth", ...left.map((x, i) => `${day(i)},${x},${right[i]}`)]);
  const window = await open({ "two.csv": text });
  const { keyboard } = window.page;
  await window.openText("two.csv");
  for (const key of ["ArrowDown", "End"]) await keyboard.press(key);
  await window.command(`Upcrossings: ${ESTIMATE}`);
  const panel = await window.view("analysis");
  await expectSameAsCli(panel, [window.path("two.csv"), "--column", "Depth"]);

  await window.tab("two.csv").click();
  await window.page.locator(".editor-instance .view-line").first().click();
  await keyboard.press("Control+End");
  await keyboard.insertText(`${day(500)},0.5,7.5`);
  await window.tab("η two.csv").click();
  await expect.poll(() => panel.text(FIRST_SCREEN.size)).toMatch(/ · 501 values$/);
  await expectSameAsCli(panel, ["-", "--column", "Depth"], { input: `${text}${day(500)},0.5,7.5` });
  expect(fs.readFileSync(window.path("two.csv"), "utf8")).toBe(text);
});

test("the editor's menu takes the selected rows; the tab's menu and the title button work too", async () => {
  const window = await open({ "flows.csv": flows });
  await window.openText("flows.csv");
  await window.page.locator(".editor-actions").getByRole("button", { name: ESTIMATE }).click();
  await expect.poll(async () => (await window.view("analysis")).text(FIRST_SCREEN.size)).toMatch(/ · 3,000 values$/);
  await window.command("View: Close Editor");
  await window.fromMenu(window.tab("flows.csv"));
  await expect.poll(async () => (await window.view("analysis")).text(FIRST_SCREEN.size)).toMatch(/ · 3,000 values$/);
  await window.command("View: Close Editor");

  const firstLine = window.page.locator(".editor-instance .view-line").first();
  await firstLine.click();
  await window.page.keyboard.press("Control+Home");
  for (let i = 0; i < 81; i++) await window.page.keyboard.press("Shift+ArrowDown");
  await window.fromMenu(
    window.page
      .locator(".editor-instance .view-line", { hasText: day(70) })
      .locator("span span")
      .first(),
  );
  const panel = await window.view("analysis");
  await expect.poll(() => panel.text(FIRST_SCREEN.size)).toMatch(/ · 80 values$/);
  await panel.click("Use all rows");
  await expect.poll(() => panel.text(FIRST_SCREEN.size)).toMatch(/ · 3,000 values$/);
});

test("two analyses survive a tab switch and a reload, and the side panel follows the active one", async () => {
  const window = await open({ "flows.csv": flows, "stations.csv": stacked(600) });
  const first = await (await window.analyse("flows.csv")).idle();
  await first.type("Rank s", "77");
  await first.openSection("Outlook");
  await expectSameAsCli(first, [window.path("flows.csv"), "--top", 77]);
  const second = await (await window.analyse("stations.csv")).idle();
  await second.choose("Station", "South");
  const south = [window.path("stations.csv"), "--where", "Station=South"];
  await expectSameAsCli(second, south);

  await window.command("Upcrossings: Show diagnostics");
  await window.view("side", "stations.csv");
  await window.tab("η flows.csv").click();
  await window.view("side", "flows.csv");
  await expectSameAsCli(first, [window.path("flows.csv"), "--top", 77]);

  // In code-server each webview replaces the service worker of the others, so one of two that load at once can stay blank.
  await window.command("View: Show Explorer");
  await window.reload();
  const restored = await window.view("analysis", "flows.csv");
  await expectSameAsCli(restored, [window.path("flows.csv"), "--top", 77]);
  await restored.frame.getByText("followed by another within").first().waitFor();
  await window.tab("η stations.csv").click();
  await expectSameAsCli(await window.view("analysis", "stations.csv"), south);
});

test("a refusal names its cause, and the panel recovers when the file is mended, deleted and put back", async () => {
  const window = await open({ "flat.csv": dated(Array(60).fill(2.5)) });
  const panel = await window.analyse("flat.csv");
  await expect.poll(() => panel.text(".problem")).toMatch(/no extremes|constant|same value/);
  fs.writeFileSync(window.path("flat.csv"), flows);
  await expectSameAsCli(panel, [window.path("flat.csv")]);
  fs.rmSync(window.path("flat.csv"));
  await expect.poll(() => panel.text(".problem")).toContain("flat.csv");
  expect(await panel.locator(FIRST_SCREEN.estimates).isVisible()).toBe(false);
  fs.writeFileSync(window.path("flat.csv"), dated(draw("iid", 200)));
  await expectSameAsCli(panel, [window.path("flat.csv")]);
});
