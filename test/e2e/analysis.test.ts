import fs from "node:fs";
import { expect, test } from "vitest";
import { cliJson } from "../support/cli";
import { dated, day, draw, lines, stacked } from "../support/data";
import { ESTIMATE } from "../support/editor";
import { editorForFile, expectSameAsCli } from "../support/in-editor";
import { hasRealData, realFile } from "../support/shared";

const open = editorForFile();
const flows = dated(draw("mm", 3000));
const DARK_PALETTE = ["#e69f00", "#56b4e9", "#1fc297", "#ff7f3f", "#e08fc0", "#f0e442"];

test("a right-click gives the table, the curves, the headline and the side panel", async () => {
  const window = await open({ "flows.CSV": flows });
  const file = window.path("flows.CSV");
  const panel = await window.analyse("flows.CSV");
  await expectSameAsCli(panel, [file]);
  const [{ automatic }] = cliJson(["estimate", file]).results;
  await expect.poll(() => panel.text(".answer-limit")).toContain(`η = ${automatic.value.toFixed(2)}`);
  for (const colour of DARK_PALETTE) await expect.poll(() => panel.pixels("path", colour)).toBeGreaterThan(100);

  await window.command("Upcrossings: Show diagnostics");
  const side = await window.view("side", "flows.CSV");
  await expect.poll(() => side.text("#diagnostics")).toContain(`k = ${automatic.k}`);
  for (const k of [3, 4, 5, 6]) expect(await side.pixels(`diagnostic-k${k}`, "#440154")).toBeGreaterThan(100);
  await side.click(`Use runs:${automatic.k}`);
  await expect.poll(() => panel.text(".table-estimates [aria-pressed=true]")).toBe(`runs:${automatic.k}`);
  await side.openSection("Change the grid");
  await side.type("Spans k", "4, 9");
  await expect
    .poll(() => side.locator("#diagnostics figure").evaluateAll((all) => all.map((one) => one.className)))
    .toEqual(["figure-diagnostic-k4", "figure-diagnostic-k9"]);
});

test("the level moves by pointer, keyboard and number, and every control changes the result in place", async () => {
  const window = await open({ "flows.csv": flows });
  const file = window.path("flows.csv");
  const panel = await (await window.analyse("flows.csv")).idle();
  const line = panel.locator(".figure-path .level-line");
  const top = async () => Number(await line.getAttribute("aria-valuenow"));

  const { x, y } = await line.boundingBox();
  await window.page.mouse.move(x + 6, y + 40);
  await window.page.mouse.down();
  await window.page.mouse.move(x - 120, y + 40, { steps: 8 });
  await window.page.mouse.up();
  await expect.poll(top).toBeLessThan(100);
  await panel.idle();
  const dragged = await top();
  await expectSameAsCli(panel, [file, "--top", dragged]);
  await line.press("ArrowRight");
  await expect.poll(() => panel.field("Rank s").inputValue()).toBe(String(dragged + 1));

  await window.page.mouse.move(x - 250, y + 60);
  await expect.poll(() => panel.text(".readout")).toMatch(/s = \d+ · quantile 0\.9\d+ · u = 0\.9[^]*blocks:5/);
  await panel.locator(".figure-path canvas").press("+");
  await panel.click("Reset zoom");
  await panel.locator(".figure-path .switch").getByText("linear").click();
  await expect.poll(async () => (await line.boundingBox()).x).toBeLessThan(x - 300);

  await panel.type("Level u", "7");
  await expect.poll(() => panel.text()).toMatch(/No value of "Flow" exceeds 7; the largest is/);
  await panel.type("Quantile", "95");
  await expect.poll(() => panel.text(".status")).toContain("between 0 and 1");
  await panel.type("Quantile", "0.9");
  await panel.type("Confidence", "0.8");
  await panel.type("From", "2002-01-01");
  await panel.choose("Tail", "Lower tail");
  await panel.choose("Transform", "Differences");
  await panel.click("Remove blocks:10");
  await panel.choose("Add an estimator", "disjoint");
  await panel.type("r", "900");
  const options = "--quantile 0.9 --confidence 0.8 --from 2002-01-01 --tail lower --transform differences";
  await expectSameAsCli(panel, [file, ...options.split(" "), "--estimators", "blocks:5,7,runs:3,4,5,disjoint:900"]);
  expect(await panel.text(".reason")).toContain("disjoint:900 – Every block exceeds the level");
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
  await expect.poll(() => panel.text(".size")).toBe("501 values");
  await expectSameAsCli(panel, ["-", "--column", "Depth"], { input: `${text}${day(500)},0.5,7.5` });
  expect(fs.readFileSync(window.path("two.csv"), "utf8")).toBe(text);
});

test("the editor's menu takes the selected rows; the tab's menu and the title button work too", async () => {
  const window = await open({ "flows.csv": flows });
  await window.openText("flows.csv");
  await window.page.locator(".editor-actions").getByRole("button", { name: ESTIMATE }).click();
  await expect.poll(async () => (await window.view("analysis")).text(".size")).toBe("3,000 values");
  await window.command("View: Close Editor");
  await window.fromMenu(window.tab("flows.csv"));
  await expect.poll(async () => (await window.view("analysis")).text(".size")).toBe("3,000 values");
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
  await expect.poll(() => panel.text(".size")).toBe("80 values");
  await panel.click("Use all rows");
  await expect.poll(() => panel.text(".size")).toBe("3,000 values");
});

test("two analyses survive a tab switch and a reload, and the side panel follows the active one", async () => {
  const window = await open({ "flows.csv": flows, "stations.csv": stacked(600) });
  const first = await (await window.analyse("flows.csv")).idle();
  await first.type("Rank s", "77");
  await first.openSection("What it means");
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

  const reloaded = window.page.waitForEvent("load");
  await window.command("Developer: Reload Window");
  await reloaded;
  const restored = await window.view("analysis", "flows.csv");
  await expectSameAsCli(restored, [window.path("flows.csv"), "--top", 77]);
  await restored.locator(".table-meaning").waitFor();
  await window.tab("η stations.csv").click();
  await expectSameAsCli(await window.view("analysis", "stations.csv"), south);
});

test("a newest-first, semicolon, decimal-comma file shows its notes, and a decision can be overridden", async () => {
  const rows = draw("mm", 400).map(
    (x, i) =>
      `${day(i).split("-").reverse().join(".")};${i % 100 === 50 ? "-999" : (20 * x).toFixed(3).replace(".", ",")}`,
  );
  const window = await open({ "pegel.csv": lines(["Datum;Abfluss", ...rows.reverse()]) });
  const panel = await (await window.analyse("pegel.csv")).idle();
  expect(await panel.text(".size")).toBe("396 values in 5 segments, 4 missing");
  expect(await panel.locator("[data-code=reversed]").count()).toBe(0);
  await panel.click("Diagnostics, and how the file was read");
  const side = await (await window.view("side", "pegel.csv")).idle();
  await side.locator("[data-code=reversed]").waitFor();
  const decided = (topic) => side.text(`[data-topic=${topic}] .decided`);
  await expect
    .poll(() => Promise.all(["delimiter", "decimal", "order", "na"].map(decided)))
    .toEqual([/semicolon/, /comma/, /newest/, /-999/].map((text) => expect.stringMatching(text)));
  await side.type("Missing values", "none");
  await expect.poll(() => panel.text(".size")).toBe("400 values");
});

test("a file that stacks hundreds of series offers them all", async () => {
  const values = draw("iid", 300 * 40);
  const rows = values.map((x, i) => `${day(i % 40)},S${Math.floor(i / 40)},${x}`);
  const window = await open({ "many.csv": lines(["Date,Station,Flow", ...rows]) });
  const panel = await window.analyse("many.csv");
  await panel.frame.getByRole("combobox", { name: "Station" }).selectOption("S299");
  await expectSameAsCli(panel, [window.path("many.csv"), "--where", "Station=S299"]);
});

test("a refusal names its cause, and the panel recovers when the file is mended, deleted and put back", async () => {
  const window = await open({ "flat.csv": dated(Array(60).fill(2.5)) });
  const panel = await window.analyse("flat.csv");
  await expect.poll(() => panel.text(".problem")).toMatch(/no extremes|constant|same value/);
  fs.writeFileSync(window.path("flat.csv"), flows);
  await expectSameAsCli(panel, [window.path("flat.csv")]);
  fs.rmSync(window.path("flat.csv"));
  await expect.poll(() => panel.text(".problem")).toContain("flat.csv");
  expect(await panel.locator(".table-estimates").isVisible()).toBe(false);
  fs.writeFileSync(window.path("flat.csv"), dated(draw("iid", 200)));
  await expectSameAsCli(panel, [window.path("flat.csv")]);
});

test.skipIf(!hasRealData)("the paper's DAX application", async () => {
  const window = await open({ "dax.csv": { copy: realFile("dax-yahoo.csv") } });
  const panel = await (await window.analyse("dax.csv")).idle();
  expect(await panel.text("[data-code=price]")).toContain("Close looks like a price");
  await panel.type("To", "2012-06-29");
  await expect.poll(() => panel.text(".size")).toContain("3,177 values,");
  await expect
    .poll(() => panel.rows("estimates"))
    .toContainEqual(expect.objectContaining({ estimator: "blocks:7", value: "0.8451" }));
  await expect.poll(() => panel.text(".answer-limit")).toContain("Sensitive");
  await expect.poll(() => panel.text(".paper")).toMatch(/paper's recipe gives η ≈ 0\.8\d/);
  await panel.openSection("Episodes");
  await expect.poll(() => panel.pixels("spans", "#56b4e9")).toBeGreaterThan(100);
});
