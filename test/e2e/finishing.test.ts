import { expect, test } from "vitest";
import { dated, draw, stacked } from "../support/data";
import { written } from "../support/files";
import { open } from "../support/in-editor";

const clipboard = (window) => window.page.evaluate(() => navigator.clipboard.readText());

test("a click on a cluster selects its rows in a reversed, filtered file", async () => {
  const text = stacked(900);
  const window = await open({ "stations.csv": text });
  const panel = await (await window.analyse("stations.csv")).idle();
  await panel.openSection("Episodes");
  await panel.click("Exceedances");
  await panel.frame.getByRole("button", { name: "Exceedances ↓" }).waitFor();
  const rows = await panel.rows("clusters");
  expect(rows.map(({ exceedances }) => Number(exceedances))).toEqual(
    rows.map(({ exceedances }) => Number(exceedances)).sort((a, b) => b - a),
  );
  expect(await panel.pixels("series", "#ff7f3f")).toBeGreaterThan(100);

  await panel.click(`Show episode ${rows[0].cluster} in the file`);
  await window.page.locator(".editor-instance .selected-text").first().waitFor();
  await window.tab("stations.csv").click();
  await window.page.keyboard.press("Control+C");
  const inCluster = (line) =>
    line.includes("North") && line.slice(0, 10) >= rows[0].start && line.slice(0, 10) <= rows[0].end;
  await expect
    .poll(async () => (await clipboard(window)).split("\n").filter(Boolean))
    .toEqual(text.split("\n").filter(inCluster));
});

test("exports go through the editor's own list, clipboard and save dialog", async () => {
  const window = await open({ "flows.csv": dated(draw("mm", 1500)) });
  const panel = await (await window.analyse("flows.csv")).idle();
  await panel.click("Export…");
  await window.pick("Copy the command line");
  await expect.poll(() => clipboard(window)).toContain(`upcrossings estimate ${window.path("flows.csv")}`);

  await panel.click("Save “η against s” as PNG");
  await window.saveAs("chart.png");
  await expect.poll(() => written(window.path("chart.png"))).toContain("IEND");
});
